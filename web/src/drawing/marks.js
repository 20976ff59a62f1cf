/** The vocabulary of a drawing: pure functions from points in pixels to marks. */
import { across, along, clip, distance, minus, pair, pathThrough, unit } from "./geometry.js";

/**
 * @typedef {"cable" | "load" | "reaction" | "ink" | "muted" | "ground" | "danger" | "safe"
 *   | `series-${number}`} Tone
 *
 * @typedef {object} Style
 * @property {Tone} [tone]
 * @property {number} [width] of the stroke
 * @property {boolean | string} [dash]
 * @property {boolean} [guide] a faint line that a label may cross when it must
 * @property {string} [part] what the mark shows, written to `data-part`
 *
 * @typedef {Style & {stroke?: string, fill?: string, paint?: "solid" | "wash" | "paper",
 *   obstacles: Point[][]}} Mark path data to stroke and to fill, and the lines that labels avoid
 */

/** How far a support's symbol reaches from its pin. */
export const SUPPORT_SIZE = 19;

/** @param {Point[]} points */
const closed = (points) => `${pathThrough(points)}Z`;

/** @param {Point[]} points @param {Style} [style] @returns {Mark} */
export const line = (points, style) => ({
  ...style,
  stroke: pathThrough(points),
  obstacles: [points],
});

/** A tinted region, which labels may lie on. @param {Point[]} points @param {Style} [style] @returns {Mark} */
export const area = (points, style) => ({
  ...style,
  fill: closed(points),
  paint: "wash",
  obstacles: [],
});

/** @param {Point} tip @param {Point} direction @param {number} size @returns {Point[]} */
function head(tip, direction, size) {
  const base = along(tip, direction, -size);
  const side = across(direction);
  return [along(base, side, size * 0.34), tip, along(base, side, -size * 0.34)];
}

/** @param {Point} from @param {Point} to @param {Style} [style] @returns {Mark} */
export function arrow(from, to, style) {
  const width = style?.width ?? 1.8;
  const direction = unit(minus(to, from));
  const size = Math.min(5 + 2.6 * width, distance(from, to));
  const tip = head(to, direction, size);
  return {
    ...style,
    width,
    stroke: pathThrough([from, along(to, direction, -size * 0.8)]),
    fill: closed(tip),
    obstacles: [[from, to], tip],
  };
}

/**
 * A dimension line. Where it is too short for its arrowheads, they stand outside it.
 * @param {Point} from @param {Point} to @param {Style} [style] @returns {Mark}
 */
export function dimension(from, to, style) {
  const direction = unit(minus(to, from));
  const outside = distance(from, to) < 20;
  const size = outside ? -7 : 7;
  const ends = outside ? [along(from, direction, -12), along(to, direction, 12)] : [from, to];
  const heads = [head(from, direction, -size), head(to, direction, size)];
  return {
    tone: "ink",
    width: 0.8,
    ...style,
    stroke: pathThrough(ends),
    fill: heads.map(closed).join(""),
    obstacles: [ends, ...heads],
  };
}

/**
 * A thin construction line, such as a dimension's extension.
 * @param {Point} from @param {Point} to @param {Style} [style] @returns {Mark}
 */
export const guide = (from, to, style) =>
  line([from, to], { tone: "muted", width: 0.6, guide: true, ...style });

/**
 * @param {Point} at @param {Style & {radius?: number, hollow?: boolean}} [style] @returns {Mark}
 */
export function dot(at, style) {
  const r = style?.radius ?? 3.5;
  const [left, right] = [along(at, [-1, 0], r), along(at, [1, 0], r)];
  const ring = `M${pair(left)}A${r},${r} 0 0 0 ${pair(right)}A${r},${r} 0 0 0 ${pair(left)}Z`;
  return {
    ...style,
    fill: ring,
    ...(style?.hollow && { stroke: ring, paint: "paper" }),
    obstacles: [[left, along(at, [0, -1], r), right, along(at, [0, 1], r), left]],
  };
}

/**
 * A line with hatching on its right-hand side: under it, when drawn from left to right.
 * Only the part within `box` is hatched.
 * @param {Point} from @param {Point} to @param {Style & {box?: Box}} [style] @returns {Mark}
 */
export function hatched(from, to, style) {
  const [a, b] = (style?.box ? clip(from, to, style.box) : [from, to]) ?? [from, from];
  const direction = unit(minus(b, a));
  const slant = along(across(direction), direction, -0.8);
  const strokes = [[a, b]];
  for (let run = 4; run <= distance(a, b); run += 5) {
    const foot = along(a, direction, run);
    strokes.push([foot, along(foot, slant, 5)]);
  }
  return {
    tone: "ground",
    width: 0.9,
    ...style,
    stroke: strokes.map(pathThrough).join(""),
    obstacles: [strokes[0], strokes[0].map((end) => along(end, across(direction), 5))],
  };
}

/**
 * A pinned support, whose base lies from the pin in the direction `toward`.
 * @param {Point} at @param {Point} toward @param {Style} [style] @returns {Mark[]}
 */
export function support(at, toward, style) {
  const base = along(at, toward, SUPPORT_SIZE - 5);
  const side = across(toward);
  const triangle = [at, along(base, side, 8), along(base, side, -8), at];
  const outline = closed(triangle);
  return [
    {
      tone: "ink",
      ...style,
      stroke: outline,
      fill: outline,
      paint: "paper",
      obstacles: [triangle],
    },
    hatched(along(base, side, 12), along(base, side, -12), { tone: style?.tone ?? "ink" }),
    dot(at, { tone: style?.tone ?? "ink", hollow: true, radius: 3 }),
  ];
}

/**
 * A smooth curve through points whose directions are known, so that it stays true when zoomed.
 * @param {{at: (x: number, y: number) => Point}} frame
 * @param {number[][]} outline rows that start with x, y and the slope in degrees
 * @param {Style} [style] @returns {Mark}
 */
export function curve(frame, outline, style) {
  const points = outline.map(([x, y]) => frame.at(x, y));
  const steps = points.map((point, index) => {
    if (index === 0) return `M${pair(point)}`;
    const [[x0, y0, angle0], [x1, y1, angle1]] = [outline[index - 1], outline[index]];
    // Where the cable doubles back, its direction says little about the way to the next point.
    if (angle0 === angle1 || Math.abs(angle1 - angle0) > 45) return `L${pair(point)}`;
    const reach = Math.hypot(x1 - x0, y1 - y0) / 3;
    /** @type {(x: number, y: number, degrees: number, length: number) => string} */
    const control = (x, y, degrees, length) => {
      const radians = (degrees * Math.PI) / 180;
      return pair(frame.at(x + length * Math.cos(radians), y + length * Math.sin(radians)));
    };
    return `C${control(x0, y0, angle0, reach)} ${control(x1, y1, angle1, -reach)} ${pair(point)}`;
  });
  return { tone: "cable", width: 2.5, ...style, stroke: steps.join(""), obstacles: [points] };
}
