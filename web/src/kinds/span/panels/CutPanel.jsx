import { useEffect } from "preact/hooks";
import { ReportTable } from "../../../report/ReportTable.jsx";
import { useDerived } from "../../../state/derived.js";
import { unitLabel } from "../../../state/units.js";
import { TextInput } from "../../../ui/controls.jsx";
import { Figure } from "../../../ui/Figure.jsx";
import { figureText } from "../../../ui/format.js";
import { Pending } from "../../../ui/Pending.jsx";
import { boundsOf } from "../../../drawing/frame.js";
import { Scene } from "../../../drawing/Scene.jsx";
import { cutAt, cutOf } from "../drawing/cut.js";
import { freeBodyScene, polygonScene, triangleScene } from "../drawing/forces.js";
import { wordingOf } from "../drawing/wording.js";
import { Viewport } from "../../../drawing/Viewport.jsx";
import "../drawing/span.css";

/** @import {Frame} from "../../../drawing/frame.js" */

const AT_FIRST = { share: 0.65 };

/**
 * @param {{name: string, points: number[][], margin: number[], height?: number, relief?: number,
 *   scene: (frame: Frame) => import("../drawing/types.js").Part, children: Children}} props
 */
function Diagram({ name, points, margin, height = 250, relief, scene, children }) {
  const [left, right, above] = margin;
  const bounds = boundsOf(points);
  return (
    <section>
      <h3>{name}</h3>
      <Viewport
        name={name}
        bounds={bounds}
        relief={relief ?? bounds.y1 - bounds.y0}
        margin={{ left, right, top: above, bottom: above }}
        height={() => height}
        still
      >
        {(frame) => <Scene frame={frame} {...scene(frame)} />}
      </Viewport>
      <p class="hint">{children}</p>
    </section>
  );
}

/** @param {{session: Session}} props */
function ForcePolygon({ session }) {
  const enabled = session.solution.value?.loads.some((/** @type {any} */ load) => "x" in load);
  const params = { solution: session.chosen.value };
  const polygon = useDerived(session, "span.force_polygon", params, { enabled }).value;
  if (!enabled || !polygon) return null;
  return (
    <Diagram
      name="Force polygon"
      points={[[0, 0], ...polygon.corners]}
      margin={[84, 50, 28]}
      height={270}
      scene={(frame) => polygonScene(frame, polygon, wordingOf(session))}
    >
      {session.lettered("The loads are laid head to tail from {A} to {B}. ")}
      {polygon.steps.some((/** @type {any} */ step) => !step.load) &&
        "What the cable carries between them is in grey. "}
      Each ray from the pole is parallel to the cable beside a load, and as long as the tension
      there.
    </Diagram>
  );
}

/** The cable cut at a point: the forces on the piece from A, and how they balance. @param {{session: Session}} props */
export function CutPanel({ session }) {
  const chosenPlace = cutOf(session);
  useEffect(
    () => void (chosenPlace || cutAt(session, AT_FIRST)),
    [chosenPlace, session.viewOrigin.value],
  );
  const place = chosenPlace ?? AT_FIRST;
  const { outline, relief } = session.view.value?.shapes[session.chosen.value] ?? { outline: [] };
  const derived = useDerived(session, "span.free_body", {
    solution: session.chosen.value,
    ...place,
  });
  const body = derived.value;
  const words = wordingOf(session);
  const { force, length } = session.resultUnits.value;
  const turn = figureText(session, { value: Math.abs(body?.couple), unit: `${force}·${length}` });
  const couple = `${turn}, ${body?.couple > 0 ? "anticlockwise" : "clockwise"}`;
  const share = "share" in place ? place.share : (body?.point.share ?? 0);
  const typed = "x" in place;
  const fault = typed && derived.error?.path === "x" ? derived.error.message : undefined;
  const x = body && figureText(session, { value: body.point.x, dimension: "length", bare: true });
  /** @type {(key: string, dimension: Dimension) => Children} */
  const figure = (key, dimension) => (
    <b data-cut={key}>
      <Figure value={body.point[key]} dimension={dimension} />
    </b>
  );

  return (
    <div class="stack">
      <div class="cut-place">
        <label>
          Slide the cut, or point at the cable
          <input
            type="range"
            min="0"
            max="1"
            step="0.005"
            value={share}
            onInput={(event) => cutAt(session, { share: event.currentTarget.valueAsNumber })}
          />
        </label>
        <TextInput
          label="Cut at x"
          path="choice.cut"
          unit={unitLabel(session.resultUnits.value, "length")}
          value={typed ? `${place.x}` : (x ?? "")}
          fault={fault}
          onInput={(text) => cutAt(session, { x: text })}
        />
      </div>
      {!fault && <Pending derived={derived} />}
      {body && (
        <>
          <p>
            At x = {figure("x", "length")}, y = {figure("y", "length")}, which is{" "}
            {figure("s", "length")} of cable from {words.letters[0]}, the slope is{" "}
            {figure("angle", "angle")} and the tension is {figure("tension", "force")}.
          </p>
          <div class="picture-grid">
            <Diagram
              name="Free-body diagram"
              relief={relief}
              points={[...outline, ...body.forces.map((/** @type {any} */ force) => force.at)]}
              margin={[58, 58, 70]}
              scene={(frame) => freeBodyScene(frame, body, outline, words)}
            >
              A cable can only pull along itself.{" "}
              {body.couple
                ? `W is all else that acts on the piece, taken together. Its parts nearly cancel, and it comes with a couple of ${couple}.`
                : "W is all else that acts on the piece, taken together on its line of action."}
            </Diagram>
            <Diagram
              name="Force triangle"
              points={body.triangle}
              margin={[92, 40, 36]}
              scene={(frame) => triangleScene(frame, body, words)}
            >
              The piece is at rest, so the three forces, laid head to tail, close. H is the
              horizontal part of T.
            </Diagram>
            <ReportTable session={session} table={body.balance} />
            <ForcePolygon session={session} />
          </div>
        </>
      )}
    </div>
  );
}
