/** The names of units, for labels. Every conversion is Python's. */

/** @import { Dimension, Doc, Units } from "./types.js" */

const DEFAULT_UNITS = { length: "m", force: "N", temperature: "C" };

/**
 * @param {Doc} document
 * @returns {Units}
 */
export function unitsOf(document) {
  const stated = Object.entries(document.units ?? {}).filter(([, name]) => typeof name === "string");
  return { ...DEFAULT_UNITS, ...Object.fromEntries(stated) };
}

/**
 * @param {Units} units
 * @param {Dimension} [dimension]
 * @returns {string}
 */
export function unitLabel({ length, force, temperature }, dimension = "number") {
  const degree = temperature === "K" ? "K" : `°${temperature}`;
  return {
    length,
    force,
    force_per_length: `${force}/${length}`,
    angle: "°",
    temperature: degree,
    expansion: `/${degree}`,
    pressure: `${force}/${length}²`,
    speed: `${length}/s`,
    density: `${force}/${length}³`,
    time: "s",
    moment: `${force}·${length}`,
    area: `${length}²`,
    number: "",
  }[dimension];
}
