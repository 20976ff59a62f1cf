import { useId } from "preact/hooks";
import { getIn } from "../state/paths.js";
import { figureText } from "../ui/format.js";
import { foundInputs } from "./found.js";
import "./results.css";

/** @import { Session, Solution } from "../state/types.js" */

/**
 * Plain names for the equilibria, where their sags tell them apart.
 * @param {Solution[]} solutions
 */
function namesOf(solutions) {
  const deepening = solutions.every(
    (solution, index) => index === 0 || solution.sag > 1.001 * solutions[index - 1].sag,
  );
  const names = { 2: ["Taut", "Deep"], 3: ["Taut", "Between", "Deep"] }[solutions.length];
  return (deepening && names) || solutions.map((_, index) => `Shape ${index + 1}`);
}

/**
 * The choice among the equilibria that fit the facts, if there are several.
 * @param {{session: Session}} props
 */
export function ShapeChoice({ session }) {
  const group = useId();
  const solutions = session.view.value?.result.solutions ?? [];
  if (solutions.length < 2) return null;
  const names = namesOf(solutions);
  const [telling = { words: "Sag", result: "sag" }] =
    names[0] === "Taut" ? [] : foundInputs(session);
  return (
    <fieldset class="shapes">
      <legend>{solutions.length === 2 ? "Two" : solutions.length} shapes fit these facts</legend>
      <div class="segmented">
        {solutions.map((solution, index) => (
          <label>
            <input
              type="radio"
              name={group}
              checked={index === session.chosen.value}
              onChange={() => (session.chosen.value = index)}
            />
            <strong>{names[index]}</strong>{" "}
            <span>
              {telling.words.toLowerCase()}{" "}
              {figureText(session, {
                ...telling,
                value: getIn(solution, telling.result),
                digits: 4,
              })}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
