import { useState } from "preact/hooks";
import { asFault } from "../state/faults.js";
import { Button } from "../ui/Button.jsx";
import { Check } from "../ui/controls.jsx";
import { download, fileName } from "../ui/download.js";
import { writesDecimalCommas } from "../ui/format.js";
import { Notice } from "../ui/Notice.jsx";

/**
 * Saves tables as one CSV file, with the verdict and perhaps the checks.
 * @param {{session: Session, tables: import("./types.js").Table[],
 *   subject: string, withChecks?: boolean, outdated?: boolean}} props
 */
export function SaveTables({ session, tables, subject, withChecks, outdated }) {
  const [decimalComma, setDecimalComma] = useState(writesDecimalCommas);
  const [fault, setFault] = useState("");

  async function save() {
    const [{ title }, solution] = [session.document.peek(), session.solution.peek()];
    const name = fileName({ title: `${title ?? session.kind.peek()?.id} ${subject}` }, "csv");
    try {
      const text = await session.engine.call("report.csv", {
        tables,
        title,
        units: session.resultUnits.peek(),
        verdict: solution?.verdict,
        checks: withChecks ? solution?.checks : [],
        decimal_comma: decimalComma,
      });
      download(name, text, "text/csv;charset=utf-8");
      setFault("");
    } catch (thrown) {
      setFault(asFault(thrown).message);
    }
  }

  return (
    <>
      <div class="row">
        <Button icon="download" disabled={outdated || session.stale.value} onClick={save}>
          Save as CSV{tables.length === 1 && <span class="visually-hidden">: {subject}</span>}
        </Button>
        <Check
          label="Decimal commas"
          path="choice.csv.decimal_comma"
          checked={decimalComma}
          onChange={setDecimalComma}
        />
      </div>
      {fault && <Notice kind="error">{fault}</Notice>}
    </>
  );
}
