import { TerrainDialog } from "../../terrain/TerrainDialog.jsx";
import { Backstays } from "./Backstays.jsx";
import { SupportsOffer } from "./layout/SupportsOffer.jsx";
import { newLine } from "./lineOver.js";
import { shownLine } from "./shown.js";
import { SideView } from "./SideView.jsx";
import { KeyFigures } from "./KeyFigures.jsx";
import "./skyline.css";

/**
 * The main figures, then the line. `sheet` leaves out all that moves.
 * @param {{session: Session, readOnly?: boolean,
 *   sheet?: boolean}} props
 */
export function SkylineView({ session, readOnly, sheet }) {
  // In practice mode any computed figure or mark could give the answer away.
  const conceal = session.concealed.value.length > 0;
  const line = shownLine(session);
  const hasOffers = !readOnly && line?.site.system === "standing";
  return (
    <div class="view skyline">
      {line && !conceal && (
        <KeyFigures session={session} {...line}>
          {hasOffers && <Backstays session={session} {...line} />}
          {hasOffers && <SupportsOffer session={session} {...line} />}
        </KeyFigures>
      )}
      {line ? (
        <SideView {...line} {...{ session, readOnly, conceal, sheet }} />
      ) : (
        <p class="view-empty hint">The line is drawn here once it is solved.</p>
      )}
      {!readOnly && <TerrainDialog session={session} newLine={newLine} />}
    </div>
  );
}
