import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useOutdated } from "../../../results/outdated.js";
import { listIn, setIn } from "../../../state/paths.js";
import { unitLabel } from "../../../state/units.js";
import { Button } from "../../../ui/Button.jsx";
import { Dropdown, Segmented } from "../../../ui/controls.jsx";
import { asText } from "../../../ui/Field.jsx";
import { Figure } from "../../../ui/Figure.jsx";
import { FileButton } from "../../../ui/FileButton.jsx";
import { Notice } from "../../../ui/Notice.jsx";
import { editByHand, nameOf, newMember, newNode, removeNode } from "../edits.js";
import { DxfDialog } from "../form/DxfDialog.jsx";
import { drawingOffer } from "../offer.js";
import { select, selectionOf, shownCase } from "../shown.js";
import { filled, filledDown, LOADS, MEMBERS, NODES } from "./columns.js";
import { Grid } from "./Grid.jsx";
import { PasteDialog } from "./PasteDialog.jsx";
import "./tables.css";

/** @import { Place } from "./Grid.jsx" */
/**
 * @typedef {{id: string, noun: string, columns: import("./columns.js").Column[], pasting: string,
 *   blank: (document: Doc) => Doc}} TableKind
 */

/** @type {Record<string, TableKind>} */
const TABLES = {
  nodes: {
    ...{ id: "nodes", noun: "Node", columns: NODES, blank: newNode },
    pasting:
      "The columns are name, x, y, z and fixed, where y is up. With a row of headings they may " +
      "come in any order, and state a unit, as in “x (ft)”.",
  },
  members: {
    ...{ id: "members", noun: "Member", columns: MEMBERS, blank: newMember },
    pasting:
      "Start with a row of headings: from, to, and any of type, weight, EA, pretension, " +
      "unstretched length, sag, breaking strength, stiffness, via and name. A cable takes what " +
      "its row leaves out from the last cable in the table.",
  },
  loads: {
    ...{ id: "loads", noun: "Load", columns: LOADS, blank: () => ({ node: "" }) },
    pasting:
      "The columns are node, down, right (along x) and side (along z). With a row of headings " +
      "they may come in any order, and be Fx, Fy and Fz.",
  },
};
const LISTED = /^(nodes|members|(?:states\.\d+\.)?loads)(?:\.(\d+))?/;
const MOST_FAULTS = 5;
const TOO_BIG =
  "The pasted cells run past the end of the table, so nothing was changed. To add whole rows, use “Paste rows…”.";

/** The list that the form has asked for. */
const asked = signal(/** @type {{session: Session, path: string} | null} */ (null));

/** @param {Session} session @param {string} path */
export const showTable = (session, path) => void (asked.value = { session, path });

/**
 * The nodes, members and loads, to edit freely. The table turns to what is selected in the drawing.
 * @param {{session: Session}} props
 */
export function Tables({ session }) {
  const document = session.document.value;
  const root = useRef(/** @type {HTMLElement | null} */ (null));
  const [{ list, target }, turn] = useState({
    list: "nodes",
    target: /** @type {Place | null} */ (null),
  });
  const [pasted, setPasted] = useState(/** @type {string | null} */ (null));
  const [complaint, setComplaint] = useState({ document: {}, message: "" });
  const [cursor, setCursor] = useState({ path: "", row: 0, column: 0 });
  const outdated = useOutdated(session);
  const selected = selectionOf(session).value;
  const offer = drawingOffer(session);
  const states = listIn(document, "states");
  const lists = ["loads", ...states.map((_, index) => `states.${index}.loads`)];
  const path = list in TABLES || lists.includes(list) ? list : "loads";
  const table = TABLES[path] ?? TABLES.loads;
  const rows = listIn(document, path);
  const identity = useMemo(() => ({}), [path, session.origin.value]);
  const nodes = listIn(document, "nodes");
  const isInUse = () => root.current?.querySelector(".grid:focus-within, .grid:hover");

  useLayoutEffect(() => turn({ list: "nodes", target: { row: 0 } }), [session.origin.value]);
  useLayoutEffect(() => {
    if (!selected || (path !== selected.list && table === TABLES.loads && isInUse())) return;
    if (path === selected.list && isInUse() && root.current?.querySelector(".grid [aria-current]"))
      return;
    turn({ list: selected.list, target: { row: selected.index } });
  }, [selected]);
  useLayoutEffect(() => {
    if (asked.value?.session !== session) return;
    turn({ list: asked.value.path, target: null });
    asked.value = null;
    root.current?.focus();
  }, [asked.value]);

  /** @param {number} row */
  function partOf(row) {
    if (path === "nodes" || path === "members")
      return /** @type {const} */ ({ list: path, index: row });
    const index = nodes.findIndex((node) => nameOf(node?.name) === nameOf(rows[row]?.node));
    return index < 0 ? null : /** @type {const} */ ({ list: "nodes", index });
  }

  /** @param {number} row */
  function isSelected(row) {
    const part = partOf(row);
    return part !== null && part.list === selected?.list && part.index === selected.index;
  }

  function add() {
    editByHand(session, (doc) => setIn(doc, path, [...listIn(doc, path), table.blank(doc)]));
    turn({ list: path, target: { row: rows.length, column: table === TABLES.loads ? 0 : 1 } });
  }

  /** Whole rows are read by Python. Other cells go where the cursor is. @param {string} text @param {{row: number, column: number}} place */
  function paste(text, { row, column }) {
    const block = text
      .replace(/\r?\n$/, "")
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    if (column === 0 && /[\t,;]/.test(text)) return setPasted(text);
    const columns = table.columns.slice(column);
    if (row + block.length > rows.length || block.some(({ length }) => length > columns.length)) {
      return table === TABLES.members && column === 1
        ? setPasted(text)
        : setComplaint({ document, message: TOO_BIG });
    }
    editByHand(session, (doc) => filled(doc, path, columns, row, block));
  }

  // A first column says what its row is, which is nothing to copy.
  const canFill =
    cursor.path === path &&
    cursor.column > 0 &&
    cursor.row < rows.length - 1 &&
    isSelected(cursor.row);
  const shown = shownCase(session);
  // A result belongs to a row only while the rows are those that were solved.
  const isAligned = listIn(session.viewDocument.value, path).length === rows.length;
  /** @param {number} row */
  function figure(row) {
    const figures = isAligned && shown?.figures[path][row];
    if (!figures) return null;
    const key = path === "nodes" ? "move" : "force" in figures ? "force" : "max_tension";
    const dimension = path === "nodes" ? "length" : "force";
    return (
      <>
        {figures.slack && <span class="hint">slack </span>}
        <Figure result={`${shown?.prefix}${path}.${row}.${key}`} dimension={dimension} bare />
      </>
    );
  }
  const result = table !== TABLES.loads && {
    title: (
      <>
        {path === "nodes" ? "Moves" : "Force"}{" "}
        <span class="hint">
          {unitLabel(session.resultUnits.value, path === "nodes" ? "length" : "force")}
        </span>
      </>
    ),
    cell: figure,
  };
  const faults = session.faults.value.filter((fault) => LISTED.test(fault.path));

  return (
    <section
      class={`structure-tables card stack${outdated ? " outdated-figures" : ""}`}
      aria-label="Nodes, members and loads"
      ref={root}
      tabIndex={-1}
    >
      <div class="structure-tables-bar row">
        <Segmented
          label="Table"
          value={table.id}
          options={Object.values(TABLES).map(({ id, noun }) => [id, `${noun}s`])}
          onChange={(id) =>
            turn({ list: id, target: selected?.list === id ? { row: selected.index } : null })
          }
        />
        {table === TABLES.loads && states.length > 0 && (
          <Dropdown
            aria-label="Whose loads"
            value={path}
            options={lists.map((each, n) => {
              const whose = n
                ? `Added in: ${asText(states[n - 1]?.name) || `State ${n}`}`
                : "In every case";
              return [each, `${whose} (${listIn(document, each).length})`];
            })}
            onChange={(list) => turn({ list, target: null })}
          />
        )}
        <span class="structure-tables-gap" />
        <Button kind="quiet" icon="plus" onClick={add}>
          Add a {table.noun.toLowerCase()}
        </Button>
        <Button
          kind="quiet"
          title="Copies the last cell that you were in to the like cells below it"
          disabled={!canFill}
          onClick={() =>
            editByHand(session, (doc) =>
              filledDown(doc, path, table.columns[cursor.column], cursor.row),
            )
          }
        >
          Fill down
        </Button>
        <Button kind="quiet" onClick={() => setPasted("")}>
          Paste rows…
        </Button>
        <FileButton kind="quiet" onFile={(file) => (offer.value = file)}>
          Open a DXF…
        </FileButton>
      </div>
      {rows.length === 0 ? (
        <p class="hint">
          There are no {table.noun.toLowerCase()}s here. Add one, or paste rows from a spreadsheet.
        </p>
      ) : (
        <Grid
          key={identity}
          {...{ session, path, target }}
          noun={table.noun}
          columns={table.columns}
          result={result || undefined}
          isSelected={isSelected}
          onPlace={({ row, column }) => {
            setCursor({ path, row, column });
            select(session, partOf(row));
          }}
          remove={(doc, row) =>
            path === "nodes" ? removeNode(doc, row) : setIn(doc, `${path}.${row}`, undefined)
          }
          onPaste={paste}
        />
      )}
      {complaint.document === document && <Notice kind="error">{complaint.message}</Notice>}
      {faults.slice(0, MOST_FAULTS).map(({ path: key, message, unfilled }) => {
        const [, own, row] = LISTED.exec(key) ?? [];
        const show = () => turn({ list: own, target: { row: Number(row), key } });
        // The page's own "Go to the field" lands here while the cell is out of sight.
        const landing = (
          <span data-path={key} tabIndex={-1} onFocus={show} class="visually-hidden" />
        );
        if (!row) return landing;
        return (
          <p class={unfilled ? "hint" : "fault"}>
            <button type="button" class="structure-fault" onClick={show}>
              {(TABLES[own] ?? TABLES.loads).noun} {Number(row) + 1}
            </button>{" "}
            {message}
            {landing}
          </p>
        );
      })}
      {document.template && (
        <p class="hint">
          An edit here frees the structure from its template's parameters. Undo brings them back.
        </p>
      )}
      {pasted !== null && (
        <PasteDialog {...{ session, table, path }} text={pasted} onClose={() => setPasted(null)} />
      )}
      {offer.value && (
        <DxfDialog session={session} file={offer.value} onClose={() => (offer.value = null)} />
      )}
    </section>
  );
}
