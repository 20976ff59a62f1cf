import { batch, computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { UnitsSection } from "../form/UnitsSection.jsx";
import { Summary } from "../results/Summary.jsx";
import { Bound } from "../state/context.js";
import { prune, setIn } from "../state/paths.js";
import { excused, restated, systemOf, tidied, unanswered } from "../state/starters.js";
import { Button } from "../ui/Button.jsx";
import { Segmented } from "../ui/controls.jsx";
import { Guard } from "../ui/Guard.jsx";
import { Answer } from "./Answer.jsx";
import { Questions } from "./Questions.jsx";
import "../form/form.css";
import "./starters.css";

/** @import { Starter } from "../state/starters.js" */

const SYSTEMS = [
  ["us", "ft, lb"],
  ["metric", "Metric"],
];

/**
 * A few questions, the answer in words, what was assumed for it, and the drawing.
 * @param {{session: Session, starter: Starter, outdated: boolean}} props
 */
export function StarterPage({ session, starter, ...props }) {
  const outdated = props.outdated || unanswered(starter, session.document.value).length > 0;
  const tidy = useMemo(() => tidying(session, starter), [session, starter]);
  const { View, starterFields } = session.parts.value ?? {};
  const Own = starterFields?.[starter.id];
  const { title } = session.document.value;

  function openFullForm() {
    session.update((document) => prune(document, "starter"));
    scrollTo(0, 0);
    queueMicrotask(() =>
      /** @type {HTMLElement | null} */ (document.querySelector(".form"))?.focus({
        preventScroll: true,
      }),
    );
  }

  return (
    <main class="starter">
      <div class="starter-head">
        <h2>{title || starter.title}</h2>
        {starter.units && <SystemChoice session={session} starter={starter} />}
      </div>
      <div class="starter-column">
        <section class="starter-asks card stack" aria-label="Questions">
          {starter.note && <p class="hint">{starter.note}</p>}
          {!starter.units && <UnitsSection session={session} />}
          <Bound value={tidy}>
            <Questions session={tidy} questions={starter.asks} />
          </Bound>
          <Guard session={session}>{Own && <Own session={session} />}</Guard>
        </section>
        <section class="starter-assumes card stack" aria-labelledby="starter-assumes">
          <h3 id="starter-assumes">Assumed for you. Change what you know better.</h3>
          <Bound value={tidy}>
            <Questions session={tidy} questions={starter.assumes} />
          </Bound>
          <Button onClick={openFullForm}>Open the full form</Button>
        </section>
      </div>
      <div class="starter-column">
        <Answer session={tidy} starter={starter} outdated={outdated} />
        {View && session.viewOrigin.value === session.origin.value && (
          <section
            class={outdated ? "starter-drawing card outdated" : "starter-drawing card"}
            aria-label="Drawing"
          >
            <Guard session={session}>
              <View session={session} readOnly />
            </Guard>
          </section>
        )}
      </div>
      <Summary session={tidy} outdated={outdated} />
    </main>
  );
}

/** @param {{session: Session, starter: Starter}} props */
function SystemChoice({ session, starter }) {
  /** @param {string} chosen */
  function choose(chosen) {
    const system = chosen === "us" ? "us" : "metric";
    batch(() => {
      session.update((document) => restated(starter, document, system));
      void session.changeUnits({ temperature: "C", ...starter.units?.[system] });
    });
  }
  const system = systemOf(session.conversion.value?.units ?? session.units.value);
  return <Segmented label="Units" value={system} options={SYSTEMS} onChange={choose} />;
}

/**
 * The session, with the starter's `tidy` made a part of each edit, and its faults `excused`.
 * @param {Session} session
 * @param {Starter} starter
 * @returns {Session}
 */
function tidying(session, starter) {
  /** @type {Session["update"]} */
  const update = (change, options) =>
    session.update((before) => tidied(starter, change(before)), options);
  return {
    ...session,
    update,
    faults: computed(() => excused(starter, session.document.value, session.faults.value)),
    edit(path, value, options) {
      if (typeof value === "string") session.conversion.peek()?.typed.set(path, value);
      update((before) => setIn(before, path, value), options);
    },
  };
}
