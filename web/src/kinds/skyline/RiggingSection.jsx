import { FactsSection } from "../../form/FactsSection.jsx";
import { SCALARS } from "../../state/scalars.js";
import { Select } from "../../ui/controls.jsx";
import { Faults } from "../../ui/Faults.jsx";
import { Field } from "../../ui/Field.jsx";
import { Section } from "../../ui/Section.jsx";
import { solvedText, updateFromSolution } from "../../ui/solved.js";
import { rigBy } from "./edits.js";

/** @type {Record<string, {words: string, dimension: Dimension}>} */
const SKYLINE_FACTS = {
  pretension: { words: "Pretension", dimension: "force" },
  deflection: { words: "Deflection below the chord", dimension: "length" },
  deflection_below_support: { words: "Deflection below the lower support", dimension: "length" },
};
const FACTS = { ...SCALARS, ...SKYLINE_FACTS };
const TENSIONS = ["tension_a", "tension_b", "horizontal_tension"];
const EMPTY = ["pretension", "unstretched_length", "sag", ...TENSIONS];
const LOADED = [
  "deflection",
  "deflection_below_support",
  "max_tension",
  "safety_factor",
  ...TENSIONS,
];
/** @type {Record<string, string>} */
const HINTS = {
  pretension: "The greatest tension in the empty rope.",
  sag: "The greatest of any span, below its own chord.",
  deflection: "From the straight line between the span's supports down to the carriage.",
  deflection_below_support: "From the lower support of the span down to the carriage.",
};

/**
 * The one fact that fixes the rope's length, of the empty rope or with the load at a place.
 * @param {{session: Session}} props
 */
export function RiggingSection({ session }) {
  const { given = {}, given_at: place } = session.document.value;
  const keys = Object.keys(given);
  const [key = "pretension"] = keys;
  const placeFields = place && (
    <>
      <Field
        path="given_at.x"
        label={session.document.value.riders ? "Rider at" : "Carriage at"}
        keepEmpty
      />
      <Field path="given_at.down" label="Carrying" placeholder="its load" />
    </>
  );
  // A file may rig the rope by a known point or an angle.
  if (keys.length > 1 || !(key in FACTS)) {
    return (
      <FactsSection session={session} title="Rigging" extra={SKYLINE_FACTS} needed={1}>
        <div class="fields">{placeFields}</div>
      </FactsSection>
    );
  }

  /** The new fact starts at its present value, so that the rope stays as it is. @param {string} choice */
  function choose(choice) {
    const [state, fact] = choice.split(":");
    const loaded = state === "loaded";
    const isPlain = fact === "pretension" || session.solution.peek()?.riders;
    const result = isPlain ? fact : `${loaded ? "worst" : "empty"}.${fact}`;
    updateFromSolution(session, (document, solved) => {
      const given = { [fact]: solvedText(solved, result) };
      return rigBy(document, given, loaded ? { x: solvedText(solved, "worst.x") } : undefined);
    });
  }

  /** @type {(state: string, facts: string[]) => string[][]} */
  const options = (state, facts) =>
    [...new Set((state === "loaded") === Boolean(place) ? [...facts, key] : facts)].map((fact) => [
      `${state}:${fact}`,
      `${session.lettered(FACTS[fact].words)}${state === "loaded" && !fact.startsWith("deflection") ? ", loaded" : ""}`,
    ]);

  return (
    <Section title="Rigging" paths={["given", "given_at"]}>
      <div class="fields">
        <Select
          label="The rope is rigged by"
          path="choice.rigging"
          wide
          value={`${place ? "loaded" : "empty"}:${key}`}
          groups={[
            ["The empty rope", options("empty", EMPTY)],
            ["With the load at a stated place", options("loaded", LOADED)],
          ]}
          onChange={choose}
        />
        <Field
          path={`given.${key}`}
          label={session.lettered(FACTS[key].words)}
          hint={HINTS[key]}
          wide
          keepEmpty
        />
        {placeFields}
      </div>
      <Faults path="given" />
      <Faults path="given_at" />
    </Section>
  );
}
