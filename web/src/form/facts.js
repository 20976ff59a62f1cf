/** The facts of a document as a flat list, which is how the form shows and counts them. */

import { getIn, listIn, setIn } from "../state/paths.js";
import { asText, isToFind } from "../ui/Field.jsx";

/** @import { Doc } from "../state/types.js" */
/** @typedef {{key: string, path: string}} Fact */

/** The facts that hold at a place, and so come in lists. */
export const PLACES = {
  points: { words: "A point on the cable", blank: { x: "", y: "" } },
  angles: { words: "An angle at a position", blank: { x: "", degrees: "" } },
};

/**
 * @param {string} key
 * @returns {key is keyof typeof PLACES}
 */
export const isPlace = (key) => Object.hasOwn(PLACES, key);

/**
 * @param {Doc} document
 * @param {Record<string, unknown>} scalars The keys of `given` that are facts.
 * @returns {Fact[]}
 */
export function factsOf(document, scalars) {
  return Object.keys(document.given ?? {}).flatMap((key) => {
    const path = `given.${key}`;
    if (isPlace(key)) return listIn(document, path).map((_, i) => ({ key, path: `${path}.${i}` }));
    return Object.hasOwn(scalars, key) ? [{ key, path }] : [];
  });
}

/**
 * The inputs that are "?", each with its name and the key of its value in a solution.
 * @param {Doc} document
 */
export function unknownsOf(document) {
  const inputs = [
    { path: "span", result: "span", words: "Span" },
    { path: "rise", result: "rise", words: "Rise" },
    { path: "cable.weight", result: "weight", words: "Cable weight" },
  ].filter(({ path }) => isToFind(getIn(document, path)));
  listIn(document, "loads").forEach((load, index) => {
    const ends = Array.isArray(load?.down) ? [" at its start", " at its end"] : [""];
    ends.forEach((end, side) => {
      if (!isToFind(end ? load.down[side] : load?.down)) return;
      const path = `loads.${index}.down${end && `.${side}`}`;
      inputs.push({
        path,
        result: path,
        words: `${asText(load.name) || `Load ${index + 1}`}${end}`,
      });
    });
  });
  return inputs;
}

/**
 * The document with a fact added, and the new fact's path. It takes the place of `replaced`.
 * @param {Doc} document
 * @param {string} key
 * @param {{value?: string, replaced?: Fact}} [options]
 */
export function withFact(document, key, { value = "", replaced } = {}) {
  const order = Object.keys(document.given ?? {});
  const rest = replaced ? withoutFact(document, replaced) : document;
  const list = listIn(rest, `given.${key}`);
  const given = { ...rest.given, [key]: isPlace(key) ? [...list, PLACES[key].blank] : value };
  if (!order.includes(key))
    order.splice(replaced ? order.indexOf(replaced.key) : order.length, 0, key);
  const entries = order.filter((name) => name in given).map((name) => [name, given[name]]);
  return {
    document: { ...rest, given: Object.fromEntries(entries) },
    path: isPlace(key) ? `given.${key}.${list.length}` : `given.${key}`,
  };
}

/**
 * @param {Doc} document
 * @param {Fact} fact
 */
export function withoutFact(document, { key, path }) {
  const last = isPlace(key) && listIn(document, `given.${key}`).length === 1;
  return setIn(document, last ? `given.${key}` : path, undefined);
}
