import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Button } from "../ui/Button.jsx";
import { Check } from "../ui/controls.jsx";
import { Dialog } from "../ui/Dialog.jsx";
import { Notice } from "../ui/Notice.jsx";
import { Progress } from "../ui/Progress.jsx";
import { useLasting } from "../ui/useLasting.js";
import { optionalPanels } from "./panels.js";
import { createPrinting } from "./printing.js";

/**
 * Prints the calculation sheet, and has the browser's own Print do the same.
 * @param {{session: import("../state/types.js").Session}} props
 */
export function PrintButton({ session }) {
  const printing = useMemo(() => createPrinting(session), [session]);
  const [phase, setPhase] = useState(
    /** @type {"idle" | "choosing" | "preparing" | "refused"} */ ("idle"),
  );
  const turn = useRef(0);
  const isSlow = useLasting(phase === "preparing");
  const optional = optionalPanels(session.document.value);
  const [extras, setExtras] = useState(/** @type {string[]} */ ([]));

  /** @param {string[]} wanted */
  async function print(wanted) {
    const mine = ++turn.current;
    setPhase("preparing");
    const isReady = await printing.prepare(wanted);
    if (mine !== turn.current) return;
    setPhase(isReady ? "idle" : "refused");
    if (isReady) window.print();
  }

  function close() {
    turn.current += 1;
    setPhase("idle");
  }

  useEffect(() => {
    /** @param {KeyboardEvent} event */
    function onKey(event) {
      if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      print([]);
    }
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      printing.dispose();
    };
  }, [printing]);

  useEffect(() => void (phase === "refused" && close()), [session.document.value]);

  return (
    <>
      <Button
        kind="quiet"
        icon="print"
        onClick={() => (optional.length > 0 ? setPhase("choosing") : print([]))}
      >
        Print
      </Button>
      {phase === "choosing" && (
        <Dialog
          title="Print the calculation sheet"
          onClose={() => setPhase((now) => (now === "choosing" ? "idle" : now))}
        >
          <p>
            The sheet has the verdict, the drawing, the inputs, the checks, the towers and the
            working. Add to it:
          </p>
          {optional.map(({ id, title }) => (
            <Check
              label={title}
              checked={extras.includes(id)}
              onChange={(wanted) =>
                setExtras(wanted ? [...extras, id] : extras.filter((each) => each !== id))
              }
            />
          ))}
          <div class="row">
            <Button kind="primary" icon="print" onClick={() => print(extras)}>
              Print
            </Button>
          </div>
        </Dialog>
      )}
      {isSlow && phase === "preparing" && (
        <Notice floating>
          <Progress label="Preparing the sheet…" fraction={null} onCancel={close} />
        </Notice>
      )}
      {phase === "refused" && (
        <Notice kind="warning" floating onDismiss={close}>
          These inputs have no result to print. Mend the fault first.
        </Notice>
      )}
    </>
  );
}
