/** Plots of a load along the line. Beside a tower it has no bound, so they are cut off. */

import { max, quantile } from "d3-array";
import { Plot } from "../../drawing/Plot.jsx";
import { axis } from "../../ui/format.js";

/** @import { Site } from "./types.js" */

/** The axis ends at so many times a load that is low among the rest. */
const RANGE = 3;

/**
 * The curve breaks at each tower. `rows` have the load under the key `of`, or null.
 * @param {{session: Session, rows: Record<string, any>[], of: string, words: string, tone?: Tone}
 *   & Omit<Parameters<typeof Plot>[0], "x" | "y" | "series">} props
 */
export function LoadPlot({ session, rows, of, words, tone = "safe", ...plot }) {
  /** @type {Site} */
  const site = session.view.value?.scene;
  const { towers, load } = site;
  const loads = rows.flatMap((row) => row[of] ?? []);
  const low = Math.max(quantile(loads, 0.25) ?? 0, load);
  const top = 1.1 * Math.min(RANGE * low || Infinity, Math.max(max(loads) ?? 0, load)) || 1;
  /** @type {[number, number | null][]} */
  const samples = rows.map((row) => [row.x, row[of]]);
  for (const { x } of towers.slice(1, -1)) samples.push([x, null]);
  samples.sort(([a], [b]) => a - b);
  return (
    <Plot
      {...plot}
      x={axis(session, "Carriage at", "length")}
      y={{ ...axis(session, words, "force"), domain: [0, top] }}
      series={[{ points: cutOff(samples, top), tone }]}
    />
  );
}

/**
 * Ends a curve where it passes `top`, and takes it up again where it comes back.
 * @param {[number, number | null][]} points
 * @param {number} top
 */
const cutOff = (points, top) =>
  points.flatMap(([x, y], index) => {
    const [x0, y0] = points[index - 1] ?? [x, null];
    const here = [x, y !== null && y > top ? null : y];
    if (y === null || y0 === null || y > top === y0 > top) return [here];
    return [[x0 + ((x - x0) * (top - y0)) / (y - y0), top], here];
  });
