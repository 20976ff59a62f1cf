import { useState } from "preact/hooks";
import { offeredUnits, OWN } from "../state/units.js";

/** @typedef {{value: string, options: string[][], onChange: (unit: string) => void}} UnitChoice */

// Only decides whether a unit goes with the text. Python reads the text.
const OWN_UNIT = /[\d.\s¼-¾⅐-⅞](?![eE][-+−]?\d)\/?[\p{L}°'"′″%]|^\s*\p{L}+\s*\/|\d\s*:/u;
// Where a field asks for a whole weight, "4 lb" is stored as "4 lb total".
const TOTAL = " total";
const PLAIN_UNIT = /^[^\p{L}]*\d\s*\p{L}+\.?\s*$/u;
const NUMBER = /[\d¼-¾⅐-⅞]/;

export const hasUnit = (/** @type {string} */ text) => OWN_UNIT.test(text);

/**
 * Shows "22 mm" as 22 beside a choice of units, and stores what is typed with the chosen unit.
 * A plain number in the document is in the document's unit, `own`, and is shown so.
 * @param {{kind: unknown, path: string, stored: string, units: Units, own: string,
 *   store: (text: string) => void, offered?: string[]}} field
 */
export function useUnitChoice({ kind, path, stored, units, own, store, ...field }) {
  const [last, setLast] = useState({ place: "", unit: /** @type {string | null} */ (null) });
  // While "22 mm" is being typed, its letters must stay in the box.
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  const offered = field.offered ?? offeredUnits(kind, path, units);
  const usual = offered[0] ?? OWN;
  // After a change to metric, 80 is no longer in the pounds of the last number typed here.
  const place = [path, usual, own].join();
  const chosen = last.place === place ? last.unit : null;

  // Where the document's unit is the usual one, a typed unit stays part of the text.
  const separable = offered.filter(
    (name) => usual !== OWN || name === chosen || name.startsWith("%"),
  );
  const apart = separable.find(
    (unit) => unit && stored.endsWith(` ${unit}`) && !hasUnit(stored.slice(0, -unit.length)),
  );
  const isTyping = typed !== null && [typed, typed + TOTAL].includes(stored) && hasUnit(typed);
  const text = isTyping ? typed : apart ? stored.slice(0, -apart.length - 1) : stored;
  const unit = apart ?? (NUMBER.test(stored) && !hasUnit(stored) ? OWN : (chosen ?? usual));

  /** @param {string} number @param {string} name */
  function save(number, name) {
    setLast({ place, unit: name === OWN && usual !== OWN ? null : name });
    if (usual.endsWith(TOTAL) && PLAIN_UNIT.test(number)) return store(number + TOTAL);
    store(name && NUMBER.test(number) && !hasUnit(number) ? `${number} ${name}` : number);
  }

  const names = offered.includes(unit) ? offered : [unit, ...offered];
  const distinct = names.filter((name) => name === unit || name !== own || !names.includes(OWN));
  /** @type {UnitChoice | undefined} */
  const choice =
    distinct.length > 1 && !hasUnit(text)
      ? {
          value: unit,
          options: distinct.map((name) => [name, name || own]),
          onChange: (name) => save(text, name),
        }
      : undefined;

  return {
    text,
    choice,
    /** @param {string} number */
    onInput(number) {
      setTyped(number);
      save(number, hasUnit(stored) && !apart && usual === OWN ? OWN : unit);
    },
    onBlur: () => setTyped(null),
  };
}
