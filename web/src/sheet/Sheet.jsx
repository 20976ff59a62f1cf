import { useChecks } from "../report/Checks.jsx";
import { ReportTable } from "../report/ReportTable.jsx";
import { Verdict, VerdictLabel } from "../report/Verdict.jsx";
import { foldedLine, isFolded, shownShapeNames } from "../results/shapes.js";
import { Bound } from "../state/context.js";
import { useDerived } from "../state/derived.js";
import { Chapter } from "../ui/Chapter.jsx";
import { Working } from "../working/Working.jsx";
import { printedPanels } from "./panels.js";
import "./sheet.css";
import "./compact.css";

// Inputs are shown with all the digits that anyone types.
const AS_TYPED = 9;

/**
 * Until it is `whole`, it holds only the parts that must first ask Python, so that it costs little.
 * @param {{session: Session, contents: import("./panels.js").Contents, whole: boolean}} props
 */
export function Sheet({ session, contents: { extras, forCrew }, whole }) {
  const params = {
    solution: session.chosen.value,
    digits: session.digits.value,
    ...session.picked.value,
  };
  const { value, error } = useDerived(session, "working.sheet", params);
  const crew = useDerived(session, "report.for_crew", params, { enabled: forCrew });
  const checks = useChecks(session);
  const reworded = forCrew ? crew.value : null;
  const parts = session.parts.value?.sheet;
  if (!parts) return null;
  const { Front, Assumptions, Results } = parts;
  const sheet = whole ? value : null;
  const tablesFirst = forCrew && parts.crewTablesFirst;
  const panels = printedPanels(session, extras).map(({ id, title, Sheet: Panel }) => (
    <Chapter key={id} title={title}>
      {Panel && <Panel session={session} whole={whole} sheet />}
    </Chapter>
  ));
  const isCompact =
    !forCrew && value?.parts.length === 1 && value.parts[0].method === "point_loads";
  const [groups, lists] = [sheet?.inputs.groups, sheet?.inputs.lists].map((tables = []) =>
    tables.map((/** @type {import("../report/types.js").Table} */ table) => (
      <ReportTable session={session} table={table} digits={AS_TYPED} sheet />
    )),
  );
  return (
    <Pages session={session} failed={error !== null} compact={isCompact}>
      {whole && <Heading session={session} forCrew={forCrew} />}
      {(!value || session.deriving.value > 0) && (
        <p class="sheet-unfinished">
          This sheet is not complete. {error?.message ?? "It was still being prepared."} Print it
          again with Sagline's own Print button.
        </p>
      )}
      {whole && <Verdict session={session} reworded={reworded} sheet />}
      <Front session={session} forCrew={forCrew} whole={whole} />
      {tablesFirst && panels}
      {sheet && (
        <>
          <Chapter title="Inputs">
            <div class="sheet-inputs">{groups}</div>
            <div class="sheet-lists">{lists}</div>
          </Chapter>
          <Chapter title="Assumptions">
            <ul>
              {(reworded ?? sheet).assumptions.map((/** @type {string} */ sentence) => (
                <li>{sentence}</li>
              ))}
            </ul>
            {Assumptions && <Assumptions session={session} />}
          </Chapter>
          {checks.value && (
            <Chapter title="Checks">
              <ReportTable session={session} table={checks.value} sheet />
            </Chapter>
          )}
        </>
      )}
      {Results && !forCrew && <Results session={session} whole={whole} />}
      {!tablesFirst && panels}
      {sheet && !forCrew && (
        <Chapter title="Working">
          <Working parts={sheet.parts} />
        </Chapter>
      )}
    </Pages>
  );
}

/**
 * Browsers repeat a table's head on every page, so a loose page still says whose it is.
 * @param {{session: Session, failed: boolean, compact: boolean, children: Children}} props
 */
function Pages({ session, failed, compact, children }) {
  const verdict = session.solution.value?.verdict;
  return (
    <div class="sheet-pages" data-failed={String(failed)}>
      <div class="sheet-running">
        <p>
          <span>{session.document.value.title || "Untitled"}</span>
          {verdict && <VerdictLabel verdict={verdict} />}
        </p>
      </div>
      <Bound value={session}>
        <article class={compact ? "compact" : undefined}>{children}</article>
      </Bound>
    </div>
  );
}

/**
 * What the browser prints while the inputs have no result. The figures from before are left out.
 * @param {{faults: Fault[]}} props
 */
export function NoSheet({ faults }) {
  return (
    <article class="stack">
      <h1>There is no calculation sheet yet</h1>
      <p>
        {faults.length > 0
          ? "The inputs have no result. Mend this, and print again:"
          : "The inputs have changed, and are still being solved. Print again in a moment."}
      </p>
      {faults.map(({ message }) => (
        <p class="sheet-unfinished">{message}</p>
      ))}
    </article>
  );
}

/** @param {{session: Session, forCrew: boolean}} props */
function Heading({ session, forCrew }) {
  const { title, notes, cable } = session.document.value;
  const { length, force } = session.resultUnits.value;
  const names = shownShapeNames(session);
  const chosen = session.chosen.value;
  const folded = names.filter((_, index) => isFolded(session, index)).length;
  return (
    <header class="sheet-head">
      <div>
        <h1>{title || "Untitled"}</h1>
        <p class="hint">
          {forCrew ? "Sheet for the crew" : "Calculation sheet"} · Sagline {BUILD.version} ·{" "}
          {new Date().toLocaleDateString(undefined, { dateStyle: "long" })} · in {length} and{" "}
          {force}
        </p>
        {forCrew && cable?.name && <p>Cable: {cable.name}</p>}
      </div>
      <dl class="sheet-signatures">
        {["Prepared by", "Checked by"].map((role) => (
          <div>
            <dt>{role}</dt>
            <dd />
          </div>
        ))}
      </dl>
      {notes && <p class="sheet-notes">{notes}</p>}
      {folded > 0 && <p class="sheet-notes hint">{foldedLine(folded)}</p>}
      {names.length - folded > 1 && (
        <p class="sheet-notes">
          <strong>
            {names.length - folded} shapes fit these facts. This sheet is for number {chosen + 1} (
            {names[chosen].toLowerCase()}).
          </strong>
        </p>
      )}
    </header>
  );
}
