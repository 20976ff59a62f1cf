import { pointer } from "d3-selection";
import { createContext } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { showNumber } from "../ui/numbers.js";
import { fitFrame } from "./frame.js";
import { FONT_FAMILY, FONT_SIZE } from "./labels.js";
import { useTurning } from "./useTurning.js";
import { useWidth } from "./useWidth.js";
import { useZoom } from "./useZoom.js";
import "./drawing.css";

/** @import {ComponentChildren} from "preact" */
/** @import { Bounds, Margin } from "./frame.js" */

/** Lets a handle keep the scale still while it is dragged. */
export const HoldScale = createContext(/** @type {(held: boolean) => void} */ (() => {}));

/** @type {Record<string, Point>} */
export const ARROW_KEYS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const CAPTION_HEIGHT = 20;
const ZOOM_STEP = 1.5;
const TURN_STEP = 20;

/**
 * A drawing to scale that fills its width, says when heights are exaggerated, and pans and zooms.
 * @param {object} props
 * @param {string} props.name names it for screen readers and in the export menu
 * @param {string} [props.description] what it shows, for those who cannot see it
 * @param {Bounds} props.bounds what must be in view
 * @param {Margin | ((width: number) => Margin)} props.margin pixels around that, for labels
 * @param {(width: number) => number} props.height
 * @param {number} [props.relief] a height that must not look flat; without it, always true to scale
 * @param {unknown} [props.subject] when it changes, the zoom is reset
 * @param {boolean} [props.still] no panning, zooming or buttons
 * @param {ComponentChildren} [props.tools] shown beside the zoom buttons
 * @param {(pixel: Point, frame: Frame, event: PointerEvent) => void} [props.onPoint]
 * @param {(pixel: Point, frame: Frame, event: MouseEvent) => void} [props.onClick]
 * @param {(dx: number, dy: number) => void} [props.onTurn] takes the pixels of a drag or an arrow
 *   key, which then pan only with Shift
 * @param {(frame: Frame) => ComponentChildren} props.children SVG content
 * @param {(frame: Frame) => ComponentChildren} [props.below] HTML that follows the frame
 */
export function Viewport(props) {
  const { name, bounds, margin, relief, still = false, onPoint, onClick, onTurn } = props;
  const [element, width] = useWidth();
  const svg = useRef(/** @type {SVGSVGElement | null} */ (null));
  const zoom = useZoom(svg, !still);
  useTurning(svg, onTurn);
  const [held, setHeld] = useState(/** @type {Frame | null} */ (null));
  const [trueScale, setTrueScale] = useState(false);
  useLayoutEffect(() => {
    if (zoom.moved) zoom.fit();
  }, [props.subject]);

  const view = {
    bounds,
    width,
    height: Math.round(props.height(width)),
    margin: typeof margin === "function" ? margin(width) : margin,
  };
  const stretched = fitFrame({ ...view, relief });
  // Once the user has zoomed or panned, edits no longer move what they are looking at.
  const last = useRef({ frame: stretched, trueScale });
  const kept =
    zoom.moved && last.current.trueScale === trueScale && last.current.frame.width === width;
  const fitted = held ?? (kept ? last.current.frame : trueScale ? fitFrame(view) : stretched);
  last.current = { frame: fitted, trueScale };
  const frame = fitted.zoomed(zoom.transform);

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const toward = event.target === svg.current && ARROW_KEYS[event.key];
    if (toward && onTurn && !event.shiftKey) onTurn(TURN_STEP * toward[0], TURN_STEP * toward[1]);
    else if (toward) zoom.pan(-40 * toward[0], -40 * toward[1]);
    else if (event.key === "+" || event.key === "=") zoom.scale(ZOOM_STEP);
    else if (event.key === "-") zoom.scale(1 / ZOOM_STEP);
    else if (event.key === "0") zoom.fit();
    else return;
    event.preventDefault();
  }

  return (
    <div class="viewport" ref={element}>
      <svg
        ref={svg}
        class={`picture${zoom.moved ? " moved" : ""}${onTurn ? " turns" : ""}`}
        viewBox={`0 0 ${frame.width} ${frame.height + CAPTION_HEIGHT}`}
        role="group"
        aria-label={name}
        aria-keyshortcuts={still ? undefined : "+ - 0 ArrowLeft ArrowRight ArrowUp ArrowDown"}
        data-picture={name}
        tabindex={still ? undefined : 0}
        onKeyDown={still ? undefined : onKeyDown}
        onPointerMove={onPoint && ((event) => onPoint(pointer(event, svg.current), frame, event))}
        onClick={onClick && ((event) => onClick(pointer(event, svg.current), frame, event))}
      >
        {props.description && <desc>{props.description}</desc>}
        <HoldScale.Provider value={(hold) => setHeld(hold ? fitted : null)}>
          <svg width={frame.width} height={frame.height}>
            {props.children(frame)}
          </svg>
        </HoldScale.Provider>
        <text
          class={frame.exaggeration > 1 ? "tone-ink" : "tone-muted"}
          data-part="scale"
          x="4"
          y={frame.height + CAPTION_HEIGHT - 6}
          font-family={FONT_FAMILY}
          font-size={FONT_SIZE}
        >
          {frame.exaggeration > 1
            ? `Vertical exaggeration ×${showNumber(frame.exaggeration, 4)}`
            : "Drawn to scale"}
        </text>
      </svg>
      {!still && (
        <div class="viewport-tools row">
          <div class="viewport-own">{props.tools}</div>
          {stretched.exaggeration > 1 && (
            <button type="button" aria-pressed={trueScale} onClick={() => setTrueScale(!trueScale)}>
              True scale
            </button>
          )}
          <div class="viewport-zoom">
            <button type="button" aria-label="Zoom out" onClick={() => zoom.scale(1 / ZOOM_STEP)}>
              −
            </button>
            <button type="button" aria-label="Zoom in" onClick={() => zoom.scale(ZOOM_STEP)}>
              +
            </button>
            <button type="button" onClick={zoom.fit}>
              Fit
            </button>
          </div>
        </div>
      )}
      {props.below?.(frame)}
    </div>
  );
}
