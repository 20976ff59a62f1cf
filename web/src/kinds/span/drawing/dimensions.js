/** Dimension lines for span, rise, sag, arch and clearance. */
import { along, between, LEFT, RIGHT, UP } from "../../../drawing/geometry.js";
import { dimension, guide } from "../../../drawing/marks.js";
import { REACTION_LENGTH } from "./supports.js";

/** @import {Part, Subject} from "./types.js" */

/** How far beside a support a vertical dimension line stands: clear of its reaction. */
export const BESIDE = REACTION_LENGTH + 14;
const OVERSHOOT = 5;
const ASIDE = 44;

/** @type {Part} */
const NOTHING = { marks: [], labels: [] };

/** @param {string} name @param {string} figure @param {Point} from @param {Point} to @param {Point} toward */
function measured(name, figure, from, to, toward) {
  const [at, ...or] = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => between(from, to, share));
  return {
    marks: [dimension(from, to, { part: name })],
    labels: [{ text: `${name} ${figure}`, at, or, toward, part: name }],
  };
}

/**
 * A vertical dimension at `x` between the levels of two points.
 * @param {string} name @param {string} figure @param {Point[]} ends @param {number} x
 * @param {Point} side @returns {Part}
 */
function beside(name, figure, ends, x, side) {
  const { marks, labels } = measured(name, figure, [x, ends[0][1]], [x, ends[1][1]], side);
  labels[0].text = `${name}\n${figure}`;
  const extensions = ends.map((end) => guide(end, [x + side[0] * OVERSHOOT, end[1]]));
  return { marks: [...extensions, ...marks], labels };
}

/** @param {Subject} subject @param {number} level @param {number[]} clear the level under each support @returns {Part} */
export function spanDimension({ frame, solution, words }, level, clear) {
  if (solution.span === 0) return NOTHING;
  const ends = [frame.x(0), frame.x(solution.span)];
  const figure = words.input(solution.span, "length", "span");
  const { marks, labels } = measured("span", figure, [ends[0], level], [ends[1], level], UP);
  const extensions = ends.map((x, end) => guide([x, clear[end]], [x, level + OVERSHOOT]));
  return { marks: [...extensions, ...marks], labels };
}

/** @param {Solution} solution */
export const hasRise = ({ rise, length }) => Math.abs(rise) > 1e-9 * length;

/** On the side of the higher support. @param {Subject} subject @returns {Part} */
export function riseDimension({ frame, solution, words }) {
  if (!hasRise(solution)) return NOTHING;
  const [a, b] = [frame.at(0, 0), frame.at(solution.span, solution.rise)];
  const onRight = solution.rise > 0 || isNarrow(a, b);
  const figure = words.input(solution.rise, "length", "rise");
  return onRight
    ? beside("rise", figure, [a, b], b[0] + BESIDE, RIGHT)
    : beside("rise", figure, [a, b], a[0] - BESIDE, LEFT);
}

/** Whether there is no room for a dimension between the supports. @param {Point} a @param {Point} b */
const isNarrow = (a, b) => b[0] - a[0] < 36;

/** The ends of the greatest sag: on the chord, and on the cable. @param {Solution} solution @returns {Point[]} */
export function sagEnds(solution) {
  const { sag, sag_x: x } = solution;
  const chord = chordAt(solution, x);
  return [
    [x, chord],
    [x, chord - sag],
  ];
}

/** The chord joins the supports where they have moved to. @param {Solution} solution @param {number} x */
function chordAt({ span, rise, ends }, x) {
  const [from, to] = [ends?.a.move_x ?? 0, span + (ends?.b.move_x ?? 0)];
  return span > 0 ? (rise * (x - from)) / (to - from) : Math.min(rise, 0);
}

/** How far a line that floats rises above its chord. @param {Subject} subject @param {number | undefined} x @returns {Part} */
export function archDimension({ frame, solution, words }, x) {
  if (x === undefined || solution.arch <= 1e-9 * solution.length) return NOTHING;
  const chord = chordAt(solution, x);
  const [foot, top] = [frame.at(x, chord), frame.at(x, chord + solution.arch)];
  return measured("arch", words.result(solution.arch, "length"), foot, top, RIGHT);
}

/** @param {Subject} subject @param {number | undefined} ground its height there @returns {Part} */
export function clearanceDimension({ frame, solution, words }, ground) {
  const { clearance, clearance_x: x } = solution;
  if (ground === undefined || Math.abs(clearance) <= 1e-9 * solution.length) return NOTHING;
  const [foot, top] = [frame.at(x, ground), frame.at(x, ground + clearance)];
  if (foot[1] > frame.height) return NOTHING;
  // Under a load it stands aside, clear of the arrow.
  const isLoaded = solution.loads.some((/** @type {any} */ load) => Math.abs(load.x - x) < 1e-9);
  const aside = isLoaded ? ASIDE : 0;
  const [from, to] = [foot, top].map((end) => along(end, LEFT, aside));
  const part = measured("clearance", words.result(clearance, "length"), from, to, LEFT);
  const extensions = aside ? [guide(top, along(to, LEFT, OVERSHOOT)), guide(foot, from)] : [];
  return { ...part, marks: [...extensions, ...part.marks] };
}

/** @param {Subject} subject @returns {Part} */
export function sagDimension({ frame, solution, statement, words }) {
  if (solution.sag <= 1e-12 * solution.length) return NOTHING;
  const [top, bottom] = frame.pixels(sagEnds(solution));
  const [a, b] = [frame.at(0, 0), frame.at(solution.span, solution.rise)];
  const figure = statement.depths.some((depth) => depth.is_sag)
    ? words.input(solution.sag, "length", "given")
    : words.fact(solution.sag, "length", "sag");
  return isNarrow(a, b)
    ? beside("sag", figure, [top, bottom], a[0] - BESIDE, LEFT)
    : measured("sag", figure, top, bottom, top[0] < (a[0] + b[0]) / 2 + 1 ? RIGHT : LEFT);
}
