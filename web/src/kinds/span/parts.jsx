import { deepens, shapeNames } from "../../results/shapes.js";
import { ResultTables } from "../../report/ResultTables.jsx";
import { Chapter } from "../../ui/Chapter.jsx";
import { workingPanel } from "../../working/WorkingPanel.jsx";
import { SpanDrawing } from "./drawing/SpanDrawing.jsx";
import { SpanForm } from "./form/SpanForm.jsx";
import { TextbookFields } from "./form/TextbookFields.jsx";
import { foundInputs } from "./found.js";
import { KeyResults } from "./KeyResults.jsx";
import { AllResults } from "./panels/AllResults.jsx";
import { ComparePanel } from "./panels/ComparePanel.jsx";
import { CutPanel } from "./panels/CutPanel.jsx";
import { OffsetPlot } from "./panels/OffsetPlot.jsx";
import { PlotsPanel } from "./panels/PlotsPanel.jsx";
import { isMooring } from "./rig/rig.js";
import { panels as weatherPanels } from "./weather/panels.jsx";

/** @import { KeyFigure, Parts, SheetProps } from "../../state/kinds.js" */

/** @type {KeyFigure} */
const SAG = { words: "Sag", result: "sag", dimension: "length" };

/** @type {Parts} */
export const parts = {
  Form: SpanForm,
  View: (props) => props.session.view.value && <SpanDrawing {...props} />,
  KeyResults,
  starterFields: { textbook: TextbookFields },
  panels: [
    ...weatherPanels,
    { id: "results", title: "All results", Component: AllResults, alwaysInPage: true },
    { id: "stretches", title: "Segments", Component: Segments },
    { id: "cut", title: "Cut", Component: CutPanel },
    { id: "plots", title: "Plots", Component: PlotsPanel },
    {
      id: "offsets",
      title: "Offsets",
      Component: OffsetPlot,
      Sheet: OffsetPlot,
      applies: isMooring,
    },
    { id: "compare", title: "Compare", Component: ComparePanel },
    workingPanel,
  ],
  summary: {
    figures({ solution }) {
      const words = solution.value?.states?.length ? "Tension as strung" : "Greatest tension";
      return [{ words, result: "max_tension", dimension: "force" }, SAG];
    },
    outline: ({ view, chosen }) => view.value?.shapes[chosen.value]?.outline ?? [],
  },
  shapes: { names: shapeNames, figure: tellingFigure },
  exports: {
    csv: {
      spacing: true,
      measures: [
        ["x", "Horizontally"],
        ["s", "Along the cable"],
      ],
    },
    dxf: true,
  },
  sheet: {
    Front: SheetFront,
    Results: SheetResults,
    crewTablesFirst: true,
    contents:
      "The sheet has the drawing, the inputs, the checks, the results, the tables and the working.",
    crewLabel: "For the crew: only the tables, inputs and checks",
  },
};

/** @param {{session: Session}} props */
function Segments({ session }) {
  return <ResultTables session={session} ids={["rig", "parts"]} />;
}

/** The sag, unless the shapes differ in something that was to be found. @param {Session} session */
function tellingFigure(session) {
  const result = session.view.value?.result;
  return (result && !deepens(result) && foundInputs(session)[0]) || SAG;
}

/**
 * A crew works from the tables. The span as strung may not even be one of the section's.
 * @param {SheetProps} props
 */
function SheetFront({ session, forCrew, whole }) {
  if (!whole || forCrew) return null;
  return (
    <div class="sheet-summary">
      <KeyResults session={session} />
      <SpanDrawing session={session} still />
    </div>
  );
}

/** @param {{session: Session}} props */
function SheetResults({ session }) {
  return (
    <Chapter title={session.solution.value?.states.length ? "Results, as strung" : "Results"}>
      <AllResults session={session} />
      <ResultTables session={session} ids={["rig", "parts"]} sheet />
    </Chapter>
  );
}
