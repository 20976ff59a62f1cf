import { SCALARS } from "../../state/scalars.js";
import { Figure } from "../../ui/Figure.jsx";
import { foundInputs } from "./found.js";
import { sectionTone } from "./rig/rig.js";
import { SafetyFactor } from "./SafetyFactor.jsx";
import "./results.css";

/** @import { KeyFigure } from "../../state/kinds.js" */

const HEADLINES = ["max_tension", "horizontal_tension", "sag", "length"];
const AT_SUPPORTS = ["tension_a", "tension_b", "angle_a", "angle_b"];
const MOST_SECTIONS = 6;

/**
 * The few figures that most problems are solved for, after whatever was to be found.
 * @param {{session: Session}} props
 */
export function KeyResults({ session }) {
  const solution = session.solution.value;
  if (!solution) return null;
  const found = foundInputs(session);
  const keys = solution.grounded_length > 0 ? [...HEADLINES, "grounded_length"] : HEADLINES;
  // The column stays about as tall as the drawing beside it.
  const large = found.length > 0 || solution.safety_factor != null ? 2 : HEADLINES.length;
  return (
    <div class="key-results">
      {solution.states?.length > 0 && <p class="key-caption">As strung, before any weather</p>}
      <dl class="key-figures">
        {found.map(({ words, ...figure }) => (
          <Entry kind="key-figure found" words={`${words}, found`} {...figure} />
        ))}
        {keys.slice(0, large).map((key) => (
          <Entry key={key} kind="key-figure" words={SCALARS[key].words} result={key} />
        ))}
        <SafetyFactor session={session} />
      </dl>
      <dl class="key-ends">
        {[...keys.slice(large), ...AT_SUPPORTS].map((key) => (
          <Entry key={key} words={session.lettered(SCALARS[key].words)} result={key} />
        ))}
        {rigFigures(session, solution).map((figure) => (
          <Entry key={figure.result} {...figure} />
        ))}
      </dl>
    </div>
  );
}

/** @param {KeyFigure & {kind?: string, tone?: string}} props */
const Entry = ({ kind, words, tone, ...figure }) => (
  <div class={kind}>
    <dt>
      {tone && <span class="form-swatch" style={{ background: `var(--${tone})` }} />}
      {words}
    </dt>
    <dd>
      <Figure {...figure} />
    </dd>
  </div>
);

/**
 * What only some spans have. None is shown to a student who is asked for the figures beside them.
 * @param {Session} session @param {Solution} solution
 * @returns {(KeyFigure & {tone?: string})[]}
 */
function rigFigures(session, { empty, loads, arch, clearance, ends, sections = [] }) {
  if (session.concealed.value.length > 0) return [];
  /** @type {(words: string, result: string, dimension: Dimension) => KeyFigure} */
  const figure = (words, result, dimension) => ({ words, result, dimension });
  const isRigged = empty && loads.length > 0;
  return [
    isRigged && figure("Pretension", "pretension", "force"),
    isRigged && figure("Sag, empty", "empty.sag", "length"),
    // The reaction that is drawn there leaves the counterweight out.
    ...["a", "b"].map(
      (end) =>
        ends?.[end].counterweight &&
        figure("Down on the pulley", `ends.${end}.pulley_load`, "force"),
    ),
    arch && figure("Arch", "arch", "length"),
    clearance && figure("Clearance", "clearance", "length"),
    ...sections.slice(0, MOST_SECTIONS).map(
      (/** @type {any} */ { safety_factor: factor }, /** @type {number} */ index) =>
        factor && {
          ...figure(`Safety factor ${index + 1}`, `sections.${index}.safety_factor`, "number"),
          tone: sectionTone(index),
        },
    ),
  ].filter(Boolean);
}
