/** The rule for writing a number. tests/report/test_numbers.py holds it to Python's. */

/** A figure this small beside its like is a zero with rounding on it. */
export const NOISE = 1e-10;

const withoutZeros = (/** @type {string} */ text) =>
  text.includes(".") ? text.replace(/\.?0+$/, "") : text;

/**
 * `digits` significant digits, or all the whole ones, with no separators or trailing zeros.
 * @param {number} value
 * @param {number} digits
 */
export function showNumber(value, digits) {
  const size = Math.abs(value);
  if (size === 0) return "0";
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  if (size < 1e-4 || size >= 1e12) return `${withoutZeros(mantissa)}e${Number(power)}`;
  return withoutZeros(value.toFixed(Math.max(0, digits - 1 - Math.floor(Math.log10(size)))));
}

/** For a field, where "20" would pass for what was typed, and "20.000000" is plainly rounded. */
export const withZeros = (/** @type {number} */ value, /** @type {number} */ digits) =>
  value.toPrecision(digits);

/**
 * A capacity as it may be shown: never rounded up.
 * @param {number} value
 * @param {number} digits
 */
export function roundedDown(value, digits) {
  if (value <= 0 || Number(showNumber(value, digits)) <= value * (1 + 1e-9)) return value;
  const power = Math.min(Math.floor(Math.log10(value)) + 1 - digits, 0);
  return Number(`${Math.floor(value / Number(`1e${power}`))}e${power}`);
}

/**
 * A length as a crew's tape shows it: "9 ft 1 in", "12.35 m". Short ones keep three digits.
 * @param {number} value
 * @param {string} unit
 */
export function tapeLength(value, unit) {
  const size = Math.abs(value);
  if (unit === "m" && size >= 1) return `${withoutZeros(value.toFixed(2))} m`;
  if (unit !== "ft" || size === 0) return `${showNumber(value, unit === "m" ? 3 : 4)} ${unit}`;
  if (size < 1) return `${showNumber(12 * value, 3)} in`;
  const inches = Math.round(12 * size);
  const feet = `${value < 0 ? "-" : ""}${Math.floor(inches / 12)} ft`;
  return inches % 12 ? `${feet} ${inches % 12} in` : feet;
}
