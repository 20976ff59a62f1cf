import { useRef } from "preact/hooks";
import { listIn } from "../../../state/paths.js";
import { Handle } from "../../../drawing/Handle.jsx";

/** @import {DragHandle} from "./handles.js" */

/**
 * Whether the form still describes the cable that is drawn, so that a handle knows its field.
 * @param {Session} session
 */
export const matchesDrawing = ({ document, viewDocument, units, resultUnits }) =>
  listIn(document.peek(), "loads").length === listIn(viewDocument.peek(), "loads").length &&
  units.peek().length === resultUnits.peek().length &&
  units.peek().force === resultUnits.peek().force;

/**
 * The handles of a span. A drag that ends where no cable can hang goes back to the last that could.
 * @param {object} props
 * @param {Session} props.session
 * @param {Frame} props.frame
 * @param {DragHandle[]} props.handles
 * @param {(part: string | null) => void} props.onHold
 * @param {(note: string) => void} props.say
 */
export function DragHandles({ session, frame, handles, onHold, say }) {
  const drag = useRef(
    /** @type {{handle: DragHandle, document: Doc, sound: boolean} | null} */ (null),
  );

  /** @param {DragHandle} handle */
  function start(handle) {
    const matches = matchesDrawing(session);
    const sound = !session.error.peek();
    drag.current = matches ? { handle, document: session.document.peek(), sound } : null;
    if (!matches) say("The drawing is out of date. Mend the form first, or undo.");
    else say(handle.axes === "y" ? "" : (handle.note ?? ""));
    onHold(handle.part);
  }

  /** @param {import("../../../drawing/Handle.jsx").Move} move */
  function move({ x, y, merge }) {
    if (!drag.current) return;
    const { handle, document } = drag.current;
    say(handle.note ?? "");
    session.update(() => handle.move(document, [x, y]), { merge });
  }

  /** @param {string} merge */
  async function end(merge) {
    const [ended, left] = [drag.current, session.document.peek()];
    onHold(null);
    await session.settled();
    const [fault, lastGood] = [session.error.peek(), session.viewDocument.peek()];
    if (!ended?.sound || !fault || !lastGood || session.document.peek() !== left) return;
    session.update(() => lastGood, { merge });
    say(`Stopped at the last shape that fits. ${fault.message}`);
  }

  /** @param {DragHandle} handle @returns {(() => void) | undefined} */
  const removal = ({ remove, name, whole }) =>
    remove &&
    (() => {
      if (!matchesDrawing(session)) return;
      session.update(remove);
      say(`${whole ?? name} is removed.`);
    });

  return (
    <>
      {handles.map(({ move: _move, remove: _remove, note: _note, ...shown }, index) => (
        <Handle
          key={shown.part}
          {...shown}
          frame={frame}
          onStart={() => start(handles[index])}
          onDrag={move}
          onEnd={end}
          onDelete={removal(handles[index])}
        />
      ))}
    </>
  );
}
