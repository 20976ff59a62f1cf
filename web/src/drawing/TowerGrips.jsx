import { brief } from "../ui/format.js";
import { clamp, px } from "./geometry.js";
import { Handle } from "./Handle.jsx";

/** @typedef {{x: number, y: number, ground: number | null}} Tower */
/** @typedef {(to: number, merge: string) => void} Drag */

/** Pixels from a tower's foot, and at least from its top, to the handle that moves it. */
const UNDER_FOOT = 13;
const UNDER_TOP = 36;

/** @type {(frame: Frame, tower: Tower) => [number, number]} Where that handle is drawn. */
export const footOf = (frame, { x, y, ground }) => [
  frame.x(x),
  Math.max(frame.y(ground ?? y) + UNDER_FOOT, frame.y(y) + UNDER_TOP),
];

/**
 * A tower's two handles: under its foot to move it within its `room`, and at its top to change its
 * `height`, which is above the ground or else an elevation.
 * @param {{session: Session, frame: Frame, tower: Tower, name: string, path: string, room: number[],
 *   height: number, onMove: Drag, onRaise: Drag, onEnd: () => void, onDelete?: () => void}} props
 */
export function TowerGrips({
  session,
  tower,
  name,
  path,
  room,
  height,
  onMove,
  onRaise,
  ...shared
}) {
  const { x, y } = tower;
  const foot = footOf(shared.frame, tower);
  return (
    <g>
      <path
        class="handle-arrows"
        d={`M${px(foot[0] - 2)},${px(foot[1] - 3)}l-3,3 3,3m4,-6 3,3 -3,3`}
        data-screen-only
      />
      <Handle
        {...shared}
        at={[x, y]}
        pixel={foot}
        axes="x"
        name={`${name}: position`}
        part={`${path}.x`}
        value={`at ${brief(session, x)}`}
        onDrag={(to) => onMove(clamp(to.x, room[0], room[1]), to.merge)}
      />
      <Handle
        {...shared}
        at={[x, height]}
        pixel={shared.frame.at(x, y)}
        axes="y"
        name={`${name}: height`}
        part={`${path}.height`}
        value={brief(session, height)}
        onDrag={(to) => onRaise(to.y, to.merge)}
      />
    </g>
  );
}
