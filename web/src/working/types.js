/**
 * A working as Python lays it out. TeX comes only from Python's own formulas, never from a user.
 *
 * @typedef {{tex: string, text: string}} Sign
 * @typedef {{tex: string[], text: string}} Formula A line may break between its pieces.
 * @typedef {{number: string, tex: string, unit: string, rough?: boolean}} Amount
 *
 * @typedef {{type: "words", runs: (string | Sign)[]}} Words
 * @typedef {{type: "values", items: {words: string, symbol: Sign, result: Amount}[]}} Values
 * @typedef {{type: "line", symbol: Sign, formula?: Formula, substitution?: Formula,
 *   result?: Amount}} Line
 * @typedef {{type: "table", caption: string, rows: string[][],
 *   columns: {words?: string, symbol?: Sign, unit?: string}[]}} Tabulation
 * @typedef {{type: "equation", name?: Sign, forms: [Formula, Formula][]}} Relation Its two sides in
 *   symbols, and perhaps again with numbers.
 * @typedef {{type: "diagram", caption: string, sketch: boolean, outline: number[][],
 *   lines?: Point[][], guides?: Point[][], view?: string, axes?: {name: string, toward: Point}[],
 *   points: {letter: string, at: Point}[],
 *   forces: {name: string, at: Point, toward: Point, role: "load" | "reaction" | "tension"}[],
 *   lengths: {name: string, axis: "x" | "y" | "along", ends: Point[]}[]}} Diagram
 * @typedef {Words | Values | Line | Tabulation | Relation | Diagram} Block
 *
 * @typedef {{title: string, name: string, method: string,
 *   steps: {title: string, blocks: Block[]}[]}} Part
 */

export {};
