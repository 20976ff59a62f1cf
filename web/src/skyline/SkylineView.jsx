import { useState } from "preact/hooks";
import { TerrainDialog } from "../terrain/TerrainDialog.jsx";
import { shownLine } from "./shown.js";
import { SideView } from "./SideView.jsx";
import { Verdict } from "./Verdict.jsx";
import "./skyline.css";

/**
 * The verdict, then the line. `conceal` leaves out all that was computed, and `sheet` all that moves.
 * @param {{session: import("../state/types.js").Session, readOnly?: boolean, conceal?: boolean,
 *   sheet?: boolean}} props
 */
export function SkylineView({ session, readOnly, conceal, sheet }) {
  const line = shownLine(session);
  const [dragging, setDragging] = useState(false);
  return (
    <div class="skyline">
      {line && !conceal && <Verdict session={session} {...line} steady={dragging} />}
      {line ? (
        <SideView
          session={session}
          {...line}
          {...{ readOnly, conceal, sheet, dragging, setDragging }}
        />
      ) : (
        <p class="skyline-empty hint">The line is drawn here once it is solved.</p>
      )}
      {!readOnly && <TerrainDialog session={session} />}
    </div>
  );
}
