import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { unitLabel } from "../../../state/units.js";
import { Dropdown } from "../../../ui/controls.jsx";
import { shortened } from "../../../ui/Field.jsx";
import { hasUnit } from "../../../ui/useUnitChoice.js";
import { editByHand } from "../edits.js";

/** @import { Cell, Column } from "./columns.js" */

/** A longer list of choices is only filled once it is reached. */
const MOST_OPTIONS = 20;

/**
 * A row's inputs. Moving the cursor or the selection does not render them again.
 * @param {{session: Session, path: string, noun: string, columns: Column[], entry: any,
 *   row: number}} props
 */
export function Cells({ session, path, noun, columns, entry, row }) {
  const [document, origin] = [session.document.value, session.origin.value];
  const [faults, units] = [session.faults.value, session.units.value];

  /** @param {Column} column @param {number} place */
  function control({ title, cell: cellOf }, place) {
    const cell = cellOf(entry, document);
    if (!cell) return <td />;
    const at = `${path}.${cell.key}`;
    const isWrong = faults.some((fault) => !fault.unfilled && [at, path].includes(fault.path));
    return (
      <Control
        cell={cell}
        unit={unitLabel(units, cell.dimension)}
        aria-label={`${noun} ${row + 1}: ${title}`}
        aria-invalid={isWrong || undefined}
        data-path={at}
        data-column={place}
        onCommit={(text) =>
          // What was typed in one problem must not land in the next.
          session.origin.peek() === origin &&
          editByHand(session, (doc) => cell.write(doc, path, text))
        }
      />
    );
  }

  return useMemo(() => <>{columns.map(control)}</>, [document, origin, faults, path]);
}

/** @param {{cell: Cell, unit: string, onCommit: (text: string) => void} & Record<string, any>} props */
function Control({ cell: { value, options, placeholder }, unit, onCommit, ...attributes }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  const [isReached, setReached] = useState(false);
  const stored = shortened(value);
  const text = typed ?? stored;
  // A row that scrolls out of the page must not take what was typed with it.
  const leave = useRef(() => {});
  leave.current = () => {
    leave.current = () => {};
    setTyped(null);
    if (typed !== null && typed !== stored) onCommit(typed.trim());
  };
  useLayoutEffect(() => () => leave.current(), []);
  if (options) {
    const all = options.some(([key]) => key === stored) ? options : [[stored, stored], ...options];
    return (
      <td>
        <Dropdown
          {...attributes}
          onPointerEnter={() => setReached(true)}
          onFocus={() => setReached(true)}
          value={stored}
          options={all.filter(([key]) => isReached || all.length <= MOST_OPTIONS || key === stored)}
          onChange={onCommit}
        />
      </td>
    );
  }
  return (
    <td data-unit={text && !hasUnit(text) ? unit || undefined : undefined}>
      <input
        {...attributes}
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder={placeholder ?? unit}
        value={text}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={(event) => {
          // Until the cell is left, undo takes back the typing and not the last edit.
          const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
          if (typed === null || !(isUndo || event.key === "Escape")) return;
          event.preventDefault();
          event.stopPropagation();
          setTyped(null);
        }}
        onBlur={() => leave.current()}
      />
    </td>
  );
}
