import { isSkyline } from "../state/solving.js";
import { Button } from "../ui/Button.jsx";
import { Check } from "../ui/controls.jsx";
import { Dialog } from "../ui/Dialog.jsx";
import { optionalPanels } from "./panels.js";

/** @import { Contents } from "./panels.js" */

/**
 * Asks what goes on the sheet of a skyline or of a line in weather.
 * @param {{session: import("../state/types.js").Session, contents: Contents,
 *   onChange: (contents: Contents) => void, onPrint: () => void, onClose: () => void}} props
 */
export function Choosing({ session, contents, onChange, onPrint, onClose }) {
  const document = session.document.value;
  const optional = optionalPanels(document);
  const { extras, forCrew } = contents;
  return (
    <Dialog title="Print the calculation sheet" onClose={onClose}>
      <p>
        {isSkyline(document)
          ? "The sheet has the verdict, the drawing, the inputs, the checks, the towers and the working."
          : "The sheet has the drawing, the inputs, the checks, the results, the tables and the working."}
      </p>
      <Check
        label={`For the crew: ${isSkyline(document) ? "without the working" : "only the tables, inputs and checks"}`}
        checked={forCrew}
        onChange={(wanted) => onChange({ extras, forCrew: wanted })}
      />
      {optional.length > 0 && <p>Add to it:</p>}
      {optional.map(({ id, title }) => (
        <Check
          label={title}
          checked={extras.includes(id)}
          onChange={(wanted) =>
            onChange({
              forCrew,
              extras: wanted ? [...extras, id] : extras.filter((each) => each !== id),
            })
          }
        />
      ))}
      <div class="row">
        <Button kind="primary" icon="print" onClick={onPrint}>
          Print
        </Button>
      </div>
    </Dialog>
  );
}
