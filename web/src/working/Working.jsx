import { Block } from "./blocks.jsx";
import "./working.css";

/** @import { Part } from "./types.js" */

const HOW_TO_READ =
  "Numbers go into the formulas in the problem's units, with as many digits as a calculator " +
  "needs to give the result. Angles are in degrees.";

/** @param {{part: Part}} props */
function Steps({ part }) {
  return (
    <ol class="working-steps" data-method={part.method}>
      {part.steps.map(({ title, blocks }) => (
        <li>
          <h4>{title}</h4>
          {blocks.map((block) => (
            <Block block={block} />
          ))}
        </li>
      ))}
    </ol>
  );
}

/**
 * Every part of a working, one after the other.
 * @param {{parts: Part[]}} props
 */
export function Working({ parts }) {
  return (
    <div class="working">
      <p class="hint">{HOW_TO_READ}</p>
      {parts.map((part) => (
        <section>
          <h3>{part.title}</h3>
          <Steps part={part} />
        </section>
      ))}
    </div>
  );
}
