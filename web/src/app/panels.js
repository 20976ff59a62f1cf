import { CutPanel } from "../drawing/CutPanel.jsx";
import { ComparePanel } from "../plots/ComparePanel.jsx";
import { PlotsPanel } from "../plots/PlotsPanel.jsx";
import { AllResults } from "../results/AllResults.jsx";
import { StretchTables } from "../results/StretchTables.jsx";
import { panels as skylinePanels } from "../skyline/panels.js";
import { isSkyline } from "../state/solving.js";
import { panels as weatherPanels } from "../weather/panels.js";
import { WorkingPanel } from "../working/WorkingPanel.jsx";

/** @import { Doc, Panel } from "../state/types.js" */

const isSpan = (/** @type {Doc} */ document) => !isSkyline(document);

/**
 * Everything that opens on request, in the order of its tabs.
 * @type {Panel[]}
 */
export const PANELS = [
  ...weatherPanels,
  ...skylinePanels,
  { id: "results", title: "All results", Component: AllResults, applies: isSpan },
  { id: "stretches", title: "Stretches", Component: StretchTables, applies: isSpan },
  { id: "cut", title: "Cut", Component: CutPanel, applies: isSpan },
  { id: "plots", title: "Plots", Component: PlotsPanel, applies: isSpan },
  { id: "compare", title: "Compare", Component: ComparePanel, applies: isSpan },
  { id: "working", title: "Working", Component: WorkingPanel, applies: () => true },
];

/** @param {Doc} document */
export function panelsFor(document) {
  return PANELS.filter((panel) => panel.applies(document));
}
