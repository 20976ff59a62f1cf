import { useLayoutEffect } from "preact/hooks";
import { useDerived } from "../../../state/derived.js";
import { figureText } from "../../../ui/format.js";
import { clamp, pair } from "../../../drawing/geometry.js";
import { ARROW_KEYS } from "../../../drawing/Viewport.jsx";
import { cutAt, cutOf } from "./cut.js";

/** @import {ReadonlySignal, Signal} from "@preact/signals" */
/** @typedef {Record<string, number> | null} Reading the cable's state at the cut, from Python */

/** @type {[key: string, name: string, dimension: Dimension][]} */
const READINGS = [
  ["x", "x", "length"],
  ["y", "y", "length"],
  ["s", "s", "length"],
  ["angle", "slope", "angle"],
  ["tension", "tension", "force"],
];
const KEY_STEP = 0.01;

/** @param {Session} session @param {Record<string, number>} reading */
const inWords = (session, reading) =>
  READINGS.map(([key, name, dimension]) => ({
    key,
    name,
    figure: figureText(session, { value: reading[key], dimension }),
  }));

/**
 * The line under the drawing: the cable's state where it is pointed at, or else a hint. It asks
 * Python itself and passes the reading on, so that pointing does not lay out the drawing again.
 * While a handle `isHeld` it rests, or each step of the drag would take a second call and frame.
 * @param {{session: Session, reading: Signal<Reading>, note: ReadonlySignal<string>,
 *   isHeld: ReadonlySignal<boolean>, hint: string}} props
 */
export function Readout({ session, reading, note, isHeld, hint }) {
  const place = isHeld.value ? null : cutOf(session);
  const params = { solution: session.chosen.value, ...place };
  const { value } = useDerived(session, "span.point", params, { enabled: place !== null });
  const point = place && value;
  useLayoutEffect(() => void (reading.value = point), [point]);
  return (
    <p class="drawing-readout">
      <span role="status">{note.value}</span>
      {!note.value && !point && hint}
      {!note.value &&
        point &&
        inWords(session, point).map(({ key, name, figure }) => (
          <span>
            {name} <b data-cut={key}>{figure}</b>{" "}
          </span>
        ))}
    </p>
  );
}

/**
 * The mark of the cut on the cable. The arrow keys move it, and Enter adds a load there.
 * @param {{session: Session, frame: Frame, reading: ReadonlySignal<Reading>, onAdd?: () => void}} props
 */
export function CutMark({ session, frame, reading, onAdd }) {
  const [place, point] = [cutOf(session), reading.value];
  const share = place && "share" in place ? place.share : (point?.share ?? 0.5);

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const [right, down] = ARROW_KEYS[event.key] ?? [0, 0];
    const now = cutOf(session);
    const from = now && "share" in now ? now.share : share;
    const steps = Math.round(from / KEY_STEP) + (right - down) * (event.shiftKey ? 10 : 1);
    const to = right || down ? steps * KEY_STEP : { Home: 0, End: 1 }[event.key];
    if (event.key === "Enter") onAdd?.();
    else if (to === undefined) return;
    else cutAt(session, { share: clamp(to, 0, 1) });
    event.preventDefault();
  }

  const words = point && inWords(session, point).map(({ name, figure }) => `${name} ${figure}`);
  return (
    <g
      class={point ? "cut-mark" : "cut-mark unset"}
      transform={`translate(${pair(point ? frame.at(point.x, point.y) : frame.at(0, 0))})`}
      data-part="cut"
      data-screen-only
      role="slider"
      tabindex={0}
      aria-label={onAdd ? "Point on the cable. Enter adds a load here" : "Point on the cable"}
      aria-valuenow={Math.round(share * 100)}
      aria-valuetext={words?.join(", ")}
      onFocus={() => place || cutAt(session, { share })}
      onKeyDown={onKeyDown}
    >
      <circle class="cut-focus" r="11" />
      <circle r="4.5" />
    </g>
  );
}
