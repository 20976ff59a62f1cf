import { Plot } from "../../../drawing/Plot.jsx";
import { axis, brief } from "../../../ui/format.js";
import { LoadPlot } from "../LoadPlot.jsx";

/** @import { Drawing, Position, Site } from "../types.js" */

/**
 * The payload or the riders' clearance along the line, on the x scale of the drawing above.
 * @param {{session: Session, site: Site, drawing: Drawing,
 *   frame: Frame, position: Position,
 *   onPick: (x: number) => void}} props
 */
export function SystemPlot({ session, site, drawing, frame, position, onPick }) {
  const shared = {
    alignTo: frame,
    height: 170,
    bands: drawing.failing,
    onPoint: (/** @type {number} */ x, /** @type {PointerEvent} */ event) =>
      void (event.buttons === 1 && onPick(x)),
  };
  if (site.system !== "zip") {
    const label = `Load ${brief(session, site.load, "force")}`;
    return (
      <div class="skyline-plots">
        <LoadPlot
          {...{ session, ...shared }}
          name="Payload along the travel"
          words="Payload within the limits"
          rows={drawing.curve}
          of="payload"
          rules={[{ y: site.load, label, tone: "load" }, { x: position.x }]}
        />
      </div>
    );
  }
  const [key, words, dimension, limit] = site.ground.length
    ? /** @type {const} */ (["clearance", "Clearance", "length", site.required_clearance])
    : /** @type {const} */ (["max_tension", "Tension", "force", site.allowed_tension]);
  const along = (/** @type {Position[]} */ curve = []) => curve.map((row) => [row.x, row[key]]);
  const label = `Limit ${brief(session, limit, dimension)}`;
  return (
    <div class="skyline-plots">
      <Plot
        {...shared}
        name={`${words} along the ride`}
        x={axis(session, "Rider at", "length")}
        y={axis(session, words, dimension)}
        series={[
          { name: "Heaviest rider", points: along(drawing.curve), tone: "load" },
          { name: "Lightest rider", points: along(drawing.other_curve), tone: "reaction" },
        ]}
        rules={[
          ...(limit === null ? [] : [{ y: limit, label, tone: /** @type {const} */ ("danger") }]),
          { x: position.x },
        ]}
      />
    </div>
  );
}
