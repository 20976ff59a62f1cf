import { useState } from "preact/hooks";
import { writesDecimalCommas } from "../../export/TableDialog.jsx";
import { asFault } from "../../state/faults.js";
import { unitLabel } from "../../state/units.js";
import { Button } from "../../ui/Button.jsx";
import { download, fileName } from "../../ui/download.js";
import { Notice } from "../../ui/Notice.jsx";
import { Table } from "../../ui/Table.jsx";

/** @import { Dimension } from "../../state/types.js" */
/** @import { PanelProps } from "../types.js" */
/** @typedef {[key: string, title: string, dimension?: Dimension, unit?: string]} Column */

/**
 * A table that can be saved as CSV. A row with `fails` has its words in the danger colour.
 * @param {PanelProps & {caption: string, rows: Record<string, any>[], columns: Column[],
 *   result?: string, disabled?: boolean}} props
 */
export function CsvTable({ session, sheet, caption, rows, columns, result, disabled }) {
  const [failure, setFailure] = useState("");

  async function save() {
    const head = columns.map(([, title, dimension, unit]) => {
      const label = unit ?? unitLabel(session.resultUnits.peek(), dimension);
      return label ? `${title} (${label})` : title;
    });
    const body = rows.map((row) => columns.map(([key]) => row[key] ?? null));
    const params = { rows: [head, ...body], decimal_comma: writesDecimalCommas() };
    const title = `${session.document.peek().title ?? "skyline"} ${caption}`;
    try {
      download(
        fileName({ title }, "csv"),
        await session.engine.call("terrain.csv", params),
        "text/csv",
      );
      setFailure("");
    } catch (thrown) {
      setFailure(asFault(thrown).message);
    }
  }

  return (
    <div class="stack">
      <Table
        {...{ session, caption, rows, result }}
        pageSize={sheet ? Infinity : 15}
        columns={columns.map(([key, title, dimension, unit]) => ({
          ...{ key, title, dimension, unit },
          cell: (row) =>
            key === "check" && row.fails ? <span class="skyline-fails">{row[key]}</span> : row[key],
        }))}
      />
      {!sheet && (
        <div class="row">
          <Button icon="download" disabled={disabled || session.stale.value} onClick={save}>
            Save as CSV<span class="visually-hidden">: {caption}</span>
          </Button>
        </div>
      )}
      {failure && <Notice kind="error">{failure}</Notice>}
    </div>
  );
}
