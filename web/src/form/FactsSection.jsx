import { useRef } from "preact/hooks";
import { useSession } from "../state/context.js";
import { SCALARS } from "../state/scalars.js";
import { Button } from "../ui/Button.jsx";
import { Segmented, Select } from "../ui/controls.jsx";
import { Explain } from "../ui/Explain.jsx";
import { Faults } from "../ui/Faults.jsx";
import { Field } from "../ui/Field.jsx";
import { focusPath } from "../ui/focus.js";
import { counted } from "../ui/format.js";
import { Pager, usePages } from "../ui/Pager.jsx";
import { Section } from "../ui/Section.jsx";
import { solvedText, updateFromSolution } from "../ui/solved.js";
import { factsOf, isPlace, keyRestaged, PLACES, restaged, unknownsOf } from "./facts.js";
import { withFact, withoutFact } from "./facts.js";

/** @import { Fact } from "./facts.js" */

const PAGE_SIZE = 10;
// A longer name does not fit beside its value.
const SHORT_NAME = 18;
const STAGES = [
  ["before", "Before the loads"],
  ["under", "Under the loads"],
];
const GROUPS = {
  Shape: ["sag", "midspan_sag", "lowest_y", "lowest_x", "points", "angles", "angle_a", "angle_b"],
  Length: ["length", "unstretched_length", "grounded_length", "elastic_stretch"],
  Tension: [
    "horizontal_tension",
    "max_tension",
    "min_tension",
    "tension_a",
    "tension_b",
    "safety_factor",
  ],
  Reactions: ["reaction_ax", "reaction_ay", "reaction_bx", "reaction_by"],
};

/**
 * What is known about the cable, and how much more must be. `keys` limits the scalars offered,
 * `extra` adds others, and `supplied` counts facts that are stated elsewhere in the form.
 * `isStaged` says whether a fact could hold either before the loads or under them.
 * @param {{session: Session, keys?: string[], extra?: typeof SCALARS, places?: boolean,
 *   needed?: number, supplied?: number, title?: string, isStaged?: (fact: Fact) => boolean,
 *   children?: Children}} props
 */
export function FactsSection(props) {
  const { session, keys, extra = {}, places = true, supplied = 0, children } = props;
  const document = session.document.value;
  const scalars = { ...SCALARS, ...extra };
  const facts = factsOf(document, scalars);
  const missing = (props.needed ?? 1 + unknownsOf(document).length) - facts.length - supplied;
  const pages = usePages(facts.length, PAGE_SIZE);
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));

  const wordsOf = (/** @type {string} */ key) =>
    session.lettered((isPlace(key) ? PLACES[key] : scalars[key]).words);
  const offered = Object.entries(GROUPS)
    .map(([title, members]) => ({
      title,
      members: members.filter(
        (key) => !(key in extra) && (isPlace(key) ? places : (keys?.includes(key) ?? true)),
      ),
    }))
    .concat({ title: "Other", members: Object.keys(extra) });
  /** @param {string} key @param {boolean} empty */
  const isFree = (key, empty) =>
    isPlace(key) || !facts.some((f) => f.key === key && (f.empty === empty || key in extra));

  /** @param {Fact} fact */
  const groupsFor = (fact) =>
    offered
      .map(({ title, members }) => {
        const choices = members.filter((key) => key === fact.key || isFree(key, fact.empty));
        return /** @type {[string, string[][]]} */ ([
          title,
          choices.map((key) => [key, wordsOf(key)]),
        ]);
      })
      .filter(([, choices]) => choices.length > 0);

  function add() {
    const key = offered.flatMap(({ members }) => members).find((key) => isFree(key, false));
    if (!key) return;
    const added = withFact(document, key);
    session.update(() => added.document);
    pages.show(facts.length);
    focusPath(root.current, `choice.${added.path}`);
  }

  /**
   * @param {Fact} replaced
   * @param {string} key
   */
  function change(replaced, key) {
    const empty = replaced.empty && !(key in extra) && Boolean(props.isStaged?.(replaced));
    const { path } = withFact(document, key, { replaced, empty });
    const result = empty ? `empty.${key}` : key;
    updateFromSolution(
      session,
      (before, solved) =>
        withFact(before, key, { value: solvedText(solved, result), replaced, empty }).document,
    );
    focusPath(root.current, `choice.${path}`);
  }

  /** The facts before the loads are listed first, so it may move. @param {Fact} fact */
  function restage(fact) {
    const changed = restaged(document, fact);
    session.update(() => changed.document);
    const place = factsOf(changed.document, scalars).findIndex(({ path }) => path === changed.path);
    if (facts[place] === fact) return;
    pages.show(place);
    focusPath(root.current, `choice.${changed.path}`);
  }

  /** @param {Fact} fact @param {string} name */
  function stageOf(fact, name) {
    if (!props.isStaged?.(fact)) return null;
    const [id, words] = STAGES[fact.empty ? 0 : 1];
    return (
      <div class="fact-stage">
        {isFree(keyRestaged(fact), !fact.empty) ? (
          <Segmented
            label={`${name} holds`}
            value={id}
            options={STAGES}
            onChange={() => restage(fact)}
          />
        ) : (
          <span class="hint">{words}</span>
        )}
      </div>
    );
  }

  /** @param {Fact} fact */
  function remove(fact) {
    root.current?.focus({ preventScroll: true });
    session.update((before) => withoutFact(before, fact));
  }

  return (
    <Section
      title={props.title ?? "What is known"}
      paths={["given", "given_empty"]}
      summary={<FactCount missing={missing} />}
    >
      <div class="items stack" ref={root} tabIndex={-1}>
        <Pager pages={pages} noun="facts" />
        {facts.slice(pages.first, pages.end).map((fact, offset) => {
          const name = `Fact ${pages.first + offset + 1}`;
          const stacked = isPlace(fact.key) || wordsOf(fact.key).length > SHORT_NAME;
          return (
            <div
              key={offset}
              class={stacked ? "fact stacked" : "fact"}
              role="group"
              aria-label={name}
            >
              <Select
                label={`${name} is`}
                path={`choice.${fact.path}`}
                value={fact.key}
                groups={groupsFor(fact)}
                onChange={(key) => change(fact, key)}
              />
              {isPlace(fact.key) ? (
                <PlaceFields fact={fact} />
              ) : (
                <Field path={fact.path} label={wordsOf(fact.key)} keepEmpty />
              )}
              {!isPlace(fact.key) && <Explain path={fact.path} label={wordsOf(fact.key)} />}
              <Button kind="quiet" icon="close" iconOnly onClick={() => remove(fact)}>
                {`Remove ${name.toLowerCase()}`}
              </Button>
              {stageOf(fact, name)}
            </div>
          );
        })}
      </div>
      {["given", "given_empty"]
        .flatMap((group) => [group, `${group}.points`, `${group}.angles`])
        .map((path) => (
          <Faults path={path} />
        ))}
      <div class="form-adders">
        <Button icon="plus" kind={missing > 0 ? "primary" : "quiet"} onClick={add}>
          Add a fact
        </Button>
      </div>
      {children}
    </Section>
  );
}

/** @param {{missing: number}} props */
function FactCount({ missing }) {
  return (
    <span class={missing ? "fact-count unmet" : "fact-count"} role="status">
      {missing > 0 && `${counted(missing, "more fact")} needed`}
      {missing < 0 && `${counted(-missing, "fact")} too many`}
      {missing === 0 && "No more facts needed"}
    </span>
  );
}

/** @param {{fact: Fact}} props */
function PlaceFields({ fact: { key, path } }) {
  const { lettered } = useSession();
  return (
    <div class="fact-place">
      <div class="fields">
        <Field path={`${path}.x`} label="Position x" keepEmpty />
        {key === "points" ? (
          <Field path={`${path}.y`} label={lettered("Height y above {A}")} keepEmpty />
        ) : (
          <Field path={`${path}.degrees`} label={lettered("Angle, rising toward {B}")} keepEmpty />
        )}
      </div>
      <Faults path={path} />
    </div>
  );
}
