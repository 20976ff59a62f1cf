import { panels as skylinePanels } from "../skyline/panels.js";
import { panels as weatherPanels } from "../weather/panels.js";

/** @import { Doc } from "../state/types.js" */

// These fill pages or take seconds, so they are printed only on request.
const OPTIONAL = ["load-path", "best-rigging", "live-skyline", "design-table", "constant-tension"];

const printable = (/** @type {Doc} */ document) =>
  [...weatherPanels, ...skylinePanels].filter((panel) => panel.applies(document));

/** @param {Doc} document */
export const optionalPanels = (document) =>
  printable(document).filter(({ id }) => OPTIONAL.includes(id));

/**
 * @param {Doc} document
 * @param {string[]} extras The optional panels that are wanted.
 */
export const printedPanels = (document, extras) =>
  printable(document).filter(({ id }) => !OPTIONAL.includes(id) || extras.includes(id));
