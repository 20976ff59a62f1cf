/** What a rig adds to the drawing: sections, the empty cable, water and the ground. */
import { pairs } from "d3-array";
import { clamp, DOWN, UP } from "../../../drawing/geometry.js";
import { area, curve, dot, hatched } from "../../../drawing/marks.js";
import { sectionTone } from "./rig.js";

/** @import {Part, Subject} from "../drawing/types.js" */

const MOST_NAMED = 8;

/**
 * The rows of an outline that belong to each section.
 * @param {number[][]} outline @param {{s_start: number, s_end: number}[]} sections
 */
export function bySection(outline, sections) {
  const margin = 1e-9 * outline[outline.length - 1][3];
  return sections.map(({ s_start: from, s_end: to }) =>
    outline.filter(([, , , s]) => from - margin <= s && s <= to + margin),
  );
}

/** Places for a label, at shares of the way along an outline. @param {Subject} subject @param {number[][]} rows @param {number[]} shares */
function placesOn({ frame }, rows, shares) {
  return shares.map((share) => {
    const s = rows[0][3] + share * (rows[rows.length - 1][3] - rows[0][3]);
    const index = clamp(rows.findIndex((row) => row[3] >= s), 1, rows.length - 1); // prettier-ignore
    const [before, after] = [rows[index - 1], rows[index]];
    const part = (s - before[3]) / (after[3] - before[3]) || 0;
    const [x, y] = [0, 1].map((axis) => before[axis] + part * (after[axis] - before[axis]));
    return frame.at(x, y);
  });
}

/** The cable, with each section in its own colour. @param {Subject} subject @returns {Part} */
export function cableOf(subject) {
  const { frame, solution, outline, words } = subject;
  if (!solution.sections) return { marks: [curve(frame, outline, { part: "cable" })], labels: [] };
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  const parts = bySection(outline, solution.sections);
  for (const [index, rows] of parts.entries()) {
    if (rows.length < 2) continue;
    const style = { tone: sectionTone(index), part: `section-${index}` };
    marks.push(curve(frame, rows, { ...style, width: 3 }));
    if (parts.length > MOST_NAMED) continue;
    const factor = solution.sections[index].safety_factor;
    const short = words.sectionName(index);
    const text = factor ? `${short}\nsafety factor ${words.result(factor, "number")}` : short;
    const [at, ...or] = placesOn(subject, rows, [0.5, 0.3, 0.7, 0.15, 0.85]);
    labels.push({ ...style, text, short, at, or, toward: UP });
  }
  for (const { x_end: x, y_end: y } of solution.sections.slice(0, -1))
    marks.push(dot(frame.at(x, y), { tone: "ink", radius: 3, part: "joint" }));
  return { marks, labels };
}

/** The cable before its loads were hung. @param {Subject} subject @param {number[][] | undefined} outline @returns {Part} */
export function emptyOf(subject, outline) {
  if (!outline) return { marks: [], labels: [] };
  const style = { tone: /** @type {const} */ ("muted"), part: "empty" };
  const [at, ...or] = placesOn(subject, outline, [0.7, 0.3, 0.8, 0.2, 0.6, 0.4]);
  const short = "before the loads";
  const tension = subject.words.result(subject.solution.empty.max_tension, "force");
  const text = subject.words.conceal ? short : `${short}: ${tension}`;
  return {
    marks: [curve(subject.frame, outline, { ...style, width: 1.3, dash: "2 3" })],
    labels: [{ ...style, text, short, at, or, toward: UP }],
  };
}

/**
 * The ground from x = `from` to `to`: the even ground, and the profile. Either may be empty.
 * @param {View} view @param {number} from @param {number} to @returns {Point[][]}
 */
export function groundLines({ ground, ground_slope: slope = 0, ground_profile: points }, from, to) {
  /** @type {Point[]} */
  const bed = ground === null ? [] : [from, to].map((x) => [x, ground + slope * x]);
  if (!points?.length) return [bed, []];
  /** @param {number} x @returns {Point} */
  function on(x) {
    const next = points.findIndex((/** @type {Point} */ point) => point[0] >= x);
    if (next <= 0) return [x, points.at(next)[1]];
    const [[x0, y0], [x1, y1]] = points.slice(next - 1);
    return [x, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
  }
  const inside = points.filter((/** @type {Point} */ [x]) => from < x && x < to);
  return [bed, [on(from), ...inside, on(to)]];
}

/** The water and the ground, which lie behind all else. @param {Subject} subject @param {View} view */
export function backdropOf({ frame }, view) {
  const [from, to] = [0, frame.width].map((pixel) => frame.world([pixel, 0])[0]);
  const lines = groundLines(view, from, to).map((points) => points.map((at) => frame.at(...at)));
  const marks = lines
    .flatMap((points) => pairs(points))
    .map(([left, right]) => hatched(left, right, { box: frame.box, part: "ground" }));
  if (Object.keys(view.buoyancies ?? {}).length === 0) return marks;
  const { width, height } = frame;
  /** @type {Point[]} */
  const floor = lines.find((points) => points.length) ?? [[0, height], [width, height]]; // prettier-ignore
  const water = area([[0, 0], ...floor, [width, 0]], { tone: "series-6", part: "water" }); // prettier-ignore
  return [water, ...marks];
}

/** @param {Subject} subject @returns {Part} */
export function touchdownsOf({ frame, solution, outline, words }) {
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  for (const { x, s } of solution.touchdowns) {
    const [, y] = outline.find((row) => row[3] >= s) ?? outline[0];
    const [at, part] = [frame.at(x, y), "touchdown"];
    marks.push(dot(at, { hollow: true, width: 1.6, part }));
    labels.push({ text: `Touchdown\nx = ${words.result(x, "length")}`, at, toward: DOWN, part });
  }
  return { marks, labels };
}
