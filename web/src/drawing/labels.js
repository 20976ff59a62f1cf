/** Places labels so that they cover neither each other nor the drawing. */
import { along, between, clamp, contains, distance, dot, unit } from "./geometry.js";
import { GUIDE, Occupancy, SOLID } from "./occupancy.js";

/**
 * @typedef {object} Label
 * @property {string} text lines are parted by "\n"
 * @property {string} [short] stands in for the text where that finds no room
 * @property {Point} at what it names
 * @property {Point} [toward] the side of `at` where it reads best; up unless given
 * @property {Point[]} [or] other points that it may stand beside
 * @property {[string, string?]} [symbol] a letter and its subscript, set before the text
 * @property {([string, string?] | undefined)[]} [symbols] one for each line, in place of `symbol`
 * @property {Tone} [tone]
 * @property {boolean} [bold]
 * @property {number} [reach] how far away it may stand, on a leader line
 * @property {string} [part] written to `data-label`
 * @property {() => void} [onChoose] makes it a button
 *
 * @typedef {Label & {box: Box, leader: [Point, Point] | null, onGuide: boolean}} PlacedLabel
 */

export const FONT_SIZE = 12.5;
export const LINE_HEIGHT = 15;
export const SUBSCRIPT = 0.78;
export const FONT_FAMILY = "system-ui, sans-serif";

const GAPS = [5, 9, 14, 22, 32, 46, 64, 86, 112, 144];
const LEADER_FROM = 20;
const CLEARANCE = 1.5;
/** @type {Point[]} */
const DIRECTIONS = Array.from({ length: 16 }, (_, index) => {
  const turn = (index * Math.PI) / 8;
  return [Math.cos(turn), Math.sin(turn)];
});

/** @type {CanvasRenderingContext2D | null | undefined} */
let ruler;
/** Most labels are the same from one step of a drag to the next. @type {Map<string, number>} */
const measured = new Map();
const MOST_MEASURED = 2000;

/** @param {string} text @param {boolean} [bold] @returns {number} its width in pixels */
export function textWidth(text, bold) {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return text.length * FONT_SIZE * 0.65;
  const weight = bold ? 600 : 400;
  let width = measured.get(weight + text);
  if (width === undefined) {
    ruler.font = `${weight} ${FONT_SIZE}px ${FONT_FAMILY}`;
    width = ruler.measureText(text).width;
    if (measured.size >= MOST_MEASURED) measured.clear();
    measured.set(weight + text, width);
  }
  return width;
}

/** @param {Label} label */
export const rowsOf = ({ text, symbol, symbols = [symbol] }) =>
  text.split("\n").map((words, index) => {
    const [letter = "", subscript = ""] = symbols[index] ?? [];
    return { letter, subscript, words };
  });

/** @param {Label} label @returns {Point} */
function halfSize(label) {
  const width = (/** @type {string} */ text) => (text ? textWidth(text, label.bold) : 0);
  const widths = rowsOf(label).map(
    ({ letter, subscript, words }) => width(letter) + SUBSCRIPT * width(subscript) + width(words),
  );
  return [Math.max(...widths) / 2 + 2 * CLEARANCE, (widths.length * LINE_HEIGHT) / 2 + CLEARANCE];
}

/**
 * Above or below its anchor, a label slides sideways to stay `within` the drawing.
 * @param {Point} anchor @param {Point} direction @param {number} gap @param {Point} half
 * @param {Box} within
 */
function boxBeside(anchor, direction, gap, half, within) {
  const [x, y] = along(anchor, direction, gap);
  const longer = Math.max(Math.abs(direction[0]), Math.abs(direction[1]));
  const centred = x + half[0] * (direction[0] / longer - 1);
  const slides = Math.abs(direction[1]) > 0.9;
  const left = slides ? clamp(centred, within.left, within.right - 2 * half[0] - 0.01) : centred;
  const top = y + half[1] * (direction[1] / longer - 1);
  return { left, top, right: left + 2 * half[0], bottom: top + 2 * half[1] };
}

/** @param {Label} label @param {Occupancy} ink @returns {PlacedLabel | null} */
function place(label, ink) {
  const half = halfSize(label);
  const toward = unit(label.toward ?? [0, -1]);
  const turnCosts = DIRECTIONS.map(
    (direction, index) => 10 * (1 - dot(direction, toward)) + (index % 4 ? 1.5 : 0),
  );
  const anchors = [label.at, ...(label.or ?? [])].filter((point) => contains(ink.box, point));
  let [best, least] = [/** @type {PlacedLabel | null} */ (null), Infinity];
  for (const gap of GAPS) {
    if (gap >= least || gap > (label.reach ?? Infinity)) break;
    const leaderCost = gap >= LEADER_FROM ? 10 : 0;
    for (const [rank, anchor] of anchors.entries()) {
      for (let index = 0; index < DIRECTIONS.length; index++) {
        let cost = gap + 2 * rank + turnCosts[index] + leaderCost;
        if (cost >= least) continue;
        const box = boxBeside(anchor, DIRECTIONS[index], gap, half, ink.box);
        const under = ink.inkIn(box);
        if (under === SOLID) continue;
        if (under === GUIDE) cost += 16;
        /** @type {Point} */
        const edge = [clamp(anchor[0], box.left, box.right), clamp(anchor[1], box.top, box.bottom)];
        const start = between(anchor, edge, 4 / distance(anchor, edge));
        if (leaderCost && cost < least) cost += 3 * ink.inkAlong(start, edge);
        if (cost >= least) continue;
        least = cost;
        best = {
          ...label,
          box,
          leader: leaderCost ? [start, edge] : null,
          onGuide: under > 0,
        };
      }
    }
  }
  return best;
}

/**
 * Earlier labels choose first. One that finds no free place within its reach is left out.
 * @param {Label[]} labels @param {Mark[]} marks @param {Box} box @param {Box[]} [reserved]
 * @returns {PlacedLabel[]}
 */
export function placeLabels(labels, marks, box, reserved = []) {
  const ink = new Occupancy(box);
  for (const mark of marks) {
    for (const points of mark.obstacles) ink.addLine(points, mark.guide ? GUIDE : SOLID);
  }
  for (const taken of reserved) ink.addBox(taken);
  return labels.flatMap((label) => {
    const { short } = label;
    const placed = place(label, ink) ?? (short ? place({ ...label, text: short }, ink) : null);
    if (!placed) return [];
    ink.addBox(placed.box);
    if (placed.leader) ink.addLine(placed.leader, SOLID);
    return [placed];
  });
}
