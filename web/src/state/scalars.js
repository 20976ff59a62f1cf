/** What the scalars of a solution are called. The form needs these before Python has started. */

/** @import { Dimension } from "./types.js" */

/** @type {Record<string, {words: string, dimension: Dimension}>} */
export const SCALARS = {
  span: { words: "Span", dimension: "length" },
  rise: { words: "Rise", dimension: "length" },
  weight: { words: "Cable weight", dimension: "force_per_length" },
  sag: { words: "Sag", dimension: "length" },
  sag_x: { words: "Greatest sag at x", dimension: "length" },
  midspan_sag: { words: "Mid-span sag", dimension: "length" },
  lowest_x: { words: "Lowest point x", dimension: "length" },
  lowest_y: { words: "Lowest point y", dimension: "length" },
  length: { words: "Length", dimension: "length" },
  unstretched_length: { words: "Unstretched length", dimension: "length" },
  elastic_stretch: { words: "Elastic stretch", dimension: "length" },
  grounded_length: { words: "Length on the ground", dimension: "length" },
  horizontal_tension: { words: "Horizontal tension", dimension: "force" },
  max_tension: { words: "Greatest tension", dimension: "force" },
  min_tension: { words: "Least tension", dimension: "force" },
  safety_factor: { words: "Safety factor", dimension: "number" },
  tension_a: { words: "Tension at A", dimension: "force" },
  angle_a: { words: "Angle at A", dimension: "angle" },
  reaction_ax: { words: "Horizontal reaction at A", dimension: "force" },
  reaction_ay: { words: "Vertical reaction at A", dimension: "force" },
  tension_b: { words: "Tension at B", dimension: "force" },
  angle_b: { words: "Angle at B", dimension: "angle" },
  reaction_bx: { words: "Horizontal reaction at B", dimension: "force" },
  reaction_by: { words: "Vertical reaction at B", dimension: "force" },
};

/** The scalars by subject, in the order in which they are listed. */
export const SCALAR_GROUPS = {
  Shape: ["span", "rise", "sag", "sag_x", "midspan_sag", "lowest_x", "lowest_y"],
  Cable: ["length", "unstretched_length", "elastic_stretch", "grounded_length", "weight"],
  Tension: ["horizontal_tension", "max_tension", "min_tension", "safety_factor"],
  "Support A": ["tension_a", "angle_a", "reaction_ax", "reaction_ay"],
  "Support B": ["tension_b", "angle_b", "reaction_bx", "reaction_by"],
};

/** @type {Record<string, Dimension>} */
const PARTS = { x: "length", y: "length", s: "length", right: "force", tension: "force" };

/**
 * The dimension of a dotted result key, where its last part settles it.
 * @param {string} path
 * @returns {Dimension | undefined}
 */
export function dimensionOf(path) {
  const key = path.slice(path.lastIndexOf(".") + 1);
  return SCALARS[key]?.dimension ?? PARTS[key];
}
