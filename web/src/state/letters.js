/** A span's supports are A and B, unless the user has given those letters to loads. */

import { listIn } from "./paths.js";

const SPARE = [..."CDEFGIJMQUYXZ"];

/**
 * By the rule of Python's kinds/span/lettering.py. The form needs them before any answer.
 * @param {Doc} document
 */
export function supportLetters(document) {
  const names = listIn(document, "loads").map((load) => load?.name?.trim?.());
  const free = [...SPARE.filter((letter) => !names.includes(letter)), "C′", "D′"];
  return ["A", "B"].map((usual) => (names.includes(usual) ? String(free.shift()) : usual));
}

/**
 * Sagline's own words, such as "Tension at {A}", with the supports' letters in their places.
 * @param {string} words
 * @param {string[]} letters
 */
export const withLetters = (words, [a, b]) => words.replaceAll("{A}", a).replaceAll("{B}", b);
