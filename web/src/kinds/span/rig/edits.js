/** The changes to a document that add a load, a section, a pulley or water. */

import { factsOf, restaged, unknownsOf, withoutFact } from "../../../form/facts.js";
import { getIn, listIn, prune, setIn } from "../../../state/paths.js";
import { SCALARS } from "../../../state/scalars.js";
import { isToFind } from "../../../ui/Field.jsx";
import { solvedText } from "../../../ui/solved.js";
import { factsFromWeather } from "../weather/facts.js";
import { cablePaths, cablesOf, factsFromRig, hasEveryLength, hasSections } from "./rig.js";
import { isFilled, isInWater, isOpen, isZero } from "./rig.js";

/** @type {Record<string, {dimension: Dimension}>} */
const STATED = { ...SCALARS, pretension: { dimension: "force" } };
/** No forces themselves, they state one. */
const PULLS = ["safety_factor", "elastic_stretch"];

/** @param {Doc} document */
const statedFacts = (document) => factsOf(document, STATED);

/**
 * Whether the facts of a bare cable must be kept as facts of the empty one, for it to stay the
 * same piece of cable. Not if its length is stated, nor if only the loads will give it a shape.
 * @param {Doc} document
 */
function isFixedByItsShape(document) {
  const [facts, cables] = [statedFacts(document), cablesOf(document)];
  const unknowns = unknownsOf(document);
  const supplied = factsFromRig(document) + factsFromWeather(document);
  if (facts.length + supplied !== unknowns.length + 1) return false;
  if (cables.some((cable) => cable.uniform_strength)) return false;
  if (facts.some(({ path }) => !isFilled(getIn(document, path)))) return false;

  const stretches = cables.some(({ ea, modulus, curves }) => [ea, modulus, curves].some(isFilled));
  const lasting = stretches ? ["unstretched_length"] : ["unstretched_length", "length"];
  const hasLength = hasEveryLength(document) || facts.some(({ key }) => lasting.includes(key));
  if (hasLength && !cables.some(({ weight }) => isToFind(weight))) return false;

  if (cables.some(({ weight, buoyancy }) => !isZero(weight) || isFilled(buoyancy))) return true;
  // Empty, a weightless cable is straight, and can be fixed only by how far it is stretched.
  const gives = stretches || Object.values(document.ends ?? {}).some((end) => end?.stiffness);
  return (
    gives && facts.every(({ key }) => STATED[key]?.dimension === "force" || PULLS.includes(key))
  );
}

/** A load would turn a wave back, so its time gives way to the tension that it told. @param {Doc} document @param {Session} solved */
function withoutWaveTime(document, solved) {
  const { wave_time: time, wave_returns: _returns, ...rest } = document.given ?? {};
  const pull = solvedText(solved, "horizontal_tension");
  return time && pull ? { ...document, given: { ...rest, horizontal_tension: pull } } : document;
}

/**
 * The first load is hung on the cable as it was rigged, so what was known now holds before the
 * loads. Of two shapes with one greatest tension, only the taut one has it as its pretension.
 * @param {Doc} document @param {object} load @param {Session} solved
 * @returns {Doc}
 */
export function withLoad(document, load, solved) {
  const [loads, isTaut] = [listIn(document, "loads"), solved.chosen.peek() === 0];
  let rigged = loads.length === 0 ? withoutWaveTime(document, solved) : document;
  if (loads.length === 0 && isFixedByItsShape(rigged)) {
    const isKept = (/** @type {string} */ key) =>
      key === "unstretched_length" || key in (document.given_empty ?? {});
    const next = () => statedFacts(rigged).find(({ key, empty }) => !empty && !isKept(key));
    for (let fact = next(); fact; fact = next()) rigged = restaged(rigged, fact, isTaut).document;
  }
  return setIn(rigged, "loads", [...loads, load]);
}

/** Whether the cable is fixed without its loads, and nothing else is asked. @param {Doc} document */
export const isRigged = (document) =>
  unknownsOf(document).length === 0 &&
  statedFacts(document).length + Number(hasEveryLength(document)) === 1 &&
  statedFacts(document).every(({ key, empty }) => empty || key === "unstretched_length");

/**
 * Asks for the size of a load, at the least safety factor or else at a tension to be entered.
 * @param {Doc} document @param {string} path
 */
export function withCapacityAsked(document, path) {
  const hasStrength = cablesOf(document).every((cable) => isFilled(cable.breaking_strength));
  const fact = hasStrength ? "given.safety_factor" : "given.max_tension";
  const value = hasStrength ? (document.limits?.safety_factor ?? "") : "";
  return { document: setIn(setIn(document, `${path}.down`, "?"), fact, value), fact };
}

/** One cable becomes two like halves, so that it hangs as before. @param {Doc} document @param {Session} solved */
export function withSection(document, solved) {
  if (hasSections(document)) {
    const added = { length: "", cable: { weight: "" } };
    return setIn(document, "sections", [...listIn(document, "sections"), added]);
  }
  const { cable = { weight: "" }, ...rest } = document;
  const half = Number((Number(solvedText(solved, "unstretched_length")) / 2).toPrecision(2));
  return {
    ...rest,
    sections: [
      { length: half || "", cable },
      { length: "?", cable },
    ],
  };
}

/** A last section becomes the one cable, and its length a fact. @param {Doc} document @param {number} index */
export function withoutSection(document, index) {
  const { sections, ...rest } = document;
  const left = sections.length > 1 ? sections.toSpliced(index, 1) : sections;
  if (left.length > 1) return { ...rest, sections: left };
  const single = { ...rest, cable: left[0]?.cable ?? { weight: "" } };
  const keepsLength = hasEveryLength(document) && !isOpen(left[0]);
  return keepsLength ? setIn(single, "given.unstretched_length", left[0].length) : single;
}

/** Swaps a section with the one before it. @param {Doc} document @param {number} index */
export function withSectionRaised(document, index) {
  const sections = listIn(document, "sections");
  const swapped = sections.toSpliced(index - 1, 2, sections[index], sections[index - 1]);
  return { ...document, sections: swapped };
}

/**
 * A counterweight starts as the tension at its end, and takes the place of the one fact.
 * @param {Doc} document @param {Session} solved @param {"a" | "b"} end
 * @param {{post: boolean, pulley: boolean}} wanted
 */
export function withEnd(document, solved, end, { post, pulley }) {
  const { stiffness = "", counterweight } = document.ends?.[end] ?? {};
  const facts = statedFacts(document);
  const weight = counterweight ?? solvedText(solved, `tension_${end}`);
  const parts = { ...(post && { stiffness }), ...(pulley && { counterweight: weight }) };
  const path = `ends.${end}`;
  const changed = post || pulley ? setIn(document, path, parts) : prune(document, path);
  const needed = unknownsOf(changed).length + 1 - factsFromRig(changed);
  if (pulley && counterweight === undefined && facts.length === 1 && needed <= Number(!weight))
    return withoutFact(changed, facts[0]);
  if (!pulley && isFilled(counterweight) && facts.length < needed)
    return setIn(changed, `given.tension_${end}`, counterweight);
  return changed;
}

/** @param {Doc} document @param {string} water "" for air, where nothing has a buoyancy */
export function withWater(document, water) {
  if (water) return { ...document, water };
  return ["water", ...cablePaths(document).map((path) => `${path}.buoyancy`)].reduce(
    (changed, path) => setIn(changed, path, undefined),
    document,
  );
}

/**
 * A buoyancy that was typed goes with the old rope, and the line stays in water.
 * @param {Doc} document @param {string} path @param {object} rope
 */
export function withRope(document, path, rope) {
  const wet = isInWater(document) ? withWater(document, document.water || "sea") : document;
  return setIn(wet, path, rope);
}

/**
 * Its shape follows from its stress, so a lone fact becomes a force, which fixes its size.
 * @param {Doc} document @param {Session} solved @param {string} path
 */
export function withUniformStrength(document, solved, path) {
  const density = getIn(document, `${path}.density`) ?? "7850 kg/m³";
  const changed = setIn(document, path, { uniform_strength: { stress: "", density } });
  const facts = statedFacts(document);
  if (path !== "cable" || facts.length !== 1 || factsFromRig(document)) return changed;
  const pull = solvedText(solved, "horizontal_tension");
  return setIn(withoutFact(changed, facts[0]), "given.horizontal_tension", pull);
}
