import { getIn } from "../state/paths.js";
import { figureText } from "./format.js";

/**
 * A figure of the shown solution as text for a field, so that stating the same thing another way
 * leaves the cable as it is. It is "" unless the solution is up to date.
 * @param {import("../state/types.js").Session} session
 * @param {string} result
 */
export function solvedText(session, result) {
  if (session.stale.peek() || typeof getIn(session.solution.peek(), result) !== "number") return "";
  return figureText(session, { result, digits: 7, trim: true, bare: true });
}
