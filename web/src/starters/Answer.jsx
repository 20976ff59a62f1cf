import { Verdict } from "../report/Verdict.jsx";
import { EngineStatus } from "../results/EngineStatus.jsx";
import { ShapeChoice } from "../results/ShapeChoice.jsx";
import { useDerived } from "../state/derived.js";
import { isInputFault } from "../state/faults.js";
import { unanswered } from "../state/starters.js";
import { Button } from "../ui/Button.jsx";
import { unbroken } from "../ui/format.js";
import { Notice } from "../ui/Notice.jsx";
import { Pending } from "../ui/Pending.jsx";
import { useLasting } from "../ui/useLasting.js";

/** @import { Starter } from "../state/starters.js" */

/**
 * Python's sentences, which never stand without the verdict and what was not checked. An answer
 * that is out of date is taken away.
 * @param {{session: Session, starter: Starter, outdated: boolean}} props
 */
export function Answer({ session, starter, outdated }) {
  const params = { solution: session.chosen.value };
  // The last problem's view lingers for a moment.
  const enabled = session.viewOrigin.value === session.origin.value;
  const derived = useDerived(session, "starter.answer", params, { enabled, background: false });
  const isLate = useLasting(derived.pending);
  /** @type {{headline: string, details: string[], unchecked: string[]} | null} */
  const answer = outdated || isLate || !enabled ? null : derived.value;
  // A failure must be read before any figure.
  const fails = session.solution.value?.verdict.status === "fails";
  return (
    <section class="starter-answer card stack" aria-label="Answer">
      {answer && fails && <Verdict session={session} />}
      <p class="starter-headline" role="status">
        {answer && unbroken(answer.headline)}
      </p>
      {answer ? (
        <>
          <ShapeChoice session={session} />
          {!fails && <Verdict session={session} />}
          <p>{unbroken(answer.details.join(" "))}</p>
          {answer.unchecked.length > 0 && (
            <div class="starter-unchecked">
              <h3>Not checked</h3>
              <ul>
                {answer.unchecked.map((sentence) => (
                  <li>{sentence}</li>
                ))}
              </ul>
            </div>
          )}
        </>
      ) : (
        <Wanting session={session} starter={starter} />
      )}
      <EngineStatus session={session} />
      <Pending derived={derived} />
    </section>
  );
}

/** @param {{session: Session, starter: Starter}} props */
function Wanting({ session, starter }) {
  const mistakes = session.faults.value.filter((fault) => !fault.unfilled);
  if (mistakes.length === 0) {
    // Such as a diameter that ice needs: it lies below the answer, where nobody would look for it.
    const [first, ...others] = unanswered(starter, session.document.value);
    const lacking =
      first ??
      starter.assumes.find(({ path }) => session.faults.value.some((fault) => fault.path === path));
    return (
      <p class="hint">
        {lacking && (others.length === 0 || starter.assumes.includes(lacking))
          ? `Fill in “${session.lettered(lacking.label)}”, and the answer appears here.`
          : "Fill in the form, and the answer appears here."}
      </p>
    );
  }
  return (
    <Notice kind="error">
      <strong>There is no answer yet.</strong>
      <p>
        {mistakes[0].message}{" "}
        {!isInputFault(mistakes[0]) && <Button onClick={session.retry}>Try again</Button>}
      </p>
    </Notice>
  );
}
