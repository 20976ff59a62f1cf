/** The two supports and their reactions. */
import {
  along,
  distance,
  dot,
  DOWN,
  LEFT,
  minus,
  RIGHT,
  unit,
  UP,
} from "../../../drawing/geometry.js";
import { arrow, support, SUPPORT_SIZE } from "../../../drawing/marks.js";
import { counterweight, post, POST_HEIGHT } from "../rig/ends.js";

/** @import {Part, Subject} from "./types.js" */

export const REACTION_LENGTH = 36;
/** A narrower drawing has no room for a label beside each support. */
export const WIDE = 560;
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
 * @returns {Part & {bottom: number, clear: number}} `clear` is the level under the support itself
 */
function oneSupport(subject, end, cable) {
  const { frame, solution, words } = subject;
  const [at] = cable;
  const name = subject.statement.supports[end === "a" ? 0 : 1];
  const outward = end === "a" ? LEFT : RIGHT;
  const onCable = cable.find((point) => distance(point, at) > SUPPORT_SIZE) ?? at;
  const loaded = solution.loads.some(
    (/** @type {any} */ load) =>
      load.type === "point" && distance(frame.at(load.x, load.y), at) < 9,
  );
  const side = freeSide([unit(minus(onCable, at)), ...(loaded ? [DOWN] : [])], outward);
  const moving = movingEnd(subject, end, at);
  const marks = moving?.marks ?? support(at, side, { part: `support-${end}` });
  /** @type {Part["labels"]} */
  const labels = [];
  let bottom = moving?.bottom ?? at[1] + SUPPORT_SIZE;

  for (const axis of ["y", "x"]) {
    const key = `reaction_${end}${axis}`;
    const force = solution[key];
    if (Math.abs(force) <= NEGLIGIBLE * solution.max_tension) continue;
    const direction = axis === "x" ? (force > 0 ? RIGHT : LEFT) : force > 0 ? UP : DOWN;
    const start = direction === side ? SUPPORT_SIZE + 2 : 4;
    const tip = along(at, direction, Math.max(REACTION_LENGTH + 4, start + 24));
    const part = `reaction-${end}${axis}`;
    marks.push(arrow(along(at, direction, start), tip, { tone: "reaction", part }));
    const overShaft = along(along(at, direction, start), UP, 3);
    labels.push({
      symbol: [name, axis],
      text: ` = ${words.fact(Math.abs(force), "force", key)}`,
      ...(axis === "y"
        ? { at: tip, toward: direction }
        : { at: overShaft, or: [tip], toward: [direction[0], -1] }),
      tone: "reaction",
      part,
    });
    if (direction === DOWN) bottom = Math.max(bottom, tip[1] + (frame.width < WIDE ? 40 : 24));
  }
  /** @type {Label} */
  const letter = {
    text: name,
    at,
    toward: [frame.width < WIDE ? outward[0] : -outward[0], -1],
    bold: true,
    part: `support-${end}`,
  };
  const together = frame.width < WIDE && labels.length === 2;
  return {
    marks,
    labels: [
      ...(together ? [joined(labels[0], labels[1])] : labels),
      letter,
      ...(moving?.labels ?? []),
    ],
    bottom,
    clear: at[1] + (moving ? POST_HEIGHT + 14 : 22),
  };
}

/**
 * A post, a counterweight or both, in place of a pin.
 * @param {Subject} subject @param {"a" | "b"} end @param {Point} at
 * @returns {(Part & {bottom: number}) | null}
 */
function movingEnd({ solution, ends, words }, end, at) {
  const { stiffness, counterweight: weight } = ends[end] ?? {};
  if (!stiffness && !weight) return null;
  const outward = end === "a" ? -1 : 1;
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  if (stiffness) {
    const [move, part] = [solution.ends[end].move_x, `post-${end}`];
    marks.push(...post(at, Math.sign(move), part));
    const text = `gives\n${words.result(Math.abs(move), "length")}`;
    const toward = /** @type {Point} */ ([weight ? -outward : outward, 0.6]);
    labels.push({ text, at: along(at, DOWN, POST_HEIGHT - 8), toward, part });
  }
  if (weight) {
    const part = `counterweight-${end}`;
    const hung = counterweight(at, outward, { part });
    marks.push(...hung.marks);
    const text = words.input(weight, "force", `ends.${end}.counterweight`);
    labels.push({ text, at: hung.under, toward: [outward, 0.6], part });
  }
  return { marks, labels, bottom: at[1] + POST_HEIGHT + 26 };
}

/** Both parts of a reaction in one label. @param {Label} upright @param {Label} level @returns {Label} */
const joined = (upright, level) => ({
  ...upright,
  text: `${level.text}\n${upright.text}`,
  symbols: [level.symbol, upright.symbol],
  part: `${level.part} ${upright.part}`,
});

/** @param {Subject} subject */
export function supportsOf(subject) {
  const cable = subject.outline.map(([x, y]) => subject.frame.at(x, y));
  return [oneSupport(subject, "a", cable), oneSupport(subject, "b", cable.toReversed())];
}
