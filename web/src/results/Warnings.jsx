import { Notice } from "../ui/Notice.jsx";

/**
 * The result's warnings that bear on the chosen solution.
 * @param {{session: import("../state/types.js").Session}} props
 */
export function Warnings({ session }) {
  const chosen = session.chosen.value;
  const warnings = (session.view.value?.result.warnings ?? []).filter(
    (warning) => (warning.solution ?? chosen) === chosen,
  );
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
