import { getIn } from "../state/paths.js";
import { SCALARS } from "../state/scalars.js";
import { unitLabel } from "../state/units.js";
import { NOISE, roundedDown, showNumber, tapeLength } from "./numbers.js";

/** @param {Dimension} [dimension] */
const crewDigits = (dimension) => (dimension === "force" ? 4 : 3);
const NO_VALUE = "–";

/**
 * A number to `digits` significant digits. Digits before the point are never rounded away.
 * @param {number | null | undefined} value
 * @param {number} [digits]
 */
export function formatNumber(value, digits = 5) {
  return typeof value === "number" && Number.isFinite(value) ? showNumber(value, digits) : NO_VALUE;
}

/**
 * The size of the shown solution's quantities of one dimension.
 * @param {Session} session
 * @param {Dimension} [dimension]
 * @returns {number}
 */
function scaleOf(session, dimension) {
  const solution = session.solution.value;
  if (dimension === "angle") return 90;
  if (dimension === "length") return solution?.length ?? solution?.span ?? 0;
  if (dimension === "force") return solution?.max_tension ?? solution?.worst?.max_tension ?? 0;
  return 0;
}

/**
 * @typedef {object} FigureOptions
 * @property {string} [result] A dotted key of the chosen solution.
 * @property {number | null} [value] In place of the value at `result`.
 * @property {Dimension} [dimension] Needed unless `result` is one of a span's own scalars.
 * @property {string} [unit] In place of the dimension's unit.
 * @property {number} [digits]
 * @property {boolean} [capacity] It is never rounded up.
 * @property {boolean} [bare] Without the unit.
 */

/**
 * A figure's number, and its unit with the space that goes before it.
 * @param {Session} session
 * @param {FigureOptions} options
 */
export function figureParts(session, options) {
  const { result, value, dimension, unit, bare } = options;
  const kind = dimension ?? (result ? SCALARS[result]?.dimension : undefined);
  const found = value === undefined && result ? getIn(session.solution.value, result) : value;
  const isHidden = result !== undefined && session.concealed.value.includes(result);
  if (!isHidden && !Number.isFinite(found)) return { number: NO_VALUE, unit: "" };
  const label = unit ?? unitLabel(session.resultUnits.value, kind);
  const shownUnit = bare || label === "" ? "" : label === "°" ? label : ` ${label}`;
  if (isHidden) return { number: "?", unit: shownUnit };
  const amount = !unit && Math.abs(found) <= NOISE * scaleOf(session, kind) ? 0 : found;
  const forCrew = session.forCrew.value;
  if (forCrew && kind === "length" && !unit) {
    const text = tapeLength(amount, label);
    return { number: bare && !inFeetAndInches(session) ? text.split(" ")[0] : text, unit: "" };
  }
  const digits = options.digits ?? (forCrew ? crewDigits(kind) : session.digits.value);
  const shown = options.capacity ? roundedDown(amount, digits) : amount;
  return { number: showNumber(shown, digits), unit: shownUnit };
}

/** Then each length carries its own units, even in a table. @param {Session} session */
export const inFeetAndInches = ({ forCrew, resultUnits }) =>
  forCrew.value && resultUnits.value.length === "ft";

/**
 * A figure as plain text, such as "754.4 N".
 * @param {Session} session
 * @param {FigureOptions} options
 */
export function figureText(session, options) {
  const { number, unit } = figureParts(session, options);
  return number + unit;
}

/**
 * A figure short enough for a drawing or a sentence, which is never broken across lines.
 * @param {Session} session
 * @param {number | null} value
 * @param {Dimension} [dimension]
 */
export const brief = (session, value, dimension = "length") =>
  figureText(session, { value, dimension, digits: 4 }).replaceAll(" ", "\u00a0");

/** A plot's axis. @param {Session} session @param {string} words @param {Dimension} dimension */
export const axis = (session, words, dimension) => ({
  label: `${words}, ${unitLabel(session.resultUnits.value, dimension)}`,
});

/**
 * "1 load", "3 loads".
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Whether the user's spreadsheet is likely to expect decimal commas. */
export const writesDecimalCommas = () => (0.5).toLocaleString().includes(",");

/** Keeps "x = 93.9 m" and "20 kN" on one line. @param {string} sentence */
export const unbroken = (sentence) =>
  sentence.replace(/\bx = |\d (?=[a-zA-Z]{1,3}\b)/g, (part) => part.replaceAll(" ", "\u00a0"));
