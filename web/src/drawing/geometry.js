/** Plane geometry. On the screen, y runs down. */

/** @typedef {[number, number]} Point */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @type {Point} */ export const UP = [0, -1];
/** @type {Point} */ export const DOWN = [0, 1];
/** @type {Point} */ export const LEFT = [-1, 0];
/** @type {Point} */ export const RIGHT = [1, 0];

/** @type {(from: Point, direction: Point, times: number) => Point} */
export const along = ([x, y], [dx, dy], times) => [x + dx * times, y + dy * times];

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(a: Point, b: Point, fraction?: number) => Point} */
export const between = (a, b, fraction = 0.5) => along(a, minus(b, a), fraction);

/** @type {(direction: Point) => Point} */
export const opposite = ([x, y]) => [-x, -y];

/** @type {(direction: Point) => Point} */
export const across = ([x, y]) => [-y, x];

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {Point} vector @returns {Point} its direction; down for a vector of no length */
export function unit([x, y]) {
  const length = Math.hypot(x, y);
  return length > 0 ? [x / length, y / length] : DOWN;
}

/** @type {(box: Box, point: Point) => boolean} */
export const contains = (box, [x, y]) =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

/** @type {(centre: Point, radius: number) => Box} */
export const boxAround = ([x, y], radius) => ({
  left: x - radius,
  top: y - radius,
  right: x + radius,
  bottom: y + radius,
});

/**
 * The part of a segment that lies in a box, or null.
 * @param {Point} a @param {Point} b @param {Box} box @returns {[Point, Point] | null}
 */
export function clip(a, b, box) {
  let [first, last] = [0, 1];
  const limits = [
    [box.left, box.right],
    [box.top, box.bottom],
  ];
  for (const [axis, [least, most]] of limits.entries()) {
    const change = b[axis] - a[axis];
    if (change === 0) {
      if (a[axis] < least || a[axis] > most) return null;
      continue;
    }
    const [t, u] = [(least - a[axis]) / change, (most - a[axis]) / change];
    first = Math.max(first, Math.min(t, u));
    last = Math.min(last, Math.max(t, u));
  }
  return first <= last ? [between(a, b, first), between(a, b, last)] : null;
}

/**
 * Where a polyline comes nearest to a point: `fraction` of the way from point `index` to the next.
 * @param {Point[]} points @param {Point} target
 */
export function nearestOn(points, target) {
  let best = { index: 0, fraction: 0, distance: Infinity };
  for (let index = 0; index + 1 < points.length; index++) {
    const [a, b] = [points[index], points[index + 1]];
    const step = minus(b, a);
    const fraction = clamp(dot(minus(target, a), step) / dot(step, step) || 0, 0, 1);
    const away = distance(target, between(a, b, fraction));
    if (away < best.distance) best = { index, fraction, distance: away };
  }
  return best;
}

/** @param {Point[]} points @param {number} share Of the way through them. */
export function pointAlong(points, share) {
  const at = share * (points.length - 1);
  return between(points[Math.floor(at)], points[Math.ceil(at)], at % 1);
}

/** @param {number} value @returns {number} to a hundredth of a pixel */
export const px = (value) => Math.round(value * 100) / 100;

/** @param {Point} point */
export const pair = ([x, y]) => `${px(x)},${px(y)}`;

/** @param {Point[]} points @returns {string} SVG path data */
export const pathThrough = (points) => (points.length ? `M${points.map(pair).join("L")}` : "");
