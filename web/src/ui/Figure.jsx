import { figureParts } from "./format.js";

/**
 * A number with its unit.
 * @param {{session: import("../state/types.js").Session} & import("./format.js").FigureOptions} props
 */
export function Figure({ session, ...options }) {
  const { number, unit } = figureParts(session, options);
  return (
    <span class="figure" data-result={options.result}>
      {number}
      {unit && <span class="figure-unit">{unit}</span>}
    </span>
  );
}
