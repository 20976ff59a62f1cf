/** Supports, joints, loads, the ground and the axes, as marks of a drawing. */
import { max } from "d3-array";
import { along, between, distance, minus, unit, across } from "../../../drawing/geometry.js";
import { arrow, dot, hatched, line, support } from "../../../drawing/marks.js";

/** @import { Drawing, Vec } from "../types.js" */
/** @import { Shape } from "./shape.js" */
/** @typedef {(point: ArrayLike<number>) => Point} Place From the document's axes to pixels. */

/** With more supports than this, each is a small triangle. */
const MOST_HATCHED = 14;
/** @type {Record<string, Vec>} */
const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** Marks of one style as a single one, which is far quicker to draw. @param {Mark[]} marks */
export const merged = (marks) =>
  marks.slice(0, 1).map((first) => ({
    ...first,
    stroke: marks.map((mark) => mark.stroke ?? "").join(""),
    fill: marks.map((mark) => mark.fill ?? "").join(""),
    obstacles: marks.flatMap((mark) => mark.obstacles),
  }));

/** @param {Point} at @param {Point} toward @param {number} size @param {string} part @returns {Mark} */
function triangle(at, toward, size, part) {
  const [base, side] = [along(at, toward, size), across(toward)];
  const mark = line([at, along(base, side, size * 0.6), along(base, side, -size * 0.6), at]);
  return { ...mark, fill: mark.stroke, paint: part === "supports" ? "solid" : "paper", part };
}

/**
 * A pin stands on the side away from its members. A node that is held along some axes has a hollow
 * triangle on each of them.
 * @param {Drawing} drawing @param {Point[]} pixels @param {(direction: Vec) => Point} seen
 * @returns {Mark[]}
 */
export function supports({ nodes, members }, pixels, seen) {
  const pulled = nodes.map(() => 0);
  for (const member of members.filter((each) => each.nodes.length > 1)) {
    const [a, b] = [member.nodes[0], member.nodes[member.nodes.length - 1]];
    const chord = nodes[a].at.map((at, axis) => at - nodes[b].at[axis]);
    const down = chord[1] / Math.hypot(...chord) || 0;
    pulled[a] += down;
    pulled[b] -= down;
  }
  const isFew = nodes.filter(({ fixed }) => fixed === "xyz").length <= MOST_HATCHED;
  /** @type {Mark[][]} */
  const [pins, small, rollers] = [[], [], []];
  nodes.forEach(({ fixed }, node) => {
    if (fixed === "xyz" && isFew) {
      pins.push(...support(pixels[node], [0, pulled[node] > 0.5 ? -1 : 1], { part: "supports" }));
    } else if (fixed === "xyz") small.push(triangle(pixels[node], [0, 1], 6, "supports"));
    else {
      for (const [x, y] of [...fixed].map((axis) => seen(AXES[axis]))) {
        if (Math.hypot(x, y) > 0.2)
          rollers.push(triangle(pixels[node], unit([-x, -y]), 10, "held"));
      }
    }
  });
  return [...merged(rollers), ...merged(small), ...pins];
}

/** @param {Drawing} drawing @param {Point[]} pixels */
export const joints = ({ nodes }, pixels) =>
  merged(
    pixels
      .filter((_, node) => nodes[node].fixed !== "xyz")
      .map((at) => dot(at, { hollow: true, radius: nodes.length > 40 ? 2 : 3, part: "joints" })),
  );

/** @type {typeof arrow} */
const tick = (from, to, style) => line([from, to], { ...style, tone: "muted", width: 0.7 });

/**
 * Arrows in proportion to the loads, though none too short to see. One that points at the viewer
 * is left out.
 * @param {number[][]} loads Rows of node, x, y and z.
 * @param {Point[]} pixels @param {(direction: Vec) => Point} seen
 * @param {(node: number, toward: Point) => boolean} hangs Whether it starts from its node.
 */
export function loadArrows(loads, pixels, seen, hangs) {
  const longest = loads.length > 150 ? 9 : loads.length > 20 ? 20 : 40;
  const most = max(loads, ([, x, y, z]) => Math.hypot(x, y, z)) ?? 0;
  return loads.flatMap(([node, x, y, z]) => {
    const size = Math.hypot(x, y, z);
    const direction = seen([x / size, y / size, z / size]);
    if (!(Math.hypot(...direction) > 0.2)) return [];
    const length = longest * Math.max(0.4, size / most);
    const isHung = hangs(node, direction);
    const near = along(pixels[node], unit(direction), isHung ? 3 : -3);
    const far = along(near, direction, isHung ? length : -length);
    const style = { width: longest / 26, part: "loads" };
    // Hundreds of arrowheads would hide the net under them.
    const draw = longest > 9 ? arrow : tick;
    const mark = isHung ? draw(near, far, style) : draw(far, near, style);
    return [{ mark, size, far, toward: minus(far, near) }];
  });
}

/**
 * Hatched in an elevation, and otherwise a patch under the structure.
 * @param {number} height @param {Shape["box"]} box @param {Place} place @param {Box} within
 * @returns {Mark[]}
 */
export function ground(height, { low, high, size }, place, within) {
  const edge = 0.03 * size;
  const [x0, x1, z0, z1] = [low[0] - edge, high[0] + edge, low[2] - edge, high[2] + edge];
  const corners = [[x0, z0], [x1, z0], [x1, z1], [x0, z1], [x0, z0]].map(([x, z]) => place([x, height, z])); // prettier-ignore
  if (corners.every(([, y]) => Math.abs(y - corners[0][1]) < 0.5)) {
    const [xs, y] = [corners.map(([x]) => x), corners[0][1]];
    return [hatched([Math.min(...xs), y], [Math.max(...xs), y], { box: within, part: "ground" })];
  }
  const mark = line(corners, { tone: "ground", width: 0.6, guide: true, part: "ground" });
  return [{ ...mark, fill: mark.stroke, paint: "wash" }];
}

/** The axes that do not point at the viewer. @param {Point} at @param {(direction: Vec) => Point} seen */
export const axes = (at, seen) =>
  Object.entries(AXES)
    .map(([name, axis]) => ({ name, direction: seen(axis) }))
    .filter(({ direction }) => Math.hypot(...direction) > 0.25)
    .map(({ name, direction }) => {
      const tip = along(at, direction, 22);
      const mark = arrow(at, tip, { tone: "muted", width: 0.8 });
      return { name, mark, at: along(tip, unit(direction), 7) };
    });

/** A spring's line, with a zigzag at its middle. @param {Point[]} ends @returns {Point[]} */
export function zigzag(ends) {
  const [a, b] = ends;
  if (!b || distance(a, b) < 30) return ends;
  const [middle, direction] = [between(a, b), unit(minus(b, a))];
  const swings = [0, 1, -1, 1, -1, 0].map((side, n) =>
    along(along(middle, direction, 4 * n - 10), across(direction), 4 * side),
  );
  return [a, ...swings, b];
}
