import { useSession } from "../state/context.js";
import { figureParts } from "./format.js";

/**
 * A number with its unit.
 * @param {import("./format.js").FigureOptions} options
 */
export const Figure = (options) => figureOf(useSession(), options);

/**
 * The same without a component of its own, for the many cells of a table.
 * @param {Session} session @param {import("./format.js").FigureOptions} options
 */
export function figureOf(session, options) {
  const { number, unit } = figureParts(session, options);
  return (
    <span class="figure" data-result={options.result}>
      {number}
      {unit && <span class="figure-unit">{unit}</span>}
    </span>
  );
}
