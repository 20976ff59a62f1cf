import { useState } from "preact/hooks";
import { unbroken } from "../ui/format.js";
import { Icon } from "../ui/Icon.jsx";
import { Notice } from "../ui/Notice.jsx";
import { useSteadyHeight } from "../ui/useSteadyHeight.js";
import { Checks } from "./Checks.jsx";
import "./report.css";

/** @typedef {import("./types.js").Verdict} Judgement */

/** @type {Record<Judgement["status"], import("../ui/Icon.jsx").IconName>} */
const ICONS = { ok: "check", fails: "error", unchecked: "info" };

/**
 * The result's warnings that bear on the chosen solution.
 * @param {Session} session
 */
export function warningsOf(session, all = session.view.value?.result.warnings ?? []) {
  const chosen = session.chosen.value;
  return all.filter((warning) => (warning.solution ?? chosen) === chosen);
}

/**
 * The verdict in a word, as the banner, the phone's strip and each printed page show it.
 * @param {{verdict: Judgement}} props
 */
export function VerdictLabel({ verdict: { status, label } }) {
  return (
    <span class={`verdict-label ${status}`} data-status={status}>
      <Icon name={ICONS[status]} />
      {label}
    </span>
  );
}

/**
 * The shown solution's verdict with its checks, and then the warnings that it has not told.
 * With `onlyIfChecked`, a problem that has no limits shows its warnings alone.
 * `reworded` is the same verdict and warnings, as a crew reads them.
 * @param {{session: Session, sheet?: boolean, onlyIfChecked?: boolean, reworded?: any}} props
 */
export function Verdict({ session, sheet, onlyIfChecked, reworded }) {
  const block = useSteadyHeight();
  const [isOpen, setOpen] = useState(false);
  const solution = session.solution.value;
  if (!solution || session.concealed.value.length > 0) return null;
  /** @type {Judgement} */
  const verdict = (reworded ?? solution).verdict;
  const count = solution.checks.length;
  const warnings = warningsOf(session, reworded?.warnings);
  const told = [verdict.headline, ...verdict.details];
  const advice = warnings.filter(({ message }) => !told.includes(message));
  /** @param {string} sentence */
  const tell = (sentence) => (
    <span data-warning={warnings.find(({ message }) => message === sentence)?.code}>
      {unbroken(sentence)}{" "}
    </span>
  );
  const { checks } = reworded ?? solution;
  const unmet = new Set(checks.map((/** @type {any} */ { message }) => message));
  const others = verdict.details.filter((sentence) => unmet.has(sentence));
  return (
    <div class="findings" ref={block}>
      {(count > 0 || !onlyIfChecked) && (
        <div class={`verdict ${count ? verdict.status : "idle"}`} data-verdict={verdict.status}>
          <p class="verdict-headline" role="status">
            <VerdictLabel verdict={verdict} /> {tell(verdict.headline)}
          </p>
          {others.length > 0 && (
            <ul>
              {others.map((sentence) => (
                <li>{tell(sentence)}</li>
              ))}
            </ul>
          )}
          <p>{verdict.details.filter((sentence) => !unmet.has(sentence)).map(tell)}</p>
          {count > 0 && !sheet && (
            <details onToggle={(event) => setOpen(event.currentTarget.open)} open={isOpen}>
              <summary>{count === 1 ? "The check" : `The ${count} checks`}</summary>
              {isOpen && <Checks session={session} />}
            </details>
          )}
        </div>
      )}
      {advice.length > 0 && (
        <div class="warnings">
          <Notice kind="warning">
            {advice.map(({ code, message }) => (
              <p data-warning={code}>{unbroken(message)}</p>
            ))}
          </Notice>
        </div>
      )}
    </div>
  );
}
