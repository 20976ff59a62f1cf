/** The mapping between the problem's coordinates (y up) and the pixels of a drawing (y down). */
import { extent, tickStep } from "d3-array";

/** @typedef {{x0: number, x1: number, y0: number, y1: number}} Bounds */
/** @typedef {{left: number, right: number, top: number, bottom: number}} Margin */

const EXAGGERATIONS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((n) => [2 * n, 3 * n, 5 * n, 10 * n]);
/** A curve whose relief is less than this share of its width looks straight. */
const FLAT = 1 / 22;
const EXAGGERATED = 1 / 7;

export class Frame {
  /**
   * @param {{width: number, height: number}} size
   * @param {Point} origin where (0, 0) is, in pixels
   * @param {Point} scale pixels per unit of x and of y
   */
  constructor({ width, height }, origin, scale) {
    this.width = width;
    this.height = height;
    this.origin = origin;
    this.scale = scale;
    this.box = { left: 0, top: 0, right: width, bottom: height };
    this.exaggeration = Number((scale[1] / scale[0]).toPrecision(6));
  }

  /** @param {number} x */
  x(x) {
    return this.origin[0] + x * this.scale[0];
  }

  /** @param {number} y */
  y(y) {
    return this.origin[1] - y * this.scale[1];
  }

  /** @param {number} x @param {number} y @returns {Point} */
  at(x, y) {
    return [this.x(x), this.y(y)];
  }

  /** @param {number[][]} points */
  pixels(points) {
    return points.map(([x, y]) => this.at(x, y));
  }

  /** @param {Point} pixel @returns {Point} */
  world([x, y]) {
    return [(x - this.origin[0]) / this.scale[0], (this.origin[1] - y) / this.scale[1]];
  }

  /** A round number of units that is near so many pixels. @param {0 | 1} axis @param {number} pixels */
  step(axis, pixels) {
    return tickStep(0, pixels / this.scale[axis], 1);
  }

  /** @param {{k: number, x: number, y: number}} zoom */
  zoomed({ k, x, y }) {
    const [origin, scale] = [this.origin, this.scale];
    return new Frame(this, [origin[0] * k + x, origin[1] * k + y], [scale[0] * k, scale[1] * k]);
  }

  /** The same view after the origin has moved to (x, y). @param {number} x @param {number} y */
  from(x, y) {
    return new Frame(this, this.at(x, y), this.scale);
  }
}

/** @param {number} value @param {number} step @returns {number} without binary dust */
export const roundTo = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));

/** @param {ArrayLike<number>[]} points each starting with x and y @returns {Bounds} */
export function boundsOf(points) {
  const [x0 = 0, x1 = 0] = extent(points, (point) => point[0]);
  const [y0 = 0, y1 = 0] = extent(points, (point) => point[1]);
  return { x0, x1, y0, y1 };
}

/** @param {number} most */
const roundFactor = (most) => Math.max(1, ...EXAGGERATIONS.filter((factor) => factor <= most));

/** The factor by which heights would be stretched, given room. @param {number} wide @param {number} relief */
export const wantedExaggeration = (wide, relief) =>
  relief > 0 && relief < FLAT * wide ? roundFactor((EXAGGERATED * wide) / relief) : 1;

/**
 * The frame that shows `bounds` as large as it can, centred and to scale. Where `relief`, the height
 * that must be seen, would look flat, heights are stretched by a round factor.
 * @param {{bounds: Bounds, width: number, height: number, margin: Margin, relief?: number}} view
 */
export function fitFrame({ bounds, width, height, margin, relief = 0 }) {
  const [wide, high] = [bounds.x1 - bounds.x0, bounds.y1 - bounds.y0];
  const roomX = Math.max(width - margin.left - margin.right, 20);
  const roomY = Math.max(height - margin.top - margin.bottom, 20);
  const fitted = Math.min(roomX / wide, roomY / high);
  const scale = Number.isFinite(fitted) ? fitted : 1;
  const most = Math.min(wantedExaggeration(wide, relief), (roomY + 1) / (high * scale));
  const scaleY = scale * roundFactor(most);
  const left = margin.left + (roomX - wide * scale) / 2;
  const top = margin.top + (roomY - high * scaleY) / 2;
  return new Frame(
    { width, height },
    [left - bounds.x0 * scale, top + bounds.y1 * scaleY],
    [scale, scaleY],
  );
}
