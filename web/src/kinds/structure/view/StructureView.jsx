import { Tiles } from "../../../results/Tiles.jsx";
import { useRequest } from "../../../state/request.js";
import { Dropdown, Segmented } from "../../../ui/controls.jsx";
import { Figure } from "../../../ui/Figure.jsx";
import { pick, shownCase, worseCase } from "../shown.js";
import { drawingOf } from "../unsolved.js";
import { Readout } from "./Readout.jsx";
import { StructureDrawing } from "./StructureDrawing.jsx";
import "./view.css";

/** @import { ShownCase } from "../shown.js" */
/** @import { Case, Drawing } from "../types.js" */
/** @import { Tile } from "../../../results/Tiles.jsx" */

/** @type {[key: string, words: string, dimension: Dimension][]} */
const KEY_FIGURES = [
  ["max_tension", "Greatest cable tension", "force"],
  ["safety_factor", "Least safety factor", "number"],
  ["max_compression", "Greatest compression", "force"],
  ["max_move", "Greatest movement", "length"],
];
const MOST_IN_SIGHT = 3;
/** Each has a drawing on the sheet. The rest have their tables. */
const MOST_PRINTED = 8;

/** @param {{session: Session, readOnly?: boolean}} props */
export function StructureView({ session, readOnly }) {
  // In practice mode a colour or a moved node could give the answer away.
  const conceal = session.concealed.value.length > 0;
  const unsolved = useUnsolvedDrawing(session);
  const solved = unsolved ? null : shownCase(session);
  const shown = conceal ? null : solved;
  /** @type {Drawing | undefined} */
  const drawing = unsolved ?? session.view.value?.drawing;
  if (!drawing) {
    return <p class="view-empty hint">The structure is drawn here once it has two nodes.</p>;
  }
  return (
    <div class="view structure">
      {solved && (
        <div class="structure-head row">
          {shown && <KeyFigures session={session} shown={shown} withWorst />}
          <CaseChoice session={session} />
        </div>
      )}
      <StructureDrawing {...{ session, drawing, shown }} loads={solved?.loads ?? []} />
      <Readout {...{ session, drawing, shown, readOnly }} />
    </div>
  );
}

/** Each case with its main figures. @param {{session: Session}} props */
export function PrintedCases({ session }) {
  const { drawing, cases = [] } = session.view.value ?? /** @type {any} */ ({});
  return cases.slice(0, MOST_PRINTED).map((/** @type {Case} */ _, /** @type {number} */ number) => {
    const shown = /** @type {ShownCase} */ (shownCase(session, number));
    return (
      <figure class="structure-printed">
        {cases.length > 1 && <h3>{shown.title}</h3>}
        <KeyFigures session={session} shown={shown} />
        <StructureDrawing {...{ session, drawing, shown }} loads={shown.loads} sheet />
      </figure>
    );
  });
}

/** @param {{session: Session}} props */
export function CaseChoice({ session }) {
  /** @type {Case[]} */
  const cases = session.view.value?.cases ?? [];
  if (cases.length < 2) return null;
  const options = cases.map(({ title }, number) => [`${number}`, title]);
  const value = `${shownCase(session)?.number}`;
  const onChange = (/** @type {string} */ number) => pick(session, { case: Number(number) });
  return cases.length <= MOST_IN_SIGHT ? (
    <Segmented label="Case to show" {...{ value, options, onChange }} />
  ) : (
    <Dropdown aria-label="Case to show" {...{ value, options, onChange }} />
  );
}

/** @param {{session: Session, shown: ShownCase, withWorst?: boolean}} props */
function KeyFigures({ session, shown, withWorst }) {
  const { figures, prefix } = shown;
  const tiles = KEY_FIGURES.map(([key, words, dimension]) => {
    const worse = withWorst ? worseCase(session, shown, key) : null;
    if (key !== "max_move" && !figures[key] && !worse) return null;
    const note = worse && (
      <strong class="structure-worse">
        <Figure dimension={dimension} result={worse.prefix + key} digits={4} /> in {worse.title}
      </strong>
    );
    return /** @type {Tile} */ ([words, prefix + key, dimension, note]);
  });
  return <Tiles session={session} tiles={tiles} />;
}

/**
 * The drawing of a document that has no solution, which helps to see why. It stays until there is one.
 * @param {Session} session
 */
function useUnsolvedDrawing(session) {
  const [fault, view, origin] = [session.error.value, session.view.value, session.origin.value];
  const isWanted = fault && fault.code !== "unavailable" && !session.held.peek();
  /** @param {Parameters<typeof drawingOf>[2]} how */
  const ask = async (how) => ({
    drawing: await drawingOf(session.engine, session.document.peek(), how),
    ...{ view, origin },
  });
  // If even the drawing cannot be read, the solve has said why.
  const { last } = useRequest(isWanted && ask, [fault]);
  return last?.view === view && last.origin === origin && session.stale.value ? last.drawing : null;
}
