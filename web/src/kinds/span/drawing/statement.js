/** What a book's figure shows: lettered joints, their spacings, given depths, and tensions. */
import { pairs } from "d3-array";
import { between, DOWN, LEFT, RIGHT, UP } from "../../../drawing/geometry.js";
import { dimension, dot, guide } from "../../../drawing/marks.js";

/** @import {Part, Statement, Subject} from "./types.js" */

export const SPACING_ROW = 24;
const MOST_TENSIONS = 12;

/** @param {Statement} statement */
export const hasSpacings = ({ joints }) => joints.some((joint) => joint.is_placed);

/** @param {Subject} subject @returns {Part} */
export function lettersOf({ frame, solution, statement: { joints, points } }) {
  return {
    marks: points.map(({ x, y }) => dot(frame.at(x, y), { radius: 3, part: "known-point" })),
    labels: [...joints, ...points].map(({ letter, x, y }) => ({
      text: letter,
      at: frame.at(x, y),
      toward: [x < solution.span / 2 ? 1 : -1, -1.5],
      bold: true,
      reach: 22,
      part: `joint-${letter}`,
    })),
  };
}

/** From support to support by way of each joint whose x is given. @param {Subject} subject @param {number} level @returns {Part} */
export function spacingsOf({ frame, solution, statement, words }, level) {
  const placed = statement.joints.filter((joint) => joint.is_placed).map(({ x }) => x);
  const xs = placed.length > 0 ? [0, ...placed, solution.span] : [];
  return {
    marks: [
      ...placed.map((x) => guide([frame.x(x), level - 12], [frame.x(x), level + 5])),
      ...pairs(xs, (a, b) =>
        dimension([frame.x(a), level], [frame.x(b), level], { part: "spacing" }),
      ),
    ],
    labels: pairs(xs, (a, b) => ({
      // The last one would give away a span that is to be found.
      text: words.input(b - a, "length", b === solution.span ? "span" : "given"),
      at: between([frame.x(a), level], [frame.x(b), level]),
      toward: UP,
      reach: 9,
      part: "spacing",
    })),
  };
}

/** One that is the greatest sag stands there as the sag. @param {Subject} subject @returns {Part} */
export function depthsOf({ frame, solution, statement, words }) {
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  for (const { x, from, to, is_sag: isSag } of statement.depths) {
    if (isSag || from === to) continue;
    const [top, foot] = [frame.at(x, from), frame.at(x, to)];
    if (solution.rise !== 0 && from === 0) marks.push(guide(frame.at(0, 0), top, { dash: "4 3" }));
    marks.push(dimension(top, foot, { part: "depth" }));
    const [at, ...or] = [0.5, 0.3, 0.7].map((share) => between(top, foot, share));
    const text = words.input(Math.abs(from - to), "length", "given");
    labels.push({ text, at, or, toward: x > solution.span / 2 ? LEFT : RIGHT, part: "depth" });
  }
  return { marks, labels };
}

/** A curved segment has the tensions at its two ends. @param {Subject} subject @returns {Label[]} */
export function tensionsOf({ frame, solution, statement, outline, words }) {
  /** @type {Record<string, any>[]} */
  const segments = solution.stretches;
  if (segments.length > MOST_TENSIONS) return [];
  const letterAt = (/** @type {number} */ x) =>
    statement.joints.find((joint) => Math.abs(joint.x - x) <= 1e-9 * solution.length)?.letter;
  return segments.map((segment, index) => {
    const first = index === 0 ? statement.supports[0] : letterAt(segment.x_start);
    const last = index === segments.length - 1 ? statement.supports[1] : letterAt(segment.x_end);
    const ends = [segment.tension_start, segment.tension_end];
    const [start, end] = ends.map((tension) => words.result(tension, "force"));
    const [at, ...or] = [0.5, 0.35, 0.65].map((share) => {
      const s = segment.s_start + share * (segment.s_end - segment.s_start);
      const after = Math.max(
        outline.findIndex((row) => row[3] >= s),
        1,
      );
      const [a, b] = [outline[after - 1], outline[after]];
      return between(frame.at(a[0], a[1]), frame.at(b[0], b[1]), (s - a[3]) / (b[3] - a[3]) || 0);
    });
    return {
      symbol: ["T", first && last ? first + last : `${index + 1}`],
      text: start === end ? ` = ${start}` : ` = ${start}\nto ${end}`,
      at,
      or,
      toward: DOWN,
      tone: "cable",
      part: "tension",
    };
  });
}
