import { useRef } from "preact/hooks";
import { useSession, useValueAt } from "../state/context.js";
import { getIn, prune } from "../state/paths.js";
import { dimensionAt, unitLabel } from "../state/units.js";
import { TextInput } from "./controls.jsx";
import { faultAt } from "./Faults.jsx";
import { Figure } from "./Figure.jsx";
import { withZeros } from "./numbers.js";
import { solvedText } from "./solved.js";
import { hasUnit, useUnitChoice } from "./useUnitChoice.js";

const FIND = "?";

export const isToFind = (/** @type {unknown} */ value) => String(value).trim() === FIND;

/** A document's value as a field shows it, even one of the wrong type from a damaged file. */
export const asText = (/** @type {unknown} */ value) =>
  value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);

/**
 * A conversion can leave numbers of 15 digits. The document keeps them all, and the field shows 8.
 * @param {unknown} value
 */
export function shortened(value) {
  const long = typeof value === "number" && Number(value.toPrecision(12)) !== value;
  return long ? withZeros(value, 8) : asText(value);
}

/**
 * A quantity in the document. A `findable` one has a switch that makes it "?", and then shows
 * the solution's value at `result`. Emptying a field removes its key, unless `keepEmpty`; with
 * `prunes`, a group that this leaves empty goes too. `dimension` and `offered` replace the schema's.
 * @param {{path: string, label: string, dimension?: Dimension, unit?: string,
 *   placeholder?: string, hint?: Children, wide?: boolean, findable?: boolean, result?: string,
 *   keepEmpty?: boolean, prunes?: boolean, offered?: string[]}} props
 */
export function Field(props) {
  const session = useSession();
  const document = session.document.peek();
  const { path, dimension = dimensionAt(document, path), unit, result = path, ...others } = props;
  const { findable, keepEmpty, prunes, offered, ...rest } = others;
  const value = useValueAt(path);
  const finding = Boolean(findable) && isToFind(value);
  const conversion = session.conversion.value;
  const units = conversion?.typed.has(path) ? conversion.units : session.units.value;
  const beforeFinding = useRef(/** @type {unknown} */ (""));
  const found = finding && isToFind(getIn(session.viewDocument.value, path));

  /** @param {string} typed */
  function store(typed) {
    const emptied = typed === "" && !keepEmpty && !/\.\d+$/.test(path);
    if (emptied && prunes) session.update((before) => prune(before, path), { merge: path });
    else session.edit(path, emptied ? undefined : typed, { merge: path });
  }

  const own = unit ?? unitLabel(units, dimension);
  const { text, choice, onInput, onBlur } = useUnitChoice({
    stored: finding ? "" : shortened(value),
    ...{ kind: document.kind, path, units, own, store, offered },
  });

  function toggleFinding() {
    if (!finding) {
      beforeFinding.current = value;
      return session.edit(path, FIND);
    }
    session.edit(path, solvedText(session, result) || beforeFinding.current);
  }

  return (
    <TextInput
      {...rest}
      path={path}
      value={text}
      unit={hasUnit(text) ? "" : own}
      unitChoice={choice}
      fault={faultAt(session, path)}
      onInput={onInput}
      onBlur={() => {
        onBlur();
        session.seal();
      }}
      aside={findable && <FindSwitch name={rest.label} on={finding} onClick={toggleFinding} />}
      overlay={
        !finding ? undefined : found && !session.error.value ? (
          <Figure result={result} dimension={dimension} />
        ) : (
          "to be found"
        )
      }
    />
  );
}

/** @param {{name: string, on: boolean, onClick: () => void}} props */
function FindSwitch({ name, on, onClick }) {
  return (
    <button
      type="button"
      class="find-switch"
      role="switch"
      aria-checked={on}
      aria-label={`Find this: ${name}`}
      title="Find this from one more known fact"
      onClick={onClick}
    >
      find
    </button>
  );
}
