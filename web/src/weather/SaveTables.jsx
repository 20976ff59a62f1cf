import { useState } from "preact/hooks";
import { asFault } from "../state/faults.js";
import { Button } from "../ui/Button.jsx";
import { Check } from "../ui/controls.jsx";
import { download, fileName } from "../ui/download.js";
import { Notice } from "../ui/Notice.jsx";

/**
 * @param {{session: import("../state/types.js").Session,
 *   params: {subject: string, solution: number}}} props
 */
export function SaveTables({ session, params }) {
  const [decimalComma, setDecimalComma] = useState(() => (0.5).toLocaleString().includes(","));
  const [fault, setFault] = useState("");
  // The file would give away what practice mode hides.
  if (session.concealed.value.length > 0) return null;

  async function save() {
    const document = session.viewDocument.value ?? {};
    try {
      const request = { document, ...params, decimal_comma: decimalComma };
      const { text } = await session.engine.call("weather.csv", request);
      const name = fileName(document, "csv").replace(/\.csv$/, `-${params.subject}.csv`);
      download(name, text, "text/csv;charset=utf-8");
      setFault("");
    } catch (thrown) {
      setFault(asFault(thrown).message);
    }
  }

  return (
    <>
      <div class="row">
        <Button icon="download" onClick={save}>
          Save as CSV
        </Button>
        <Check label="Decimal commas" checked={decimalComma} onChange={setDecimalComma} />
      </div>
      {fault && <Notice kind="warning">{fault}</Notice>}
    </>
  );
}
