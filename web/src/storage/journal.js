// A database write takes a moment, and a tab can close or crash within it. So each draft is first
// noted in localStorage, which is synchronous. The journal is a spare: its failures are not news.

import { store, stored, storedUnder } from "../state/local.js";

/** @typedef {import("./database.js").Work} Work */

const PREFIX = "sagline.draft.";

/** @param {Work} draft @returns {boolean} whether it is noted */
export function note(draft) {
  const isNoted = store(PREFIX + draft.id, JSON.stringify(draft));
  if (!isNoted) strikeOut(draft.id);
  return isNoted;
}

/** @param {string} id */
export const strikeOut = (id) => store(PREFIX + id, null);

/**
 * Strikes out a draft that is now stored, unless another tab has since noted its own for this work.
 * @param {Work} draft
 */
export function strikeOutStored({ id, writer }) {
  const noted = stored(PREFIX + id);
  if (!isDraft(noted) || noted.writer === writer) strikeOut(id);
}

/** @returns {Work[]} the drafts that never reached the database */
export const leftOver = () => storedUnder(PREFIX).filter(isDraft);

/** @param {any} draft */
const isDraft = (draft) => typeof draft?.id === "string" && typeof draft.text === "string";
