import { ticks } from "d3-array";
import { showNumber } from "../ui/numbers.js";
import { px } from "./geometry.js";
import { FONT_FAMILY, FONT_SIZE } from "./labels.js";

const EDGE = 24;

const figure = (/** @type {number} */ value) => showNumber(value, 12).replace("-", "−");

/**
 * Elevations up the left edge of a drawing, and distances along its bottom.
 * @param {{frame: Frame, unit: string}} props
 */
export function Rulers({ frame, unit }) {
  const { width, height } = frame;
  const [left, low] = frame.world([EDGE, height - EDGE]);
  const [right, high] = frame.world([width - EDGE, EDGE]);
  const levels = ticks(low, high, height / 80);
  const distances = ticks(left, right, width / 110);
  return (
    <g class="tone-muted" aria-hidden="true" font-family={FONT_FAMILY} font-size={FONT_SIZE - 1}>
      <path class="grid" d={levels.map((y) => `M0,${px(frame.y(y))}H${width}`).join("")} />
      <path class="stroke" d={distances.map((x) => `M${px(frame.x(x))},${height}v-4`).join("")} />
      {levels.map((y) => (
        <text x="2" y={px(frame.y(y) - 3)}>
          {figure(y)} {unit}
        </text>
      ))}
      {distances.map((x) => (
        <text x={px(frame.x(x))} y={height - 7} text-anchor="middle">
          {figure(x)} {unit}
        </text>
      ))}
    </g>
  );
}
