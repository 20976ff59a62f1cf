/** Distributed loads: bands of arrows under the cable, hung from the segment that carries them. */
import { bisector, max, range } from "d3-array";
import { between, clamp, DOWN } from "../../../drawing/geometry.js";
import { area, arrow, guide, line } from "../../../drawing/marks.js";
import { MOST_LABELLED } from "./loads.js";

/** @import {Part, Subject} from "./types.js" */
/** @typedef {{index: number, from: number, to: number, down: number[], row: number}} Band */

export const BAND_ROW = 52;
const DEEPEST = 28;
const MOST_ROWS = 4;
const SPACING = 22;

/** The distributed loads, with those that overlap on different rows. @param {Solution} solution */
export function bandsIn(solution) {
  /** @type {Band[]} */
  const bands = [];
  /** @type {number[]} */
  const rowEnds = [];
  /** @type {[number, Record<string, any>][]} */
  const loads = [...solution.loads.entries()].filter(([, { type }]) => type === "distributed");
  for (const [index, { from, to, down }] of loads.toSorted((a, b) => a[1].from - b[1].from)) {
    const free = rowEnds.findIndex((end) => end <= from);
    const row = free >= 0 ? free : Math.min(rowEnds.length, MOST_ROWS - 1);
    rowEnds[row] = Math.max(to, rowEnds[row] ?? to);
    bands.push({ index, from, to, down: Array.isArray(down) ? down : [down, down], row });
  }
  return { bands, rows: rowEnds.length };
}

const byX = bisector((/** @type {number[]} */ row) => row[0]);

/** The height of the outline at x. @param {number[][]} outline @param {number} x */
export function heightAt(outline, x) {
  const index = clamp(byX.left(outline, x), 1, outline.length - 1);
  const [[x0, y0], [x1, y1]] = [outline[index - 1], outline[index]];
  return x1 > x0 ? y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) : y0;
}

/** @param {Subject} subject @param {Band} band */
function bandText({ words }, { index, down }) {
  const upward = down[0] <= 0 && down[1] <= 0;
  const [first, last] = down.map((value, end) =>
    words.input(upward ? Math.abs(value) : value, "force_per_length", `loads.${index}.down.${end}`),
  );
  const size = first === last ? first : `${first.split(/\s/)[0]} to ${last}`;
  return [words.loadName(index), size].filter(Boolean).join(": ");
}

/**
 * @param {Subject} subject @param {number} top where the first row starts
 * @returns {Part & {bottom: number, levels: Map<number, number>}} with the level of each load's bar
 */
export function bandsOf(subject, top) {
  const { frame, outline, solution } = subject;
  const { bands, rows } = bandsIn(solution);
  const heaviest = max(bands, ({ down }) => max(down, Math.abs)) || 1;
  const seen = bands.filter(({ from, to }) => frame.x(to) >= 0 && frame.x(from) <= frame.width);
  const crowded = seen.length > MOST_LABELLED;
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  const levels = new Map();

  for (const band of seen) {
    const { index, from, to, down, row } = band;
    const size = max(down, Math.abs) || 1;
    const depth = Math.max(14, (DEEPEST * size) / heaviest);
    const spread = Math.max(0, ...down) - Math.min(0, ...down) || 1;
    const drops = down.map((value) => (depth * value) / spread);
    const level = top + row * BAND_ROW - Math.min(0, ...drops);
    const [left, right] = [frame.x(from), frame.x(to)];
    /** @type {Point[]} */
    const corners = [
      [left, level],
      [left, level + drops[0]],
      [right, level + drops[1]],
      [right, level],
    ];
    levels.set(index, level);
    const part = `load-${index}`;
    marks.push(area(corners, { tone: "load", part }));
    if (crowded) continue;
    marks.push(line(corners, { tone: "load", width: 0.7 }));
    marks.push(line([corners[0], corners[3]], { tone: "load", width: 1.8 }));

    const count = Math.max(1, Math.round((right - left) / SPACING));
    const [first, last] = [0, frame.width].map((edge) => (count * (edge - left)) / (right - left));
    for (const step of range(
      Math.max(0, Math.floor(first)),
      Math.min(count, Math.ceil(last)) + 1,
    )) {
      const root = between(corners[0], corners[3], step / count);
      const tip = between(corners[1], corners[2], step / count);
      if (Math.abs(tip[1] - level) > 6) marks.push(arrow(root, tip, { tone: "load", width: 0.9 }));
      if (row > 0 && step % count) continue;
      const hook = frame.y(heightAt(outline, from + ((to - from) * step) / count));
      marks.push(guide([root[0], hook], root, { tone: "load", width: 0.35 }));
    }
    const foot = level + Math.max(0, ...drops);
    const [start, end] = [Math.max(left, 0), Math.min(right, frame.width)];
    const [at, ...or] = [0.5, 0.25, 0.75].map((share) =>
      between([start, foot], [end, foot], share),
    );
    labels.push({ text: bandText(subject, band), at, or, toward: DOWN, tone: "load", part });
  }
  return { marks, labels, levels, bottom: top + rows * BAND_ROW };
}
