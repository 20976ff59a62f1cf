import { boundsOf } from "../../../drawing/frame.js";
import { clamp, DOWN, pointAlong, UP } from "../../../drawing/geometry.js";
import { curve, support } from "../../../drawing/marks.js";
import { Scene } from "../../../drawing/Scene.jsx";
import { Viewport } from "../../../drawing/Viewport.jsx";

import { ReportTable } from "../../../report/ReportTable.jsx";
import { Notice } from "../../../ui/Notice.jsx";
import { Pending } from "../../../ui/Pending.jsx";
import { useStudy } from "./useStudy.js";

/** @import { Table } from "../../../report/types.js" */
/**
 * @typedef {object} Model
 * @property {string} id
 * @property {string} name
 * @property {string} assumes
 * @property {string | null} remark why it has no answer, or what it was given instead
 * @property {number[][] | null} outline
 */

/** @type {Record<string, Style>} */
const STYLES = {
  entered: { tone: "muted", width: 5 },
  catenary: { tone: "cable", width: 2.5 },
  parabola: { tone: "load", width: 2, dash: "7 5" },
  uniform: { tone: "series-4", width: 2, dash: "10 3 2 3" },
  straight: { tone: "reaction", width: 2, dash: "2 4" },
};

/** @param {Frame} frame @param {Model[]} models */
function overlay(frame, models) {
  const drawn = models.flatMap(({ outline, ...model }) => (outline ? [{ outline, ...model }] : []));
  const marks = drawn.map(({ id, outline }) => curve(frame, outline, { ...STYLES[id], part: id }));
  /** @type {Label[]} */
  const labels = drawn.map(({ id, name }, index) => {
    const [points] = marks[index].obstacles;
    const share = (index + 1) / (drawn.length + 1);
    const [at, ...or] = [0, 0.08, -0.08].map((shift) => pointAlong(points, share + shift));
    return {
      text: name,
      at,
      or,
      toward: index % 2 || id === "straight" ? UP : DOWN,
      tone: STYLES[id].tone,
    };
  });
  const [ends] = marks[0].obstacles;
  const supports = [ends[0], ends[ends.length - 1]].flatMap((end) => support(end, DOWN));
  return { marks: [...marks, ...supports], labels };
}

/** The same cable by each model of the textbooks. @param {{session: Session}} props */
export function ComparePanel({ session }) {
  const derived = useStudy(session, "span.compare");
  if (!derived.value) return <Pending derived={derived} />;
  /** @type {{models: Model[], differences: Table, basis: string, deep: string | null, relief: number,
   *   longest: Table | null}} */
  const { models, differences, basis, deep, relief, longest } = derived.value;
  if (models.length === 0) return <p class="hint">{basis}</p>;

  return (
    <div class="stack study" aria-busy={derived.outdated}>
      <Pending derived={derived} />
      {deep && <Notice>{deep}</Notice>}
      <Viewport
        name="Models compared"
        bounds={boundsOf(models.flatMap(({ outline }) => outline ?? []))}
        relief={relief}
        margin={{ left: 30, right: 30, top: 30, bottom: 36 }}
        height={(width) => clamp(0.36 * width, 220, 300)}
        subject={session.viewOrigin.value}
      >
        {(frame) => <Scene frame={frame} {...overlay(frame, models)} />}
      </Viewport>
      <ReportTable session={session} table={differences} />
      <p>{basis}</p>
      {longest && <ReportTable session={session} table={longest} />}
      <dl class="compare-models">
        {models.map(({ id, name, assumes, remark }) => (
          <div data-model={id}>
            <dt>{name}</dt>
            <dd>
              {assumes} {remark}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
