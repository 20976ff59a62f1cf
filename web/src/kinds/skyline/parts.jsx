import { shapeNames } from "../../results/shapes.js";
import { workingPanel } from "../../working/WorkingPanel.jsx";
import { stripFigures } from "./KeyFigures.jsx";
import { NotModelled } from "./NotModelled.jsx";
import { panels } from "./panels.js";
import { shownLine } from "./shown.js";
import { SkylineForm } from "./SkylineForm.jsx";
import { SkylineView } from "./SkylineView.jsx";

/** @type {import("../../state/kinds.js").Parts} */
export const parts = {
  Form: SkylineForm,
  View: SkylineView,
  panels: [...panels, workingPanel],
  summary: {
    figures: stripFigures,
    outline: (session) => shownLine(session)?.drawing.curve.map(({ x, y }) => [x, y]) ?? [],
  },
  shapes: {
    names: (result) => shapeNames(result, "empty.sag"),
    figure: () => ({ words: "Sag", result: "empty.sag", dimension: "length" }),
  },
  exports: { csv: { spacing: true }, dxf: true },
  sheet: {
    Front: ({ session }) => <SkylineView session={session} readOnly sheet />,
    Assumptions: NotModelled,
    contents:
      "The sheet has the verdict, the drawing, the inputs, the checks, the towers and the working.",
    crewLabel: "For the crew: without the working",
  },
};
