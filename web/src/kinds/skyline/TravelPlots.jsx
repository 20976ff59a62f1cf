import { Plot } from "../../drawing/Plot.jsx";
import { axis, brief } from "../../ui/format.js";
import { Pending } from "../../ui/Pending.jsx";
import { LoadPlot } from "./LoadPlot.jsx";

/** @import { Rule } from "../../drawing/Plot.jsx" */
/** @import { Derived } from "../../state/derived.js" */
/** @import { Drawing, Position, Site } from "./types.js" */

const HEIGHTS = { onScreen: 175, onPaper: 160 };

/**
 * Tension and payload against the carriage's place, on the x scale of the drawing above them.
 * @param {{session: Session, site: Site, drawing: Drawing, frame: Frame, position: Position,
 *   payload: Derived, onPick: (x: number) => void, sheet?: boolean}} props
 */
export function TravelPlots({ session, site, drawing, frame, position, payload, onPick, sheet }) {
  /** @type {(...limits: string[]) => Drawing["failing"]} */
  const bands = (...limits) => drawing.failing.filter(({ limit }) => limits.includes(limit));
  const along = (/** @type {string} */ key) => drawing.curve.map((row) => [row.x, row[key]]);
  /** @type {(y: number | null, words: string, tone: Rule["tone"]) => Rule[]} */
  const rule = (y, words, tone) =>
    y === null ? [] : [{ y, label: `${words} ${brief(session, y, "force")}`, tone }];
  /** @type {import("../../drawing/Plot.jsx").Series[]} */
  const inStates = drawing.state_paths.map((path, index) => ({
    name: index ? undefined : "Greatest in each state",
    points: path.map(([x, , tension]) => [x, tension]),
    tone: "load",
    width: 1.2,
  }));
  const shared = {
    alignTo: frame,
    height: sheet ? HEIGHTS.onPaper : HEIGHTS.onScreen,
    onPoint: (/** @type {number} */ x, /** @type {PointerEvent} */ event) =>
      void (event.buttons === 1 && onPick(x)),
  };

  /** @type {{x: number, payload: number | null}[]} */
  const points = payload.value?.points ?? [];

  return (
    <div class="skyline-plots">
      <Plot
        {...shared}
        name="Tension along the travel"
        x={axis(session, "Carriage at", "length")}
        y={axis(session, "Tension", "force")}
        series={[
          { name: "Greatest in the rope", points: along("max_tension"), tone: "cable", width: 2.4 },
          { name: "At A", points: along("tension_a"), tone: "series-3", width: 1.3, dash: "6 3" },
          { name: "At B", points: along("tension_b"), tone: "series-4", width: 1.3, dash: "2 3" },
          ...inStates,
        ]}
        rules={[...rule(site.allowed_tension, "Allowed", "danger"), { x: position.x }]}
        markers={[{ at: [position.x, position.max_tension], tone: "load" }]}
        bands={bands("safety_factor", "breaking_strength")}
      />
      <div class="skyline-study" aria-busy={payload.pending}>
        {points.some((point) => point.payload !== null) && (
          <LoadPlot
            {...{ session, ...shared }}
            name="Payload along the travel"
            words="Payload within the limits"
            rows={points}
            of="payload"
            rules={[...rule(site.load, "Load", "load"), { x: position.x }]}
            bands={bands("safety_factor", "clearance")}
          />
        )}
      </div>
      <Pending derived={payload} label="Finding the payload along the line…" />
    </div>
  );
}
