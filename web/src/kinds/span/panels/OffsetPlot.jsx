import { Plot } from "../../../drawing/Plot.jsx";
import { SaveTables } from "../../../report/SaveTables.jsx";
import { axis } from "../../../ui/format.js";
import { roundedDown } from "../../../ui/numbers.js";
import { Pending } from "../../../ui/Pending.jsx";
import { short, useStudy } from "./useStudy.js";

/** @import {Marker, Rule} from "../../../drawing/Plot.jsx" */

const CURVES = /** @type {const} */ ([
  { key: "top", name: "At the top", tone: "cable", width: 2.5 },
  { key: "horizontal", name: "Horizontal", tone: "series-4", dash: "7 4" },
  { key: "anchor", name: "At the anchor", tone: "series-5", dash: "2 4" },
]);

/** The curve that a mooring is chosen by. @param {{session: Session, sheet?: boolean}} props */
export function OffsetPlot({ session, sheet }) {
  const derived = useStudy(session, "span.offset_curve");
  const study = derived.value;
  if (!study?.rows.length) {
    return (
      <section>
        <Pending derived={derived} />
        {study && <p class="hint">{study.note}</p>}
      </section>
    );
  }
  const { design, allowed, lift } = study;
  /** @type {Record<string, number>[]} */
  const rows = study.rows;
  const said = (/** @type {Record<string, any>} */ { note, top, offset }) =>
    `${note}\n${short(session, top, "force")} at ${short(session, offset, "length")}`;
  /** @type {Marker[]} */
  const markers = [{ at: [0, design.top], label: said(design), tone: "load", toward: [-1, -1] }];
  /** @type {Rule[]} */
  const rules = [];
  if (lift)
    markers.push({
      at: [lift.offset, lift.top],
      label: said(lift),
      hollow: true,
      toward: [-1, -1],
    });
  if (allowed) {
    const at = /** @type {[number, number]} */ ([allowed.offset, allowed.top]);
    const digits = Math.min(session.digits.value, 6);
    const top = roundedDown(allowed.top, digits);
    markers.push({ at, label: said({ ...allowed, top }), tone: "danger", toward: [-1, 1] });
    rules.push({ y: allowed.top, tone: "danger" });
  }
  return (
    <section class="study stack" aria-busy={derived.outdated}>
      <Plot
        name="Tension against offset"
        height={340}
        x={axis(session, "Offset", "length")}
        y={{ ...axis(session, "Tension", "force"), zero: true }}
        series={CURVES.map(({ key, ...style }) => ({
          ...style,
          points: rows.map((row) => [row.offset, row[key]]),
        }))}
        markers={markers}
        rules={rules}
      />
      <p class="hint">{study.note}</p>
      <Pending derived={derived} />
      {!sheet && (
        <SaveTables
          session={session}
          tables={[study.table]}
          subject="offsets"
          outdated={derived.outdated}
        />
      )}
    </section>
  );
}
