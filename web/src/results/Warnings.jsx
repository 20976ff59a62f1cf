import { Notice } from "../ui/Notice.jsx";

/** @import { Session } from "../state/types.js" */

/**
 * The result's warnings that bear on the chosen solution.
 * @param {Session} session
 */
export function warningsOf(session) {
  const chosen = session.chosen.value;
  const all = session.view.value?.result.warnings ?? [];
  return all.filter((warning) => (warning.solution ?? chosen) === chosen);
}

/** @param {{session: Session}} props */
export function Warnings({ session }) {
  const warnings = warningsOf(session);
  if (warnings.length === 0) return null;
  return (
    <div class="warnings">
      <Notice kind="warning">
        {warnings.map((warning) => (
          <p data-warning={warning.code}>{warning.message}</p>
        ))}
      </Notice>
    </div>
  );
}
