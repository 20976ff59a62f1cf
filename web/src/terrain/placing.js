/** Puts a profile that was read into a document. */

import { roundTo } from "../drawing/frame.js";

/** @import { Placing, Profile } from "./types.js" */

const ANCHOR = /anchor|anker|ancrage/i;
const GRAIN = 1e-6;

/** @type {(points: number[][], shift: number) => number[][]} */
export const shifted = (points, shift) =>
  shift ? points.map(([x, y]) => [roundTo(x + shift, GRAIN), y]) : points;

/**
 * The ends go to the anchors that the survey names, or else to the ends of the profile.
 * @param {Profile} profile
 * @returns {Placing}
 */
export function firstPlacing({ points, remarks }) {
  const anchors = remarks.filter(([, text]) => ANCHOR.test(text)).map(([index]) => index);
  const [a, b] = anchors.length === 2 ? anchors : [0, points.length - 1];
  return { a, b, fromA: true };
}

/**
 * The terrain of a new line, and the distances of its two ends.
 * @param {Profile} profile
 * @param {Placing} placing
 */
export function placedEnds({ points }, { a, b, fromA }) {
  const terrain = shifted(points, fromA ? -points[a][0] : 0);
  // Rounding inward keeps the ends on the terrain.
  const step = 10 ** Math.floor(Math.log10(terrain[b][0] - terrain[a][0]) - 4);
  const start = roundTo(Math.ceil(terrain[a][0] / step - GRAIN) * step, step);
  const end = roundTo(Math.floor(terrain[b][0] / step + GRAIN) * step, step);
  return { terrain, start, end };
}

/**
 * The same line over corrected ground.
 * @param {Doc} document
 * @param {Profile} profile
 * @returns {Doc}
 */
export const withTerrain = (document, { points, start }) => ({
  ...document,
  terrain: shifted(points, start),
});
