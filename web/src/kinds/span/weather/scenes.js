/** The states laid over each other, from the side and along the line, as marks and labels. */

import { DOWN, LEFT, RIGHT, UP } from "../../../drawing/geometry.js";
import { groundMarks } from "../../../drawing/ground.js";
import { arrow, dimension, dot, guide, line } from "../../../drawing/marks.js";
import { counterweight, post } from "../rig/ends.js";
import { ENDS } from "../rig/rig.js";

/** @import { FigureOptions } from "../../../ui/format.js" */
/**
 * @typedef {object} Curve
 * @property {string} name
 * @property {string} key What its figures' keys in the solution start with.
 * @property {Point[]} side
 * @property {Point[]} section
 * @property {Point[]} loads
 * @property {Point[]} joints
 * @property {number} run_in How much cable has run in over a pulley.
 * @property {number} sag
 * @property {number} arch
 * @property {number} swing_angle
 * @property {{x: number, from: number, to: number, value: number} | null} clearance
 *
 * @typedef {{span: number, rise: number, curves: Curve[], left_out: number, stands_in: boolean, ground: Point[],
 *   ends: Record<string, {stiffness?: number, counterweight?: number}>}} States
 * @typedef {(figure: FigureOptions) => string} Show
 */

const SERIES = 6;
const LONGEST_NAME = 26;

/** Dashes tell the states apart without colour too. */
const DASHES = [false, "9 4", "2 4", "12 4 2 4", "5 3"];

/** @param {number} index The cable as strung is first. @returns {Style} */
export function styleOf(index) {
  if (index === 0) return { tone: "muted", width: 1.4 };
  const dash = DASHES[(index - 1) % DASHES.length];
  return { tone: `series-${((index - 1) % SERIES) + 1}`, width: 2.2, dash };
}

/** @param {string} name */
export const shortened = (name) =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;

/** @param {Frame} frame @param {States} states @param {Show} show @param {string[]} letters */
export function sideScene(frame, states, show, letters) {
  const { curves, ground, stands_in: standsIn } = states;
  const [{ side: strung }] = curves;
  const ends = frame.pixels([strung[0], strung[strung.length - 1]]);
  /** @type {Mark[]} */
  const marks = [guide(ends[0], ends[1], { dash: true }), ...groundMarks(frame, ground, 14)];
  /** @type {Label[]} */
  const labels = [
    { text: letters[0], at: ends[0], toward: LEFT, bold: true },
    { text: letters[1], at: ends[1], toward: RIGHT, bold: true },
  ];
  curves.forEach((curve, index) => {
    const style = styleOf(index);
    marks.push(
      line(frame.pixels(curve.side), { ...style, part: "state" }),
      ...frame.pixels(curve.loads).map((at) => dot(at, { tone: style.tone })),
      ...frame.pixels(curve.joints).map((at) => dot(at, { tone: style.tone, hollow: true })),
    );
  });
  const [nearest] = curves
    .flatMap(({ clearance, name, key }) => (clearance ? [{ ...clearance, name, key }] : []))
    .sort((a, b) => a.value - b.value);
  if (nearest) {
    const { x, from, to, value, name, key } = nearest;
    const tone = value < 0 ? "danger" : "ink";
    const figure = show({ result: `${key}clearance`, value, dimension: "length" });
    marks.push(dimension(frame.at(x, from), frame.at(x, to), { tone, part: "clearance" }));
    labels.push({
      text: standsIn
        ? `${figure} in this span only (${shortened(name)})`
        : `Least clearance ${figure} (${shortened(name)})`,
      at: frame.at(x, Math.min(from, to)),
      toward: DOWN,
      tone,
      part: "clearance",
    });
  }
  for (const [index, end] of ENDS.entries()) {
    const { stiffness, counterweight: weight } = states.ends[end] ?? {};
    const [at, outward] = [ends[index], index ? 1 : -1];
    if (stiffness) marks.push(...post(at, -outward, `post-${end}`));
    if (!weight) {
      marks.push(dot(at, { hollow: true, radius: 4 }));
      continue;
    }
    const part = `counterweight-${end}`;
    const hung = counterweight(at, outward, { part, tone: "muted" });
    marks.push(...hung.marks);
    const runs = curves.map(({ run_in: run }) => run);
    const travel = show({ value: Math.max(...runs) - Math.min(...runs), dimension: "length" });
    labels.push({ text: `travels ${travel}`, at: hung.under, toward: [-outward, 0.6], part });
  }
  return { marks, labels };
}

/** @param {Point[]} points */
const furthest = (points) =>
  points.reduce((best, point) => (Math.hypot(...point) > Math.hypot(...best) ? point : best));

/** @param {Frame} frame @param {States} states @param {Show} show */
export function sectionScene(frame, { curves, span }, show) {
  const origin = frame.at(0, 0);
  const tips = curves.map(({ section }) =>
    span ? furthest(section) : section.reduce((a, b) => (Math.abs(b[0]) > Math.abs(a[0]) ? b : a)),
  );
  const styles = curves.map((_, index) => styleOf(index));
  /** @type {Mark[]} */
  const marks = [
    ...curves.map(({ section }, n) => line(frame.pixels(section), { ...styles[n], part: "state" })),
    ...frame.pixels(tips).map((at, n) => dot(at, { tone: styles[n].tone, radius: 4.5 })),
    dot(origin, { hollow: true, radius: 4 }),
  ];
  /** @type {Label[]} */
  const labels = curves.map(({ name, key, sag, arch, swing_angle: swing }, index) => ({
    text: swing
      ? `${shortened(name)}\nswing ${show({ result: `${key}swing_angle`, value: swing, dimension: "angle" })}`
      : `${shortened(name)} ${show({ result: key + (arch > sag ? "arch" : "sag"), value: Math.max(sag, arch), dimension: "length" })}`,
    at: frame.at(...tips[index]),
    toward: swing ? DOWN : LEFT,
    tone: styles[index].tone,
    part: "state",
  }));
  labels.push({ text: span ? "Chord" : "Supports", at: origin, toward: UP, tone: "muted" });
  const downwind = Math.sign(tips.find(([across]) => across)?.[0] ?? 0);
  if (downwind) {
    const [x, y] = [origin[0] + 44 * downwind, origin[1] - 6];
    marks.push(arrow([x, y], [x + 40 * downwind, y], { tone: "load" }));
    labels.push({ text: "Wind", at: [x + 20 * downwind, y], toward: UP, tone: "load" });
  }
  return { marks, labels };
}
