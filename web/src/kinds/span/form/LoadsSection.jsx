import { useComputed } from "@preact/signals";
import { useListAt } from "../../../state/context.js";
import { Button } from "../../../ui/Button.jsx";
import { asText } from "../../../ui/Field.jsx";
import { focusPath } from "../../../ui/focus.js";
import { counted } from "../../../ui/format.js";
import { ItemList } from "../../../ui/ItemList.jsx";
import { updateFromSolution } from "../../../ui/solved.js";
import { Section } from "../../../ui/Section.jsx";
import { SelectField } from "../../../ui/SelectField.jsx";
import { isRigged, withCapacityAsked, withLoad } from "../rig/edits.js";
import { DistributedFields, PlatformFields, PointFields } from "./LoadFields.jsx";

const TYPES = [
  { type: "point", words: "Point load", short: "Point", Fields: PointFields },
  {
    type: "distributed",
    words: "Distributed load",
    short: "Distributed",
    Fields: DistributedFields,
  },
  { type: "platform", words: "Rigid platform", short: "Platform", Fields: PlatformFields },
];
/** A point load becomes one in its own card, so it has no button. */
const ROLLING = { type: "rolling", words: "Load on a free pulley", Fields: PointFields };

const typeOf = (/** @type {any} */ load) =>
  [...TYPES, ROLLING].find(({ type }) => type === load?.type);
const round = (/** @type {number} */ value) => Number(value.toPrecision(2));

/**
 * A new load that shows in the drawing at once: mid-span, and of a size that suits the cable.
 * @param {string} type
 * @param {Session} session
 */
function newLoad(type, session) {
  const solution = session.solution.peek();
  if (!solution?.span) return { type };
  const { span, reaction_ay, reaction_by } = solution;
  const down = round(Math.abs(reaction_ay + reaction_by) / 4) || 1;
  if (type === "point") return { type, x: round(span / 2), down };
  if (type === "distributed") return { type, down: round(down / span) };
  return { type, from: round(span * 0.45), to: round(span * 0.7), down };
}

/** @param {{session: Session, folded?: boolean}} props */
export function LoadsSection({ session, folded }) {
  const count = useListAt("loads").length;

  /**
   * @param {string} type
   * @param {HTMLElement} button
   */
  function add(type, button) {
    updateFromSolution(session, (before, solved) =>
      withLoad(before, newLoad(type, solved), solved),
    );
    focusPath(button, `loads.${count}`);
  }

  /** @param {string} path @param {HTMLElement} button */
  function askCapacity(path, button) {
    const { document, fact } = withCapacityAsked(session.document.peek(), path);
    session.update(() => document);
    focusPath(button, fact);
  }

  const canAsk = useComputed(() => isRigged(session.document.value)).value;
  return (
    <Section
      title="Loads"
      paths={["loads"]}
      folded={folded}
      summary={count ? counted(count, "load") : "None"}
    >
      <ItemList
        path="loads"
        noun="load"
        heading={(load, index) => (
          <>
            <span class="form-number">{index + 1}</span> {asText(load?.name) || typeOf(load)?.words}{" "}
            {load?.type === "distributed" && <span class="hint">per horizontal length</span>}
          </>
        )}
      >
        {(load, path) => {
          const Fields = typeOf(load)?.Fields;
          return Fields ? (
            <>
              <Fields session={session} path={path} load={load} />
              {canAsk && !Array.isArray(load.down) && (
                <div class="form-adders">
                  <Button kind="quiet" onClick={(event) => askCapacity(path, event.currentTarget)}>
                    How much can the line carry?
                  </Button>
                </div>
              )}
            </>
          ) : (
            <SelectField
              path={`${path}.type`}
              label="Kind of load"
              options={[...TYPES, ROLLING].map(({ type, words }) => [type, words])}
            />
          );
        }}
      </ItemList>
      <div class="form-adders">
        {TYPES.map(({ type, words, short }) => (
          <Button
            icon="plus"
            aria-label={`Add ${words.toLowerCase()}`}
            onClick={(event) => add(type, event.currentTarget)}
          >
            {short}
          </Button>
        ))}
      </div>
    </Section>
  );
}
