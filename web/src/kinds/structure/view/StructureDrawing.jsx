import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useWidth } from "../../../drawing/useWidth.js";
import { Viewport } from "../../../drawing/Viewport.jsx";
import { clamp } from "../../../drawing/geometry.js";
import { Dropdown, Segmented } from "../../../ui/controls.jsx";
import { counted } from "../../../ui/format.js";
import { select, selectionOf } from "../shown.js";
import { scalesOf } from "./bands.js";
import { boundsFor, CAMERAS, turned, VIEWS } from "./camera.js";
import { legendOf } from "./Legend.jsx";
import { partAt, Picture } from "./Picture.jsx";
import { shapeOf } from "./shape.js";

/** @import { Camera, Drawing } from "../types.js" */

const MAGNIFIED = [1, 2, 5, 10, 20, 50, 100].map((factor) => [`${factor}`, `Movement ×${factor}`]);
const LABELS = Object.entries({
  forces: "Label forces",
  numbers: "Label numbers",
  names: "Label nodes",
  none: "No labels",
});
/** With more members than this, there are no labels until the user asks for them. */
const MOST_LABELLED = 45;
const PIXELS_PER_LABEL = 20;
/** With more members, the loads and the drawn shape are left out while it turns. */
const MOST_TURNED_WHOLE = 300;
/** On paper nothing can be selected, so up to this many nodes are named all the same. */
const MOST_NAMED = 100;
/** Labels would jump about, so they return once the turning has paused. */
const PAUSE_MS = 200;
/** @type {Record<string, "nodes" | "members">} */
const STEP_KEYS = { n: "nodes", m: "members" };
const AS_DRAWN = { words: "As drawn", bands: [{ name: "drawn", width: 1, members: [] }] };

/**
 * The structure in one case, or as drawn if there is none to show. On a `sheet` nothing moves.
 * @param {{session: Session, drawing: Drawing, shown: import("../shown.js").ShownCase | null,
 *   loads: number[][], sheet?: boolean}} props
 */
export function StructureDrawing({ session, drawing, shown, loads, sheet }) {
  const [element, width] = useWidth();
  const [chosen, setChosen] = useState(/** @type {{name: string, camera: Camera} | null} */ (null));
  const [magnified, setMagnified] = useState(1);
  const [wantedLabels, setLabels] = useState("");
  const [isTurning, setTurning] = useState(false);
  const pause = useRef(/** @type {ReturnType<typeof setTimeout> | undefined} */ (undefined));
  const origin = session.viewOrigin.value;
  useLayoutEffect(() => {
    setChosen(null);
    setMagnified(1);
    setLabels("");
  }, [origin]);

  const { shape, scales } = useMemo(
    () => ({ shape: shapeOf(drawing, shown, magnified), scales: scalesOf(drawing, shown) }),
    [drawing, shown?.figures, magnified],
  );
  const usual = shape.plane ?? "orbit";
  const { name, camera } = chosen ?? { name: usual, camera: CAMERAS[usual] };
  const isFew = drawing.members.length <= Math.min(MOST_LABELLED, width / PIXELS_PER_LABEL);
  const crowded = drawing.nodes.length <= (sheet ? MOST_NAMED : 20) ? "names" : "none";
  const labels = wantedLabels || (!isFew ? crowded : shown ? "forces" : "numbers");
  const hasMoved = shown && magnified * shown.figures.max_move > 1.5e-3 * shape.box.size;
  const notes = magnified > 1 ? [{ words: `Movement ×${magnified}`, bands: [] }] : [];
  const legend = legendOf(session, [...scales, ...(hasMoved ? [AS_DRAWN] : []), ...notes], width);
  const bounds = boundsFor(shape.points, shape.box.centre, camera);
  const side = width < 500 ? 22 : 56;
  const top = labels === "none" || loads.length === 0 ? 36 : 64;
  const margin = {
    left: side,
    right: side,
    top,
    bottom: (name === "orbit" ? 44 : 68) + legend.height,
  };
  const tallest = sheet ? 400 : clamp(innerHeight - 380, 340, 620);
  // The height suits the view as it starts, or the page would move while the user turns it.
  const start = useMemo(
    () => boundsFor(shape.points, shape.box.centre, CAMERAS[name]),
    [shape, name],
  );
  const slope = (start.y1 - start.y0) / (start.x1 - start.x0 || Number.MIN_VALUE);
  const needed = slope * (width - 2 * side) + top + margin.bottom;
  const subject = { session, drawing, shape, scales, camera, loads, forces: shown?.forces ?? null };

  /** @param {number} dx @param {number} dy */
  function turn(dx, dy) {
    setChosen((last) => ({ name: "orbit", camera: turned(last?.camera ?? camera, dx, dy) }));
    setTurning(true);
    clearTimeout(pause.current);
    pause.current = setTimeout(() => setTurning(false), PAUSE_MS);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown({ key, target, shiftKey, ctrlKey, metaKey, altKey }) {
    if (!(target instanceof SVGElement) || ctrlKey || metaKey || altKey) return;
    if (key === "Escape") select(session, null);
    const list = STEP_KEYS[key.toLowerCase()];
    if (!list) return;
    const selected = selectionOf(session).peek();
    const from = selected?.list === list ? selected.index : shiftKey ? 0 : -1;
    const count = drawing[list].length;
    select(session, { list, index: (from + (shiftKey ? count - 1 : 1)) % count });
  }

  const tools = (
    <>
      <Segmented
        label="View"
        value={name}
        options={VIEWS}
        onChange={(wanted) => setChosen({ name: wanted, camera: CAMERAS[wanted] })}
      />
      <Dropdown
        aria-label="Labels"
        value={labels}
        options={shown ? LABELS : LABELS.slice(1)}
        onChange={setLabels}
      />
      {shown && (
        <Dropdown
          aria-label="Scale of movement"
          value={magnified}
          options={MAGNIFIED}
          onChange={(factor) => setMagnified(Number(factor))}
        />
      )}
    </>
  );

  return (
    <div class="structure-drawing" ref={element} onKeyDown={onKeyDown}>
      <Viewport
        name="Drawing"
        description={
          `A structure of ${counted(drawing.nodes.length, "node")} and ` +
          `${counted(drawing.members.length, "member")}. ` +
          "The keys N and M select each node and each member in turn."
        }
        {...{ bounds, margin, tools }}
        height={() => clamp(needed, name === "orbit" ? 320 : 200, tallest)}
        subject={useMemo(() => ({}), [origin, name])}
        still={sheet}
        onTurn={sheet || (shape.plane && name !== "orbit") ? undefined : turn}
        onClick={
          sheet ? undefined : (pixel, frame) => select(session, partAt(subject, frame, pixel))
        }
      >
        {(frame) => (
          <Picture
            {...subject}
            {...{ frame, legend }}
            selects={!sheet}
            sketch={isTurning && drawing.members.length > MOST_TURNED_WHOLE}
            labels={isTurning ? "none" : labels}
          />
        )}
      </Viewport>
    </div>
  );
}
