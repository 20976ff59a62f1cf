import { useState } from "preact/hooks";
import { useDerived } from "../state/derived.js";
import { asFault } from "../state/faults.js";
import { unitLabel } from "../state/units.js";
import { Button } from "../ui/Button.jsx";
import { TextInput } from "../ui/controls.jsx";
import { Figure } from "../ui/Figure.jsx";

/** @import { Session } from "../state/types.js" */
/** @import { Posed, Question } from "./types.js" */
/** @typedef {{posed: Posed, session: Session}} Props */

/** @type {Record<string, (answer: string, percent: number) => string>} */
const VERDICTS = {
  right: (answer, percent) => `Correct: ${answer} is within ${percent}%.`,
  wrong: (answer, percent) => `Not yet: ${answer} is not within ${percent}%.`,
  wrong_sign: (answer) => `Not yet: ${answer} has the right size, but check its sign.`,
};

/** @param {Props} props */
export function Practice({ posed, session }) {
  const hiding = session.concealed.value.length > 0;
  const shapes = session.view.value?.result.solutions.length ?? 0;
  const keys = posed.questions.map((question) => question.key);
  return (
    <section class="course-practice stack" aria-label="Your answers">
      <p>
        <strong>Work out {keys.length === 1 ? "this result" : "these results"}.</strong> Answer in
        any unit, to within {posed.tolerance_percent}%.
        {shapes > 1 && ` ${shapes} shapes fit the data: answer for any of them.`}
      </p>
      {posed.questions.map((question) => (
        <Answer key={question.key} posed={posed} session={session} question={question} />
      ))}
      <div class="row">
        <Button onClick={() => (session.concealed.value = hiding ? [] : keys)}>
          {hiding ? "Show the solution" : "Hide the solution"}
        </Button>
      </div>
    </section>
  );
}

/** @param {Props & {question: Question}} props */
function Answer({ posed, session, question: { key, name, dimension } }) {
  const [answer, setAnswer] = useState("");
  const [marked, setMarked] = useState({ answer: "", document: {}, verdict: "", words: "" });
  const percent = posed.tolerance_percent;
  // A verdict holds only for the answer and the inputs that it was given on.
  const isFresh = marked.answer === answer && marked.document === session.document.value;

  async function check() {
    await session.settled();
    const document = session.document.peek();
    const say = (/** @type {string} */ verdict, /** @type {string} */ words) =>
      setMarked({ answer, document, verdict, words });
    if (session.error.peek())
      return say("fault", "These inputs have no solution. Change them first.");
    const result = session.view.peek()?.result;
    const params = { document, result, key, answer, tolerance_percent: percent };
    await session.engine.call("course.check", params).then(
      ({ verdict, read_as }) => say(verdict, VERDICTS[verdict](read_as, percent)),
      (thrown) => say("fault", asFault(thrown).message),
    );
  }

  const unit = unitLabel(session.units.value, dimension);
  return (
    <div class="course-answer" data-question={key}>
      <div onKeyDown={(event) => event.key === "Enter" && void check()}>
        <TextInput
          label={name}
          value={answer}
          onInput={setAnswer}
          placeholder={unit && `in ${unit}, or any unit`}
        />
      </div>
      <Button kind="primary" aria-label={`Check: ${name}`} onClick={check}>
        Check
      </Button>
      <p role="status" data-verdict={isFresh ? marked.verdict : undefined}>
        {isFresh && marked.words}
      </p>
      {session.concealed.value.length === 0 && !session.error.value && (
        <p class="course-solution">
          Solution: <Figure session={session} result={key} dimension={dimension} />
        </p>
      )}
    </div>
  );
}

/**
 * The main results, without those that are hidden or that would give a hidden one away.
 * @param {Props} props
 */
export function OtherResults({ posed, session }) {
  const result = session.view.value?.result;
  const keys = session.concealed.value;
  const solution = session.chosen.value;
  const { value, pending } = useDerived(session, "course.unasked", {
    result,
    solution,
    keys,
    tolerance_percent: posed.tolerance_percent,
  });
  /** @type {Question[]} */
  const shown = value ?? [];
  // Until Python has looked at new figures, any of them might be an answer.
  const isWithheld = pending && posed.questions.length > 0;
  return (
    <dl class="course-figures">
      {shown.map(({ key, name, dimension }) => (
        <div key={key}>
          <dt class="hint">{name}</dt>
          <dd>
            {isWithheld ? "…" : <Figure session={session} result={key} dimension={dimension} />}
          </dd>
        </div>
      ))}
    </dl>
  );
}
