import { isInputFault } from "../state/faults.js";
import { Button } from "./Button.jsx";
import { Notice } from "./Notice.jsx";
import { Progress } from "./Progress.jsx";
import { useLasting } from "./useLasting.js";

/**
 * The progress or the failure of a `useDerived` call.
 * @param {{derived: import("../state/derived.js").Derived, label?: string}} props
 */
export function Pending({ derived, label = "Calculating…" }) {
  const { error, pending, progress, cancel, retry } = derived;
  if (useLasting(pending)) return <Progress label={label} fraction={progress} onCancel={cancel} />;
  if (!error) return null;
  return (
    <Notice kind="warning">
      {error.message} {!isInputFault(error) && <Button onClick={retry}>Try again</Button>}
    </Notice>
  );
}
