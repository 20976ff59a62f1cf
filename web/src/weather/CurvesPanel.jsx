import { useState } from "preact/hooks";
import { Plot } from "../drawing/Plot.jsx";
import { useDerived } from "../state/derived.js";
import { Select } from "../ui/controls.jsx";
import { axis, figureText } from "../ui/format.js";
import { Pending } from "../ui/Pending.jsx";
import "./weather.css";

/** @import { Marker, Series } from "../drawing/Plot.jsx" */
/** @import { Panel } from "../state/kinds.js" */
/**
 * @typedef {{title: string, whole: number[][], parts: number[][][]}} Lines
 * @typedef {Lines & {strain: number, tension: number, shares: number[]}} Stop
 * @typedef {{temperature: number, parts: string[], tests: Lines[], states: Stop[]}} Curves
 */

/** @type {(index: number) => Tone} */
const toneOf = (index) => `series-${(index % 6) + 1}`;

/** For a kind whose Python has the method "curves". @type {Panel} */
export const curvesPanel = {
  id: "curves",
  title: "Conductor curves",
  Component: CurvesPlot,
  Sheet: CurvesPlot,
  printedOnRequest: true,
  applies: (document) => Boolean(document.cable?.curves),
};

/** @param {{session: Session, sheet?: boolean}} props */
function CurvesPlot({ session, sheet }) {
  const method = `${session.kind.value?.id}.curves`;
  const derived = useDerived(session, method, { solution: session.chosen.value });
  const [chosen, setChosen] = useState("");
  const curves = /** @type {Curves | null} */ (derived.value);
  const stop = chosen ? curves?.states[Number(chosen)] : undefined;
  return (
    <div class="stack" aria-busy={derived.pending}>
      <Pending derived={derived} />
      {curves && curves.states.length > 0 && (
        <>
          {!sheet && (
            <div class="weather-choice">
              <Select
                label="Show"
                value={stop ? chosen : ""}
                options={[
                  ["", "Every state"],
                  ...curves.states.map(({ title }, index) => [String(index), `${title}, by parts`]),
                ]}
                onChange={setChosen}
              />
            </div>
          )}
          <Plot
            name="Stress-strain curves"
            x={{ label: "Strain, %" }}
            y={axis(session, "Mean tension", "force")}
            height={340}
            {...(stop ? byParts(curves, stop) : everyState(session, curves))}
          />
          <p class="hint">
            Each state is on the curve of its own temperature and condition, at the mean tension of
            its tautest span. A curve’s knee is where the shell goes slack.
          </p>
        </>
      )}
    </div>
  );
}

/** @type {(session: Session, curves: Curves) => {series: Series[], markers: Marker[]}} */
function everyState(session, { tests, states, temperature }) {
  const at = figureText(session, { value: temperature, dimension: "temperature" });
  return {
    series: [
      ...tests.map(({ title, whole }, index) => ({
        name: `${title} curve at ${at}`,
        points: whole,
        tone: /** @type {Tone} */ ("ink"),
        dash: index > 0,
      })),
      ...states.map(({ whole }, index) => ({ points: whole, tone: toneOf(index), width: 1 })),
    ],
    markers: states.map(({ title, strain, tension }, index) => ({
      at: [strain, tension],
      label: title,
      tone: toneOf(index),
    })),
  };
}

/** @type {(curves: Curves, stop: Stop) => {series: Series[], markers: Marker[]}} */
function byParts({ parts: names }, { title, whole, parts, strain, tension, shares }) {
  return {
    series: [
      { name: "whole conductor", points: whole, tone: "ink" },
      ...parts.map((points, index) => ({ name: names[index], points, tone: toneOf(index) })),
    ],
    markers: [
      { at: [strain, tension], label: title, tone: "ink" },
      ...shares.map(
        (share, index) => /** @type {Marker} */ ({ at: [strain, share], tone: toneOf(index) }),
      ),
    ],
  };
}
