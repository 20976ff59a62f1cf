import { getIn } from "../state/paths.js";
import { Figure } from "../ui/Figure.jsx";
import "./results.css";

/** @import { Check } from "../report/types.js" */
/**
 * @typedef {[words: string, result: string, dimension: Dimension, ...notes: Children[]]} Tile
 *   Notes that are empty or false are left out.
 */

/**
 * The main figures above a drawing. One whose check is not met is marked.
 * @param {{session: Session, tiles: (Tile | false | null)[], capacity?: string}} props
 *   `capacity` is the result, if any, that is never rounded up.
 */
export function Tiles({ session, tiles, capacity }) {
  /** @type {Check[]} */
  const checks = session.solution.value?.checks ?? [];
  /** A tile may repeat the figure of the worst span or member. @param {string} result */
  const outcome = (result) =>
    checks.some(
      ({ status, found }) =>
        status === "not_met" && found && found === getIn(session.solution.value, result),
    )
      ? "not_met"
      : checks.find((check) => check.result === result)?.status;
  /** @param {Tile} tile */
  const shown = ([words, result, dimension, ...notes]) => (
    <div data-outcome={outcome(result)}>
      <dt class="hint">{words}</dt>
      <dd>
        <Figure result={result} dimension={dimension} capacity={result === capacity} />
      </dd>
      {notes.map((note) => (note ? <dd class="hint">{note}</dd> : null))}
    </div>
  );
  return <dl class="tiles">{tiles.map((tile) => tile && shown(tile))}</dl>;
}
