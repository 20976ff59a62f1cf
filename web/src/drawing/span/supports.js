/** The two supports and their reactions. */
import { along, distance, dot, DOWN, LEFT, minus, RIGHT, unit, UP } from "../geometry.js";
import { arrow, support, SUPPORT_SIZE } from "../marks.js";

/** @import {Point} from "../geometry.js" */
/** @import {Part, Subject} from "./types.js" */

export const REACTION_LENGTH = 36;
const NEGLIGIBLE = 1e-9;

/**
 * The side for a support's base: underneath, unless the cable or a load is in the way.
 * @param {Point[]} taken @param {Point} outward
 */
function freeSide(taken, outward) {
  const isFree = (/** @type {Point} */ side) => taken.every((other) => dot(side, other) < 0.8);
  return [DOWN, outward, UP].find(isFree) ?? outward;
}

/**
 * @param {Subject} subject @param {"a" | "b"} end @param {Point[]} cable pixels from that end on
 * @returns {Part & {bottom: number}}
 */
function oneSupport({ frame, solution, words }, end, cable) {
  const [at] = cable;
  const name = end.toUpperCase();
  const outward = end === "a" ? LEFT : RIGHT;
  const onCable = cable.find((point) => distance(point, at) > SUPPORT_SIZE) ?? at;
  const loaded = solution.loads.some(
    (/** @type {any} */ load) =>
      load.type === "point" && distance(frame.at(load.x, load.y), at) < 9,
  );
  const side = freeSide([unit(minus(onCable, at)), ...(loaded ? [DOWN] : [])], outward);
  const marks = support(at, side, { part: `support-${end}` });
  /** @type {Part["labels"]} */
  const labels = [{ text: name, at, toward: [outward[0], -1], bold: true, part: `support-${end}` }];
  let bottom = at[1] + SUPPORT_SIZE;

  for (const axis of ["x", "y"]) {
    const force = solution[`reaction_${end}${axis}`];
    if (Math.abs(force) <= NEGLIGIBLE * solution.max_tension) continue;
    const direction = axis === "x" ? (force > 0 ? RIGHT : LEFT) : force > 0 ? UP : DOWN;
    const start = direction === side ? SUPPORT_SIZE + 2 : 4;
    const tip = along(at, direction, Math.max(REACTION_LENGTH + 4, start + 24));
    const part = `reaction-${end}${axis}`;
    marks.push(arrow(along(at, direction, start), tip, { tone: "reaction", part }));
    labels.push({
      symbol: [name, axis],
      text: ` = ${words.result(Math.abs(force), "force")}`,
      at: tip,
      or: [along(tip, direction, -14)],
      toward: direction,
      tone: "reaction",
      part,
    });
    bottom = Math.max(bottom, tip[1] + 18);
  }
  return { marks, labels, bottom };
}

/** @param {Subject} subject */
export function supportsOf(subject) {
  const cable = subject.outline.map(([x, y]) => subject.frame.at(x, y));
  return [oneSupport(subject, "a", cable), oneSupport(subject, "b", cable.toReversed())];
}
