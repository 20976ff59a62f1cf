// The teacher's choices. They are kept in the document's `course`, so they are saved with it.
import { groups } from "d3-array";
import { useDerived } from "../state/derived.js";
import { getIn, setIn } from "../state/paths.js";
import { unitLabel } from "../state/units.js";
import { Button } from "../ui/Button.jsx";
import { Check, Select, TextInput } from "../ui/controls.jsx";
import { asText } from "../ui/Field.jsx";
import { formatNumber } from "../ui/format.js";
import { MAIN_PARTS, partsFor } from "./parts.js";

/** @import { InputChoice, Question } from "./types.js" */
/** @typedef {{session: Session, fault: Fault | null}} Props */

const PANELS = "course.panels";
const ASK = "course.practice.ask";
const QUESTION = "course.practice.question";
const RANGE_FIELDS = [
  ["min", "From"],
  ["max", "To"],
  ["step", "Step"],
];

/**
 * @param {Session} session
 * @param {string} path
 * @returns {any[] | undefined}
 */
function listAt(session, path) {
  const list = getIn(session.document.value, path);
  return Array.isArray(list) ? list : undefined;
}

/** @param {Props} props */
export function Settings({ session, fault }) {
  const { value } = useDerived(session, "course.choices", { solution: session.solution.value });
  /** @type {{inputs: InputChoice[], results: Question[]}} */
  const { inputs, results } = value ?? { inputs: [], results: [] };
  return (
    <div class="course-settings stack">
      <PanelChoice session={session} />
      <fieldset class="stack">
        <legend>Inputs that students may change</legend>
        <Ranges session={session} fault={fault} path="course.inputs" inputs={inputs} sliders />
      </fieldset>
      <fieldset class="stack">
        <legend>Practice: results to hide and ask for</legend>
        <Questions session={session} fault={fault} results={results} />
        <p class="hint">For practice, not for exams: the answers are worked out in the browser.</p>
      </fieldset>
      <fieldset class="stack">
        <legend>Numbers that differ for each student</legend>
        <Ranges session={session} fault={fault} path="course.practice.vary" inputs={inputs} />
      </fieldset>
    </div>
  );
}

/** @param {{session: Session}} props */
function PanelChoice({ session }) {
  const parts = partsFor(session);
  const chosen = listAt(session, PANELS) ?? MAIN_PARTS.map((part) => part.id);
  // A panel of another kind of problem stays listed until it is turned off.
  const strays = chosen.filter((id) => !parts.some((part) => part.id === id));
  const all = [...parts, ...strays.map((id) => ({ id, title: asText(id) }))];

  /**
   * @param {string} changed
   * @param {boolean} checked
   */
  function choose(changed, checked) {
    const ids = all.map((part) => part.id);
    session.edit(
      PANELS,
      ids.filter((id) => (id === changed ? checked : chosen.includes(id))),
    );
  }

  return (
    <fieldset class="course-checks">
      <legend>Panels</legend>
      {all.map(({ id, title }) => (
        <Check label={title} checked={chosen.includes(id)} onChange={(on) => choose(id, on)} />
      ))}
    </fieldset>
  );
}

/** @param {Props & {results: Question[]}} props */
function Questions({ session, fault, results }) {
  const asked = listAt(session, ASK) ?? [];

  /** @param {string} key */
  function ask(key) {
    // Unless the teacher has chosen, no other result shows, and the working is the solution.
    const panels = listAt(session, PANELS) ?? ["data", "drawing", "working"];
    session.update((document) => setIn(setIn(document, PANELS, panels), ASK, [...asked, key]));
  }

  return (
    <>
      {asked.map((key, index) => (
        <Entry
          name={results.find((result) => result.key === key)?.name ?? asText(key)}
          onRemove={() => session.edit(`${ASK}.${index}`, undefined)}
        />
      ))}
      <Adder
        path="choice.course.question"
        label="Add a question"
        choices={results.filter(({ key }) => !asked.includes(key))}
        idOf={(result) => result.key}
        onAdd={(result) => ask(result.key)}
      />
      {asked.length > 0 && (
        <>
          <label class="course-wording">
            <span>Your question, in your own words</span>
            <textarea
              rows={3}
              value={asText(getIn(session.document.value, QUESTION))}
              onInput={({ currentTarget }) =>
                session.edit(QUESTION, currentTarget.value, { merge: QUESTION })
              }
              onBlur={session.seal}
            />
          </label>
          <Setting
            session={session}
            fault={fault}
            path="course.practice.tolerance_percent"
            label="Tolerance"
            unit="%"
            placeholder="2"
          />
          <Setting
            session={session}
            fault={fault}
            path="course.practice.tries"
            label="Tries before the solution opens"
            placeholder="0"
          />
        </>
      )}
    </>
  );
}

/** @param {Props & {path: string, inputs: InputChoice[], sliders?: boolean}} props */
function Ranges({ session, fault, path, inputs, sliders }) {
  const entries = listAt(session, path) ?? [];
  /** @param {InputChoice} input */
  const withRange = (input) => ({ path: input.path, ...input.range });
  return (
    <>
      {entries.map((entry, index) => {
        const place = `${path}.${index}`;
        const input = inputs.find((each) => each.path === entry?.path);
        const hasRange = !sliders || RANGE_FIELDS.some(([key]) => entry?.[key] !== undefined);
        const unit = input?.unit?.label ?? unitLabel(session.units.value, input?.dimension);
        return (
          <Entry
            key={entry?.path}
            name={`${input?.name ?? asText(entry?.path)}${unit && `, ${unit}`}`}
            onRemove={() => session.edit(place, undefined)}
          >
            {sliders && input && (
              <Check
                label="As a slider"
                path="choice.course.slider"
                checked={hasRange}
                onChange={(on) => session.edit(place, on ? withRange(input) : { path: input.path })}
              />
            )}
            {hasRange && (
              <div class="fields three">
                {RANGE_FIELDS.map(([key, label]) => (
                  <Setting
                    session={session}
                    fault={null}
                    path={`${place}.${key}`}
                    label={label}
                    placeholder={key === "step" ? "auto" : undefined}
                    customary={input?.unit}
                  />
                ))}
              </div>
            )}
            {fault?.path.startsWith(`${place}.`) && <p class="fault">{fault.message}</p>}
          </Entry>
        );
      })}
      <Adder
        path={sliders ? "choice.course.input" : "choice.course.vary"}
        label={sliders ? "Add an input" : "Add a number to vary"}
        choices={inputs.filter((input) => !entries.some((entry) => entry?.path === input.path))}
        idOf={(input) => input.path}
        onAdd={(input) => session.edit(path, [...entries, withRange(input)])}
      />
    </>
  );
}

/**
 * A plain number that is typed in a `customary` unit is stored with that unit.
 * @param {Props & {path: string, label: string, unit?: string, placeholder?: string,
 *   customary?: InputChoice["unit"]}} props
 */
function Setting({ session, fault, path, customary, ...rest }) {
  const stored = asText(getIn(session.document.value, path));
  const suffix = customary ? ` ${customary.label}` : "";
  const isPlain = (/** @type {string} */ text) => /^[-+]?[\d.]+$/.test(text.trim());
  const shown =
    customary && isPlain(stored)
      ? formatNumber(Number(stored) / customary.size, 6)
      : suffix && stored.endsWith(suffix) && isPlain(stored.slice(0, -suffix.length))
        ? stored.slice(0, -suffix.length)
        : stored;
  return (
    <TextInput
      {...rest}
      path={path}
      value={shown}
      fault={fault?.path === path ? fault.message : undefined}
      onInput={(typed) =>
        session.edit(path, isPlain(typed) ? typed + suffix : typed, { merge: path })
      }
      onBlur={session.seal}
    />
  );
}

/** @param {{name: string, onRemove: () => void, children?: Children}} props */
function Entry({ name, onRemove, children }) {
  return (
    <div class="item stack" role="group" aria-label={name}>
      <div class="item-head">
        <span>{name}</span>
        <Button kind="quiet" icon="close" iconOnly onClick={onRemove}>
          {`Remove ${name}`}
        </Button>
      </div>
      {children}
    </div>
  );
}

/**
 * @template {{group: string, name: string}} Choice
 * @param {{label: string, path: string, choices: Choice[], idOf: (choice: Choice) => string,
 *   onAdd: (choice: Choice) => void}} props
 */
function Adder({ label, path, choices, idOf, onAdd }) {
  return (
    <Select
      label={label}
      path={path}
      value=""
      options={[["", "Choose…"]]}
      groups={groups(choices, (choice) => choice.group).map(([group, members]) => [
        group || "Main results",
        members.map((choice) => [idOf(choice), choice.name]),
      ])}
      onChange={(id) => choices.filter((choice) => idOf(choice) === id).forEach(onAdd)}
    />
  );
}
