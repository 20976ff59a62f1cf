/** Parallel projection of a structure, whose y is up. */
import { max, min } from "d3-array";
import { boundsOf } from "../../../drawing/frame.js";
import { clamp } from "../../../drawing/geometry.js";

/** @import { Camera, Vec } from "../types.js" */

/** @type {Record<string, Camera>} */
export const CAMERAS = {
  orbit: { azimuth: 32, elevation: 24 },
  y: { azimuth: 0, elevation: 90 },
  z: { azimuth: 0, elevation: 0 },
  x: { azimuth: -90, elevation: 0 },
};
/** A flat view is named by the axis that it looks along. */
export const VIEWS = [
  ["orbit", "3D"],
  ["y", "Plan"],
  ["z", "Front"],
  ["x", "Side"],
];
const DEGREES_PER_PIXEL = 0.5;
const EASING_DEGREES = 60;

/** The near side follows the pointer. @param {Camera} camera @param {number} dx @param {number} dy */
export const turned = ({ azimuth, elevation, travel = 0 }, dx, dy) => ({
  azimuth: azimuth - dx * DEGREES_PER_PIXEL,
  elevation: clamp(elevation + dy * DEGREES_PER_PIXEL, -90, 90),
  travel: travel + Math.hypot(dx, dy) * DEGREES_PER_PIXEL,
});

/** @param {number} degrees */
const turn = (degrees) => [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));

/**
 * @param {Camera} camera @param {Vec} [centre]
 * @returns {(point: ArrayLike<number>) => Point} to the right and up, from the centre
 */
export function projection({ azimuth, elevation }, [x0, y0, z0] = [0, 0, 0]) {
  const [[cos, sin], [level, tilt]] = [turn(azimuth), turn(elevation)];
  return (point) => {
    const [x, y, z] = [point[0] - x0, point[1] - y0, point[2] - z0];
    return [x * cos - z * sin, y * level - (x * sin + z * cos) * tilt];
  };
}

/** @param {Vec[]} points */
export function boxOf(points) {
  const corner = (/** @type {typeof min | typeof max} */ end) =>
    /** @type {Vec} */ ([0, 1, 2].map((axis) => Number(end(points, (point) => point[axis]))));
  const [low, high] = [corner(min), corner(max)];
  const centre = /** @type {Vec} */ (low.map((at, axis) => (at + high[axis]) / 2));
  return { low, high, centre, size: Math.hypot(...high.map((at, axis) => at - low[axis])) };
}

/**
 * What must be in view. As the user turns it, the bounds ease out to a cylinder that has room for
 * every azimuth, so that the scale comes to rest.
 * @param {Vec[]} points @param {Vec} centre @param {Camera} camera
 */
export function boundsFor(points, centre, camera) {
  const tight = boundsOf(points.map(projection(camera, centre)));
  const share = Math.min(1, (camera.travel ?? 0) / EASING_DEGREES);
  if (!share) return tight;
  const [level, tilt] = turn(Math.abs(camera.elevation));
  let [wide, low, high] = [0, Infinity, -Infinity];
  for (const [x, y, z] of points) {
    const [radius, up] = [Math.hypot(x - centre[0], z - centre[2]), (y - centre[1]) * level];
    wide = Math.max(wide, radius);
    low = Math.min(low, up - radius * tilt);
    high = Math.max(high, up + radius * tilt);
  }
  /** @type {(from: number, to: number) => number} */
  const eased = (from, to) => from + share * (to - from);
  const { x0, x1, y0, y1 } = tight;
  return { x0: eased(x0, -wide), x1: eased(x1, wide), y0: eased(y0, low), y1: eased(y1, high) };
}
