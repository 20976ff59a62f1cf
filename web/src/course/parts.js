import { panelsFor } from "../app/panels.js";

/** What an embed shows when its teacher has not chosen. These are no tabs in the app. */
export const MAIN_PARTS = [
  { id: "data", title: "Data" },
  { id: "drawing", title: "Drawing" },
  { id: "summary", title: "Key results" },
];

/**
 * Everything that `course.panels` can name for this document.
 * @param {import("../state/types.js").Doc} document
 */
export const partsFor = (document) => [...MAIN_PARTS, ...panelsFor(document)];
