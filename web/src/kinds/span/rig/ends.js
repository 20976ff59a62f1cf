/** A post that bends and a counterweight over a pulley, as marks. Neither is to scale. */
import { along } from "../../../drawing/geometry.js";
import { dot, guide, hatched, line } from "../../../drawing/marks.js";

export const POST_HEIGHT = 46;
const LEAN = 7;
const WHEEL = 8;
const DROP = 30;
const BLOCK = [14, 18];

/**
 * A cantilever whose top is at `at`, bent toward the side `lean` (1 or -1), or not at all (0).
 * @param {Point} at @param {number} lean @param {string} part @returns {Mark[]}
 */
export function post(at, lean, part) {
  /** @type {Point} */
  const foot = [at[0] - lean * LEAN, at[1] + POST_HEIGHT];
  const bent = [0, 0.2, 0.4, 0.6, 0.8, 1].map(
    /** @returns {Point} */ (up) => [foot[0] + lean * LEAN * up * up, foot[1] - up * POST_HEIGHT],
  );
  return [
    guide(foot, [foot[0], at[1]], { dash: "3 3", width: 0.9 }),
    line(bent, { tone: "ink", width: 3.5, part }),
    hatched(along(foot, [-1, 0], 12), along(foot, [1, 0], 12), { tone: "ink" }),
  ];
}

/**
 * The rope over a wheel whose top is at `at`, down its `outward` side to the weight.
 * @param {Point} at @param {number} outward @param {Style} style
 */
export function counterweight([x, y], outward, { tone = "cable", part }) {
  const side = x + outward * WHEEL;
  const [top, half] = [y + WHEEL + DROP, BLOCK[0] / 2];
  const over = [0, 0.4, 0.8, 1.2, Math.PI / 2].map(
    /** @returns {Point} */ (turn) => [
      x + outward * WHEEL * Math.sin(turn),
      y + WHEEL * (1 - Math.cos(turn)),
    ],
  );
  const bottom = top + BLOCK[1];
  /** @type {Point[]} */
  const corners = [[side - half, top], [side + half, top], [side + half, bottom], [side - half, bottom]]; // prettier-ignore
  const block = line([...corners, corners[0]], { tone: "ink", part });
  return {
    marks: [
      dot([x, y + WHEEL], { tone: "ink", hollow: true, radius: WHEEL - 1 }),
      dot([x, y + WHEEL], { tone: "ink", radius: 2 }),
      line([...over, [side, top]], { tone, width: 2 }),
      { ...block, fill: block.stroke },
    ],
    /** @type {Point} */
    under: [side, bottom],
  };
}
