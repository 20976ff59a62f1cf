// The user's own ropes. Each has a key of its own, so two tabs never write over each other's.

import { store, storedUnder } from "../state/local.js";

/** @typedef {{name: string} & Record<string, any>} Rope A document's `cable`, with its units. */

const PREFIX = "sagline.rope.";

/** @param {any} rope @returns {rope is Rope} */
export const isRope = (rope) => typeof rope?.name === "string" && rope.name.trim() !== "";

/** @returns {Rope[]} by name */
export const ownRopes = () => storedUnder(PREFIX).filter(isRope);

/** Takes the place of a rope of the same name. @param {Rope} rope */
export function keepRope(rope) {
  if (!store(PREFIX + rope.name, JSON.stringify(rope))) {
    throw new Error(`“${rope.name}” was not kept: this browser's storage is blocked or full.`);
  }
  dispatchEvent(new Event("sagline-stored"));
}

/** @param {Rope} rope */
export const forgetRope = (rope) => store(PREFIX + rope.name, null);
