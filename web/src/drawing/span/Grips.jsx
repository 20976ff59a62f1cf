import { useRef } from "preact/hooks";
import { listIn } from "../../state/paths.js";
import { Handle } from "../Handle.jsx";

/** @import {Doc, Session} from "../../state/types.js" */
/** @import {Frame} from "../frame.js" */
/** @import {Grip} from "./grips.js" */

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
 * @param {Grip[]} props.grips
 * @param {(part: string | null) => void} props.onHold
 * @param {(note: string) => void} props.say
 */
export function Grips({ session, frame, grips, onHold, say }) {
  const drag = useRef(/** @type {{grip: Grip, document: Doc, sound: boolean} | null} */ (null));

  /** @param {Grip} grip */
  function start(grip) {
    const matches = matchesDrawing(session);
    const sound = !session.error.peek();
    drag.current = matches ? { grip, document: session.document.peek(), sound } : null;
    if (!matches) say("The drawing is out of date. Mend the form first, or undo.");
    else say(grip.axes === "y" ? "" : (grip.note ?? ""));
    onHold(grip.part);
  }

  /** @param {import("../Handle.jsx").Move} move */
  function move({ x, y, merge }) {
    if (!drag.current) return;
    const { grip, document } = drag.current;
    say(grip.note ?? "");
    session.update(() => grip.move(document, [x, y]), { merge });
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

  /** @param {Grip} grip @returns {(() => void) | undefined} */
  const removal = ({ remove, name }) =>
    remove &&
    (() => {
      if (!matchesDrawing(session)) return;
      session.update(remove);
      say(`${name.replace(/, (start|end)$/, "")} is removed.`);
    });

  return (
    <>
      {grips.map(({ move: _move, remove: _remove, note: _note, ...shown }, index) => (
        <Handle
          key={shown.part}
          {...shown}
          frame={frame}
          onStart={() => start(grips[index])}
          onDrag={move}
          onEnd={end}
          onDelete={removal(grips[index])}
        />
      ))}
    </>
  );
}
