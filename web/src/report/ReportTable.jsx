import { unitLabel } from "../state/units.js";
import { figureOf } from "../ui/Figure.jsx";
import { inFeetAndInches } from "../ui/format.js";
import { Pager, usePages } from "../ui/Pager.jsx";
import { SaveTables } from "./SaveTables.jsx";
import "./report.css";

/** @import { Cell, FigureCell, Table } from "./types.js" */

/**
 * A table as Python lays it out. On a `sheet` it is whole, and has nothing to operate.
 * @param {{session: Session, table: Table, sheet?: boolean, savable?: boolean, outdated?: boolean,
 *   digits?: number, pageSize?: number, units?: Units}} props
 */
export function ReportTable({ session, table, sheet, savable, outdated, digits, ...props }) {
  const { pageSize = 25, units = session.resultUnits.value } = props;
  const { title, rows } = table;
  const pages = usePages(rows.length, sheet ? Infinity : pageSize);
  const columns = table.columns.map((column, index) => {
    const dimension = column.dimension ?? undefined;
    const hasOwnUnits = dimension === "length" && inFeetAndInches(session);
    const unit = hasOwnUnits ? "" : unitLabel(units, dimension);
    const isNumeric = unit !== "" || rows.some((row) => isFigure(row[index]));
    return { title: column.title, dimension, unit, class: isNumeric ? "number" : undefined };
  });

  /** @param {Cell} cell @param {number} index */
  function content(cell, index) {
    if (typeof cell === "string") return cell;
    if (!isFigure(cell)) return <span data-outcome={cell.status}>{cell.text}</span>;
    const { dimension } = columns[index];
    const figure = figureOf(session, { dimension, digits, bare: !cell.dimension, ...cell });
    if (!cell.remark) return figure;
    return (
      <span class="remarked">
        {figure} <span class="hint">{cell.remark}</span>
      </span>
    );
  }

  return (
    <div class="report-table stack" data-table={table.id}>
      {rows.length > 0 && (
        <div class="table">
          <div class="table-scroll" role="group" aria-label={title} tabIndex={0}>
            <table>
              <caption>{title}</caption>
              {columns.some((column) => column.title) && (
                <thead>
                  <tr>
                    {columns.map((column) => (
                      <th scope="col" class={column.class}>
                        {column.title}{" "}
                        {column.unit && <span class="table-unit">{column.unit}</span>}
                      </th>
                    ))}
                  </tr>
                </thead>
              )}
              <tbody>
                {rows.slice(pages.first, pages.end).map((row) => (
                  <tr>
                    {row.map((cell, index) => (
                      <td class={columns[index].class}>{content(cell, index)}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          <Pager pages={pages} noun="rows" />
        </div>
      )}
      {table.note && <p class="hint">{table.note}</p>}
      {savable && !sheet && (
        <SaveTables session={session} tables={[table]} subject={title} outdated={outdated} />
      )}
    </div>
  );
}

/** @param {Cell} cell @returns {cell is FigureCell} */
const isFigure = (cell) => typeof cell === "object" && "value" in cell;
