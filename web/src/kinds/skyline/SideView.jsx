import { max } from "d3-array";
import { useState } from "preact/hooks";
import { boundsOf } from "../../drawing/frame.js";
import { boxAround, clamp } from "../../drawing/geometry.js";
import { Handle } from "../../drawing/Handle.jsx";
import { Legend } from "../../drawing/Legend.jsx";
import { Rulers } from "../../drawing/Rulers.jsx";
import { Scene } from "../../drawing/Scene.jsx";
import { footOf } from "../../drawing/TowerGrips.jsx";
import { Viewport } from "../../drawing/Viewport.jsx";
import { useDerived } from "../../state/derived.js";
import { Figure } from "../../ui/Figure.jsx";
import { brief } from "../../ui/format.js";
import { Pending } from "../../ui/Pending.jsx";
import * as picture from "./picture.js";
import { SystemPlot } from "./systems/SystemPlot.jsx";
import { TowerHandles } from "./TowerHandles.jsx";
import { TravelPlots } from "./TravelPlots.jsx";

/** @import { Carriage, Drawing, Position, Site } from "./types.js" */

const MARGIN = { left: 58, right: 24, top: 30, bottom: 52 };
// On paper, the drawing and its plots must share the first page.
const HEIGHTS = { least: 290, most: 430, onPaper: 300 };
const CARRIAGE = {
  line: "Skyline",
  mover: "Carriage",
  hint: "Drag the carriage, or a tower by its rings.",
};
const RIDER = {
  line: "Zip line",
  mover: "Rider",
  hint: "Drag the rider, or a tower by its rings.",
};

/**
 * The line over its ground, with a carriage to drag and the plots that follow it.
 * @param {{session: Session, site: Site, drawing: Drawing, solution: Solution, readOnly?: boolean,
 *   conceal?: boolean, sheet?: boolean}} props
 */
export function SideView({ session, site, drawing, solution, readOnly, conceal, sheet }) {
  const [dragging, setDragging] = useState(false);
  const { carriage, moved, moveTo, derived } = useCarriage(session, site, drawing);
  const { position } = carriage;
  const isStanding = site.system === "standing";
  const words = site.system === "zip" ? RIDER : CARRIAGE;
  const mover = words.mover;
  const limited = isStanding && (site.allowed_tension !== null || site.required_clearance !== null);
  // The study would hold up the drag's own solves, so it waits for the drop.
  const payload = useDerived(
    session,
    "skyline.payload",
    { solution: session.chosen.value },
    { enabled: limited && !conceal && !dragging },
  );
  const bounds = boundsOf([
    ...site.ground,
    ...site.towers.map(({ x, y }) => [x, y]),
    ...site.clearance_line,
    ...drawing.empty_rope,
    ...drawing.curve.map(({ x, y }) => [x, y - site.load_height]),
  ]);
  const [wide, high] = [bounds.x1 - bounds.x0, bounds.y1 - bounds.y0];
  /** @type {picture.Show} */
  const show = (value, dimension) => brief(session, value, dimension);

  /** @param {Frame} frame */
  function layers(frame) {
    const ground = picture.groundLayer(frame, site);
    const line = picture.lineLayer(frame, site, drawing, show);
    if (conceal) return picture.stacked(ground, line);
    return picture.stacked(
      ground,
      picture.travelLayer(frame, site, drawing),
      picture.failingLayer(frame, drawing),
      picture.placesLayer(frame, restsOf(solution), "rest"),
      picture.carriageLayer(frame, site, carriage, show(position.payload ?? site.load, "force")),
      line,
    );
  }

  return (
    <Viewport
      name={words.line}
      description={conceal ? undefined : solution.verdict.headline}
      bounds={bounds}
      margin={MARGIN}
      height={(width) => {
        const drawn = ((width - MARGIN.left - MARGIN.right) * high) / wide;
        return clamp(
          drawn + MARGIN.top + MARGIN.bottom,
          HEIGHTS.least,
          sheet ? HEIGHTS.onPaper : HEIGHTS.most,
        );
      }}
      relief={Math.min(high / 3, max(site.towers, ({ height }) => height) || Infinity)}
      subject={session.origin.value}
      still={readOnly}
      tools={
        moved ? (
          <button type="button" onClick={() => moveTo(null)}>
            To the worst place
          </button>
        ) : (
          <span class="hint">{words.hint}</span>
        )
      }
      below={(frame) =>
        !conceal && (
          <>
            <Legend styles={legendOf(site, drawing)} />
            {!sheet && <Readout {...{ site, position, mover }} worst={!moved} />}
            {derived.error && <Pending derived={derived} />}
            {isStanding ? (
              <TravelPlots
                {...{ session, site, drawing, frame, position, sheet }}
                payload={limited ? payload : { ...payload, value: null, error: null }}
                onPick={moveTo}
              />
            ) : (
              <SystemPlot {...{ session, site, drawing, frame, position }} onPick={moveTo} />
            )}
          </>
        )
      }
    >
      {(frame) => (
        <>
          <Rulers frame={frame} unit={session.resultUnits.value.length} />
          <Scene
            frame={frame}
            {...layers(frame)}
            reserved={
              readOnly ? [] : site.towers.map((tower) => boxAround(footOf(frame, tower), 10))
            }
          />
          {!readOnly && <TowerHandles {...{ session, site, frame }} onDragging={setDragging} />}
          {!sheet && !conceal && (
            <Handle
              frame={frame}
              at={[position.x, position.y]}
              axes="x"
              name={mover}
              part="carriage"
              value={`at ${show(position.x)}, tension ${show(position.max_tension, "force")}`}
              onDrag={({ x }) => moveTo(x)}
            />
          )}
        </>
      )}
    </Viewport>
  );
}

/**
 * The carriage rests at the worst place until it is moved. That changes the view, not the document.
 * @param {Session} session
 * @param {Site} site
 * @param {Drawing} drawing
 */
function useCarriage(session, { travel }, drawing) {
  const origin = session.origin.value;
  const unit = session.resultUnits.value.length;
  const [place, setPlace] = useState({ x: /** @type {number | null} */ (null), origin, unit });
  const x = place.origin === origin && place.unit === unit ? place.x : null;
  const derived = useDerived(
    session,
    "skyline.carriage",
    { x, solution: session.chosen.value },
    { enabled: x !== null, background: false },
  );
  return {
    /** @type {Carriage} */
    carriage: (x !== null && derived.value) || drawing.carriage,
    moved: x !== null,
    derived,
    moveTo: (/** @type {number | null} */ to) =>
      setPlace({ x: to === null ? null : clamp(to, travel.from, travel.to), origin, unit }),
  };
}

/** Where a zip line's riders come to rest short of the end. @param {Solution} solution */
const restsOf = ({ riders = {} }) =>
  Object.entries(riders)
    .filter(([, rider]) => !rider.reaches_end)
    .map(([name, { rest_x: x, rest_y: y }]) => ({ x, y, text: `The ${name} rests` }));

/** @param {Site} site @param {Drawing} drawing */
function legendOf(site, drawing) {
  const shown = {
    rope: true,
    empty: drawing.empty_rope.length,
    path: true,
    other: drawing.other_curve,
    states: drawing.state_paths.length,
    clearance: site.clearance_line.length,
    haul: site.hold === "haul_line",
    failing: drawing.failing.length,
  };
  return /** @type {(keyof typeof shown)[]} */ (Object.keys(shown))
    .filter((key) => shown[key])
    .map((key) => ({
      ...picture.STYLES[key],
      name: picture.NAMES[site.system][key] ?? picture.STYLES[key].name,
    }));
}

/** @type {[key: string, words: string, dimension: Dimension][]} */
const READOUT = [
  ["payload", "Greatest payload", "force"],
  ["max_tension", "Greatest tension", "force"],
  ["clearance", "Clearance", "length"],
  ["deflection", "Deflection below the chord", "length"],
  ["deflection_below_support", "Below the lower support", "length"],
  ["haul_tension", "Haul line", "force"],
  ["haulback_tension", "Haulback", "force"],
];

/** @param {{site: Site, position: Position, mover: string, worst: boolean}} props */
function Readout({ site, position, mover, worst }) {
  const applies = (/** @type {string} */ key) =>
    key.startsWith("haul") ? position[key] > 0 : (position[key] ?? null) !== null;
  return (
    <dl class="skyline-readout">
      <div>
        <dt class="hint">{worst ? `${mover} at the worst place` : `${mover} at`}</dt>
        <dd data-carriage="x">
          <Figure value={position.x} dimension="length" />
        </dd>
      </div>
      {READOUT.filter(([key]) => applies(key)).map(([key, words, dimension]) => (
        <div>
          <dt class="hint">
            {key === "haul_tension" ? (picture.NAMES[site.system].haul ?? words) : words}
          </dt>
          <dd data-carriage={key}>
            <Figure value={position[key]} dimension={dimension} capacity={key === "payload"} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
