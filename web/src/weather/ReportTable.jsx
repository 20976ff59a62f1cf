import { Figure } from "../ui/Figure.jsx";
import { Table } from "../ui/Table.jsx";

/** @import { Dimension, Session } from "../state/types.js" */
/**
 * @typedef {string | {value: number | null, result: string}} Cell
 * @typedef {{id: string, title: string, note: string, rows: Cell[][],
 *   columns: {title: string, dimension?: Dimension}[]}} Report A table as Python lays it out.
 */

// What the user typed reads best as typed, without trailing zeros.
const TYPED = /(^|\.)(temperature|allowed)$/;

/** @param {{session: Session, report: Report, whole: boolean}} props */
export function ReportTable({ session, report, whole }) {
  const columns = report.columns.map(({ title, dimension }, index) => ({
    title,
    dimension,
    numeric: report.rows.some((row) => typeof row[index] !== "string"),
    cell(/** @type {Cell[]} */ row) {
      const cell = row[index];
      if (typeof cell !== "string") {
        return <Figure {...{ session, dimension, ...cell }} trim={TYPED.test(cell.result)} bare />;
      }
      const verdict = title === "Verdict" && `weather-${cell.toLowerCase()}`;
      return verdict ? <span class={verdict}>{cell}</span> : cell;
    },
  }));
  return (
    <div class="weather-table" data-table={report.id}>
      {report.rows.length > 0 && (
        <Table
          session={session}
          caption={report.title}
          rows={report.rows}
          columns={columns}
          pageSize={whole ? Infinity : undefined}
        />
      )}
      {report.note && <p class="hint">{report.note}</p>}
    </div>
  );
}
