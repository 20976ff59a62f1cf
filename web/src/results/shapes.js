/** @type {Record<number, string[]>} */
const BY_DEPTH = { 2: ["Taut", "Deep"], 3: ["Taut", "Between", "Deep"] };

/**
 * Plain names for a result's equilibria, where their sags or their loads tell them apart.
 * @param {import("../state/types.js").Result} result
 * @returns {string[]}
 */
export function shapeNames({ solutions, warnings }) {
  const upward = solutions.map((_, index) =>
    warnings.some((warning) => warning.code === "upward_load" && warning.solution === index),
  );
  if (solutions.length === 2 && upward[0] !== upward[1]) {
    return upward.map((isUpward) => (isUpward ? "Pulled up" : "Hanging"));
  }
  const sags = solutions.map((solution) => (solution.empty ?? solution).sag);
  const deepening = sags.every((sag, index) => index === 0 || sag > 1.001 * sags[index - 1]);
  const names = deepening ? BY_DEPTH[solutions.length] : undefined;
  return names ?? solutions.map((_, index) => `Shape ${index + 1}`);
}
