import { useContext, useEffect, useRef } from "preact/hooks";
import { roundTo } from "./frame.js";
import { minus, pair, px } from "./geometry.js";
import { ARROW_KEYS, HoldScale } from "./Viewport.jsx";

/**
 * @typedef {object} Move
 * @property {number} x where the dragged thing now is, rounded to what the pointer can tell apart;
 *   exactly its old value while it has not moved that way
 * @property {number} y
 * @property {Point} from where it was when the drag began
 * @property {string} merge the same for a whole drag, so that it is one step to undo
 *
 * @typedef {object} Gesture
 * @property {Frame} frame
 * @property {Point} from
 * @property {string} merge
 * @property {Point} steps arrow keys pressed so far
 * @property {Point | null} press where the pointer went down
 * @property {boolean} moved
 * @property {number} [timer]
 */

/** A hand that moves along one axis strays by a few pixels on the other. */
const STRAY = 3;
const KEY_PIXELS = 8;
/** Key presses that follow each other within so many milliseconds are one drag. */
const KEY_PAUSE = 900;

/** In the window, so that a notice that shifts the page does not move the drag. @param {PointerEvent} event @returns {Point} */
const pixelOf = (event) => [event.clientX, event.clientY];

/**
 * Something in a Viewport that can be dragged by mouse, touch or arrow keys (Shift: larger steps).
 * @param {object} props
 * @param {Frame} props.frame
 * @param {Point} props.at where the thing is, in the problem's coordinates
 * @param {Point} [props.pixel] where to draw the handle, if not at the thing
 * @param {Point} [props.stem] the far end of a line that can be dragged as well
 * @param {string} props.name
 * @param {string} props.value its place in words, for screen readers
 * @param {"x" | "y" | "xy" | "none"} [props.axes]
 * @param {string} [props.part] written to `data-handle`
 * @param {() => void} [props.onStart]
 * @param {(move: Move) => void} props.onDrag
 * @param {(merge: string) => void} [props.onEnd]
 * @param {() => void} [props.onDelete]
 */
export function Handle(props) {
  const { frame, at, name, axes = "xy" } = props;
  const hold = useContext(HoldScale);
  const gesture = useRef(/** @type {Gesture | null} */ (null));
  const latest = useRef(props);
  latest.current = props;

  function end() {
    const ended = gesture.current;
    if (!ended) return;
    clearTimeout(ended.timer);
    gesture.current = null;
    hold(false);
    latest.current.onEnd?.(ended.merge);
  }
  useEffect(() => end, []);

  /** @param {Point | null} press */
  function begin(press) {
    end();
    hold(true);
    props.onStart?.();
    const merge = `drag ${performance.now()} ${name}`;
    gesture.current = { frame, from: at, merge, steps: [0, 0], press, moved: false };
    return gesture.current;
  }

  /** @param {Gesture} drag @param {Point} shift in pixels @param {number} grain in pixels */
  function move(drag, shift, grain) {
    const [x, y] = /** @type {const} */ ([0, 1]).map((axis) => {
      if (!axes.includes("xy"[axis]) || shift[axis] === 0) return drag.from[axis];
      const change = ((axis ? -1 : 1) * shift[axis]) / drag.frame.scale[axis];
      return roundTo(drag.from[axis] + change, drag.frame.step(axis, grain));
    });
    if (!drag.moved && x === drag.from[0] && y === drag.from[1]) return;
    drag.moved = true;
    props.onDrag({ x, y, from: drag.from, merge: drag.merge });
  }

  /** @param {PointerEvent} event */
  function onPointerDown(event) {
    if (event.button !== 0 || !event.isPrimary) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    begin(pixelOf(event));
  }

  /** @param {PointerEvent} event */
  function onPointerMove(event) {
    const drag = gesture.current;
    if (!drag?.press || !event.isPrimary) return;
    event.stopPropagation();
    const [dx, dy] = minus(pixelOf(event), drag.press).map((d) => (Math.abs(d) > STRAY ? d : 0));
    move(drag, [dx, dy], 1);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const toward = !(event.ctrlKey || event.metaKey || event.altKey) && ARROW_KEYS[event.key];
    if (!toward) {
      if (event.key !== "Shift") end();
      if (props.onDelete && (event.key === "Delete" || event.key === "Backspace")) {
        // The handle is about to go, and the keyboard's place must not go with it.
        const picture = /** @type {Element} */ (event.currentTarget).closest(".picture");
        /** @type {SVGElement | null} */ (picture)?.focus();
        props.onDelete();
      }
      return;
    }
    event.preventDefault();
    const drag = gesture.current ?? begin(null);
    const [dx, dy] = /** @type {const} */ ([0, 1]).map((axis) => {
      drag.steps[axis] += toward[axis] * (event.shiftKey ? 5 : 1);
      return drag.steps[axis] * drag.frame.step(axis, KEY_PIXELS) * drag.frame.scale[axis];
    });
    move(drag, [dx, dy], KEY_PIXELS);
    clearTimeout(drag.timer);
    drag.timer = window.setTimeout(end, KEY_PAUSE);
  }

  const [left, top] = props.pixel ?? frame.at(...at);
  return (
    <g
      class={`handle handle-${axes}`}
      transform={`translate(${px(left)},${px(top)})`}
      data-handle={props.part ?? name}
      data-screen-only
      role="slider"
      tabindex={0}
      aria-label={name}
      aria-valuenow={at[axes === "y" ? 1 : 0]}
      aria-valuetext={props.value}
      aria-orientation={axes === "y" ? "vertical" : "horizontal"}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={end}
      onTouchStart={(event) => event.preventDefault()}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={onKeyDown}
      onBlur={() => gesture.current?.press || end()}
    >
      <title>{name}</title>
      {props.stem && (
        <path class="handle-stem" d={`M0,0L${pair(minus(props.stem, [left, top]))}`} />
      )}
      <circle class="handle-target" r="14" />
      <circle class="handle-ring" r="8" />
    </g>
  );
}
