/**
 * A starter is a short form over an ordinary document, whose `starter` names it. Each question is
 * one field of that document, and its kind's starters.py puts the answer in words.
 *
 * @typedef {object} Starter
 * @property {string} id Documents store it, so it never changes.
 * @property {number} rank Its place under "New".
 * @property {string} title
 * @property {string} sketch An SVG path in a box of 96 by 48.
 * @property {Doc} frame What makes it this kind of thing. It holds no figure of the user's.
 * @property {BySystem<Partial<Units>>} [units] Without them, any units may be chosen.
 * @property {string} [note] Stands over the questions.
 * @property {Question[]} asks
 * @property {Question[]} assumes
 * @property {(document: Doc) => Doc} [tidy] Keeps the rest of the document in step with an answer.
 * @property {string[]} [ownKeys] Those of the kind's own fields for it, in `Parts.starterFields`.
 * @property {(document: Doc) => boolean} [holds]
 * @property {(engine: Engine, blank: Doc) => Promise<Doc>} [begin] Where Python draws the start.
 *
 * @typedef {object} Question
 * @property {string} path
 * @property {string} label
 * @property {BySystem<string[]>} [units] To offer, the usual one first.
 * @property {BySystem<unknown> | string | number} [usual] What is assumed.
 * @property {string} [hint]
 * @property {boolean} [optional]
 * @property {string[][]} [options] Makes it a choice.
 * @property {string} [ropes] The family of the catalogue that can fill it in.
 */
/** @template T @typedef {{metric: T, us: T}} BySystem */

import { getIn, setIn } from "./paths.js";
import { isUs, unitsOf } from "./units.js";

/** @typedef {Session["faults"]["value"]} Faults */

const HEADING = ["sagline", "units", "title", "notes", "course"];

/** @param {Units} units */
export const systemOf = (units) => (isUs(units) ? "us" : "metric");

/** @param {Starter} starter */
const questionsOf = ({ asks, assumes }) => [...asks, ...assumes];

/** @param {Question} question @param {"metric" | "us"} system */
const usualOf = ({ usual }, system) => (typeof usual === "object" ? usual[system] : usual);

/** @param {Starter} starter @param {Doc} document */
export const tidied = (starter, document) => starter.tidy?.(document) ?? document;

/**
 * A new document: nothing answered, and only the stated assumptions filled in.
 * @param {Starter} starter
 * @param {Units} preferred
 */
export function blankOf(starter, preferred) {
  const system = systemOf(preferred);
  const units = starter.units ? unitsOf({ units: starter.units[system] }) : preferred;
  /** @type {Doc} */
  let document = { sagline: 1, ...starter.frame, starter: starter.id, title: starter.title, units };
  for (const question of questionsOf(starter)) {
    if (!question.optional)
      document = setIn(document, question.path, usualOf(question, system) ?? "");
  }
  return tidied(starter, document);
}

/** @param {Starter} starter @param {Doc} document */
function untouched({ assumes }, document) {
  const system = systemOf(unitsOf(document));
  return assumes.filter(
    (each) => each.usual && getIn(document, each.path) === usualOf(each, system),
  );
}

/**
 * The assumptions that the user has left alone, as people of another `system` would state them.
 * @param {Starter} starter @param {Doc} document @param {"metric" | "us"} system
 */
export function restated(starter, document, system) {
  return untouched(starter, document).reduce(
    (doc, question) => setIn(doc, question.path, usualOf(question, system)),
    document,
  );
}

/**
 * The questions that are still to be answered. An assumption that was emptied is one, or else the
 * answer would quietly be that for no ice, or for a rider with no legs.
 * @param {Starter} starter @param {Doc} document
 */
export const unanswered = (starter, document) =>
  questionsOf(starter).filter(({ path, optional }) => !optional && getIn(document, path) === "");

/**
 * While questions are open, an assumption such as "5% of the span" cannot be read either. That is
 * no mistake of the user's.
 * @param {Starter} starter @param {Doc} document @param {Faults} faults
 * @returns {Faults}
 */
export function excused(starter, document, faults) {
  if (!faults.some((fault) => fault.unfilled) && !unanswered(starter, document).length)
    return faults;
  const paths = untouched(starter, document).map(({ path }) => path);
  return faults.map((fault) => (paths.includes(fault.path) ? { ...fault, unfilled: true } : fault));
}

/** @param {unknown} value @param {string} path @returns {string[]} */
const leaves = (value, path = "") =>
  value && typeof value === "object"
    ? Object.entries(value).flatMap(([key, part]) => leaves(part, `${path}.${key}`))
    : [`${path}=${value ?? ""}`].filter((leaf) => !leaf.endsWith("="));

/**
 * Whether the short form shows all that the document holds. A file that was edited by hand may have
 * a load or a limit that it would hide, and then opens in the full form.
 * @param {Starter} starter
 * @param {Doc} document
 */
export function showsAll(starter, document) {
  const questions = questionsOf(starter);
  const isFromCatalogue = questions.some(({ ropes }) => ropes) && document.cable?.name;
  const shown = [
    ...HEADING,
    ...(starter.ownKeys ?? []),
    ...(isFromCatalogue ? ["cable"] : []),
    ...questions.map(({ path }) => path),
  ];
  const rebuilt = shown.reduce((doc, path) => setIn(doc, path, getIn(document, path)), {
    ...starter.frame,
    starter: starter.id,
  });
  const [expected, found] = [tidied(starter, rebuilt), document].map((doc) => leaves(doc).sort());
  return (starter.holds?.(document) ?? true) && expected.join("\n") === found.join("\n");
}
