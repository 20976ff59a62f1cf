import { SCALARS } from "../state/scalars.js";
import { Figure } from "../ui/Figure.jsx";
import { foundInputs } from "./found.js";
import { SafetyFactor } from "./SafetyFactor.jsx";
import "./results.css";

const HEADLINES = ["max_tension", "horizontal_tension", "sag", "length"];
const AT_SUPPORTS = ["tension_a", "tension_b", "angle_a", "angle_b"];

/**
 * The few figures that most problems are solved for, after whatever was to be found.
 * @param {{session: import("../state/types.js").Session}} props
 */
export function KeyResults({ session }) {
  const solution = session.solution.value;
  if (!solution) return null;
  const keys = solution.grounded_length > 0 ? [...HEADLINES, "grounded_length"] : HEADLINES;
  return (
    <div class="key-results">
      <dl class="key-figures">
        {foundInputs(session).map(({ words, ...figure }) => (
          <div class="key-figure found">
            <dt>{words}, found</dt>
            <dd>
              <Figure session={session} {...figure} />
            </dd>
          </div>
        ))}
        {keys.map((key) => (
          <div key={key} class="key-figure">
            <dt>{SCALARS[key].words}</dt>
            <dd>
              <Figure session={session} result={key} />
            </dd>
          </div>
        ))}
        <SafetyFactor session={session} />
      </dl>
      <dl class="key-ends">
        {AT_SUPPORTS.map((key) => (
          <div>
            <dt>{SCALARS[key].words}</dt>
            <dd>
              <Figure session={session} result={key} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
