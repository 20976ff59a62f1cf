import { signal, useSignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { roundTo } from "../../../drawing/frame.js";
import { boxAround, clamp } from "../../../drawing/geometry.js";
import { curve } from "../../../drawing/marks.js";
import { Scene } from "../../../drawing/Scene.jsx";
import { isFolded } from "../../../results/shapes.js";
import { cutAt } from "./cut.js";
import { withLoad } from "../rig/edits.js";
import { distanceNear, handlesOf } from "./handles.js";
import { DragHandles, matchesDrawing } from "./DragHandles.jsx";
import { CutMark, Readout } from "./Pointer.jsx";
import { spanLayout, spanScene } from "./scene.js";
import { describe, wordingOf } from "./wording.js";
import { Viewport } from "../../../drawing/Viewport.jsx";
import "./span.css";

/** How near the cable, in pixels, the pointer reads it, and a click adds a load. */
const READING_REACH = 30;
const CLICK_REACH = 8;
/** For a mouse, and for a finger. */
const HINTS = {
  edit: [
    "Drag the rings. Point at the cable to read it, click to add a load.",
    "Drag the rings. Tap the cable to read it, or to choose the place for a load.",
  ],
  read: ["Point at the cable to read it.", "Tap the cable to read it."],
};

/** Shared, so that the printed drawing has them too. */
const showsTensions = signal(false);

/**
 * The span to scale, with its supports, loads and dimensions, to point at and to drag.
 * @param {object} props
 * @param {Session} props.session
 * @param {boolean} [props.readOnly] nothing in the drawing changes the document
 * @param {boolean} [props.still] a picture only, as on paper
 */
export function SpanDrawing({ session, readOnly = false, still = false }) {
  const note = useSignal("");
  const isHeld = useSignal(false);
  // A finger cannot hover, so its tap reads the cable and the button adds the load.
  const lastWasTouch = useRef(false);
  const reading = useSignal(/** @type {import("./Pointer.jsx").Reading} */ (null));
  /** While A is dragged, where B was: the drawing keeps B still although A is the origin. */
  const [farEnd, setFarEnd] = useState(/** @type {Point | null} */ (null));
  const [origin, unit] = [session.viewOrigin.value, session.resultUnits.value.length];
  const subject = useMemo(() => ({}), [origin, unit]);
  useLayoutEffect(() => void (note.value = ""), [subject]);

  const [view, solution, chosen] = [
    session.view.value,
    session.solution.value,
    session.chosen.value,
  ];
  if (!view?.shapes || !solution) return null;
  const words = wordingOf(session);
  const [editable, readable] = [!readOnly && !still, !words.conceal && !still];
  const { outline, new_load: newLoad } = view.shapes[chosen];
  const { span, rise, unstretched_length: length } = solution;
  const withTensions = showsTensions.value && !words.conceal;
  const say = (/** @type {string} */ text) => void (note.value = text);
  const choose = still
    ? undefined
    : (/** @type {number} */ index) => void (session.chosen.value = index);

  /** @param {{x: number, s: number} | Record<string, number>} point @param {number} step */
  function addLoad({ x, s }, step) {
    if (!matchesDrawing(session))
      return say("The drawing is out of date. Mend the form first, or undo.");
    const place =
      span > 0
        ? { x: clamp(roundTo(x, step), 0, span) }
        : { s: Math.min(roundTo(s, step), length) };
    const load = { type: "point", ...place, down: newLoad };
    session.update((document) => withLoad(document, load, session));
    say(`Added a load of ${words.result(newLoad, "force")}. Drag it, or change it in the form.`);
  }
  const addAtCut = () =>
    addLoad(
      reading.peek() ?? { x: span / 2, s: length / 4 },
      10 ** Math.floor(Math.log10((span || length) / 200)),
    );

  /** @param {Point} pixel @param {Frame} frame @param {MouseEvent} event */
  function onPoint(pixel, frame, event) {
    const near = distanceNear(frame, outline, pixel);
    const onHandle = /** @type {Element} */ (event.target).closest(".handle");
    if (near.pixels > READING_REACH || (onHandle && note.peek())) return;
    say("");
    cutAt(session, { share: clamp(near.s / length, 0, 1) });
  }

  /** @param {Point} pixel @param {Frame} frame @param {MouseEvent} event */
  function onClick(pixel, frame, event) {
    const near = distanceNear(frame, outline, pixel);
    const other = /** @type {Element} */ (event.target).getAttribute("data-choose");
    if (other && near.pixels > distanceNear(frame, view?.shapes[other].outline, pixel).pixels) {
      choose?.(Number(other));
    } else if (editable && near.pixels <= CLICK_REACH && !lastWasTouch.current) {
      addLoad(near, frame.step(0, 2));
    } else if (readable) {
      cutAt(session, null);
      onPoint(pixel, frame, event);
    }
  }

  /** @param {Frame} fitted */
  function draw(fitted) {
    if (!view) return null;
    const frame = farEnd ? fitted.from(farEnd[0] - span, farEnd[1] - rise) : fitted;
    const scene = spanScene(frame, view, chosen, words, choose, withTensions);
    const handles = editable ? handlesOf(scene, view) : [];
    const reserved = handles.map(({ at, pixel }) => boxAround(pixel ?? frame.at(...at), 6));
    return (
      <>
        {choose &&
          view.shapes.map(
            (/** @type {any} */ shape, /** @type {number} */ index) =>
              !isFolded(session, index) && (
                <path
                  class={
                    index === chosen
                      ? editable
                        ? "click-path adds"
                        : "click-path reads"
                      : "click-path"
                  }
                  d={curve(frame, shape.outline).stroke}
                  data-choose={index === chosen ? undefined : index}
                  data-screen-only
                />
              ),
          )}
        <Scene frame={frame} marks={scene.marks} labels={scene.labels} reserved={reserved} />
        <DragHandles
          session={session}
          frame={frame}
          handles={handles}
          say={say}
          onHold={(part) => {
            isHeld.value = part !== null;
            setFarEnd(part === "support-a" ? [span, rise] : null);
          }}
        />
        {readable && (
          <CutMark
            session={session}
            frame={frame}
            reading={reading}
            onAdd={editable ? addAtCut : undefined}
          />
        )}
      </>
    );
  }

  const hint = HINTS[editable ? "edit" : "read"][Number(matchMedia("(hover: none)").matches)];
  const tools = (
    <>
      {editable && (
        <button type="button" onClick={addAtCut}>
          Add a load
        </button>
      )}
      {readable && (
        <button
          type="button"
          aria-pressed={withTensions}
          onClick={() => void (showsTensions.value = !withTensions)}
        >
          Tensions
        </button>
      )}
      {readable && <Readout {...{ session, reading, note, isHeld, hint }} />}
    </>
  );
  return (
    <div
      class="span-drawing"
      onPointerDownCapture={(event) => void (lastWasTouch.current = event.pointerType === "touch")}
    >
      <Viewport
        name="Drawing of the cable"
        description={describe(solution, words)}
        {...spanLayout(view, chosen)}
        subject={subject}
        still={still}
        tools={tools}
        onPoint={readable ? onPoint : undefined}
        onClick={still ? undefined : onClick}
      >
        {draw}
      </Viewport>
    </div>
  );
}
