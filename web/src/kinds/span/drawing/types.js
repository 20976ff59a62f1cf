/**
 * @typedef {{marks: Mark[], labels: Label[]}} Part
 *
 * @typedef {object} Wording
 * @property {(value: number, dimension: Dimension, bare?: boolean) => string} result
 * @property {(value: number, dimension: Dimension, key: string) => string} fact a result, which is
 *   not concealed if the document gives it under `key`
 * @property {(value: number, dimension: Dimension, path: string, bare?: boolean) => string} input what stands at
 *   `path` in the document, which is a result if it is "?" there
 * @property {(index: number) => string} loadName
 * @property {(index: number) => string} sectionName
 * @property {string[]} letters of the two supports
 * @property {string} forceUnit
 * @property {boolean} conceal no computed figure may show
 *
 * @typedef {object} Statement what Python's `statement` gives
 * @property {string[]} supports their letters
 * @property {{letter: string, x: number, y: number, loads: number[], is_placed: boolean}[]} joints
 * @property {{letter: string, x: number, y: number}[]} points known points that are no joints
 * @property {{x: number, from: number, to: number, is_sag: boolean}[]} depths those that are given
 *
 * @typedef {object} Subject what a span's drawing is made from
 * @property {Frame} frame
 * @property {Solution} solution
 * @property {number[][]} outline rows of x, y, slope in degrees, unstretched distance and tension
 * @property {number[][]} [empty] the outline before the loads, where facts were given about it
 * @property {Record<string, {stiffness?: number, counterweight?: number}>} ends
 * @property {Statement} statement
 * @property {Wording} words
 */

export {};
