import { Figure } from "../ui/Figure.jsx";
import { formatNumber } from "../ui/format.js";
import { Icon } from "../ui/Icon.jsx";

// A factor that was solved to equal the limit must not fail it by rounding.
const ROUNDING = 1e-9;

/**
 * @param {number} factor
 * @param {number | undefined} limit
 * @returns {{tone: string, words: string}}
 */
function verdictOf(factor, limit) {
  if (factor < 1) return { tone: "failing", words: "The cable would break" };
  if (limit === undefined) return { tone: "", words: "No limit set" };
  const least = formatNumber(limit, 6, { trim: true });
  return factor >= limit * (1 - ROUNDING)
    ? { tone: "passing", words: `Meets your limit of ${least}` }
    : { tone: "failing", words: `Below your limit of ${least}` };
}

/**
 * The safety factor against the user's limit, as an entry of a description list.
 * @param {{session: import("../state/types.js").Session}} props
 */
export function SafetyFactor({ session }) {
  const solution = session.solution.value;
  if (typeof solution?.safety_factor !== "number") return null;
  const { tone, words } = verdictOf(
    solution.safety_factor,
    session.view.value?.limits?.safety_factor,
  );
  return (
    <div class={`key-figure safety ${tone}`}>
      <dt>{solution.states?.length ? "Safety factor as strung" : "Safety factor"}</dt>
      <dd>
        <Figure session={session} result="safety_factor" />
      </dd>
      <dd class="verdict">
        {tone && <Icon name={tone === "passing" ? "check" : "warning"} />}
        {words}
      </dd>
    </div>
  );
}
