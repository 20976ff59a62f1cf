import { area, line } from "./marks.js";

/**
 * A profile, with the earth under it: `depth` pixels of it, or else down to the bottom of the frame.
 * @param {Frame} frame
 * @param {number[][]} ground
 * @param {number} [depth]
 * @returns {Mark[]}
 */
export function groundMarks(frame, ground, depth) {
  if (!ground.length) return [];
  const surface = frame.pixels(ground);
  const [left, right] = [surface[0][0], surface[surface.length - 1][0]];
  const floor = Math.max(depth ? 0 : frame.height, ...surface.map(([, y]) => y + (depth ?? 0)));
  return [
    area([...surface, [right, floor], [left, floor]], { tone: "ground" }),
    line(surface, { tone: "ground", width: 1.8, part: "ground" }),
  ];
}
