import { Figure } from "../ui/Figure.jsx";
import { Icon } from "../ui/Icon.jsx";
import { brief, LIMITS } from "./wording.js";

/** @import { Dimension, Session, Solution } from "../state/types.js" */
/** @import { Site } from "./types.js" */

/** @type {Record<string, import("../ui/Icon.jsx").IconName>} */
const ICONS = { ok: "check", fails: "error", unchecked: "info" };

/**
 * Whether the line keeps its limits, in the solver's words, and the figures behind that.
 * @param {{session: Session, site: Site, solution: Solution}} props
 */
export function Verdict({ session, site, solution }) {
  const { verdict, governing, worst, least_clearance: lowest, haul } = solution;
  const at = (/** @type {number} */ x) => `at ${brief(session, x)}`;
  const allowed =
    site.allowed_tension && `${brief(session, site.allowed_tension, "force")} allowed`;

  /** @type {(title: string, result: string, dimension: Dimension, note?: unknown) => any} */
  const figure = (title, result, dimension, note) => (
    <div>
      <dt>{title}</dt>
      <dd>
        <Figure session={session} result={result} dimension={dimension} />
      </dd>
      {note ? <dd class="hint">{String(note)}</dd> : null}
    </div>
  );

  return (
    <>
      <div class={`skyline-verdict ${verdict.status}`} data-verdict={verdict.status} role="status">
        <Icon name={ICONS[verdict.status]} />
        <div>
          <strong>{verdict.headline}</strong>
          <p>{verdict.details.join(" ")}</p>
        </div>
      </div>
      <dl class="skyline-figures">
        {figure(
          "Safe load",
          "safe_load",
          "force",
          governing && `${LIMITS[governing.limit]} ${at(governing.x)}`,
        )}
        {figure("Greatest tension", "worst.max_tension", "force", `load ${at(worst.x)}`)}
        {worst.safety_factor !== null &&
          figure("Safety factor", "worst.safety_factor", "number", allowed)}
        {lowest && figure("Least clearance", "least_clearance.clearance", "length", at(lowest.x))}
        {haul && figure("Haul line pull", "haul.max_tension", "force", at(haul.x))}
        {figure("Pretension", "pretension", "force", "empty rope")}
      </dl>
    </>
  );
}
