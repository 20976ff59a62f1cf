/** The drawing of a span, as a pure function from its view to marks and labels. */
import { max } from "d3-array";
import { shapeNames } from "../../../results/shapes.js";
import { boundsOf, wantedExaggeration } from "../../../drawing/frame.js";
import { clamp, contains, distance, DOWN } from "../../../drawing/geometry.js";
import { curve, dot, guide } from "../../../drawing/marks.js";
import { backdropOf, cableOf, emptyOf, groundLines, touchdownsOf } from "../rig/marks.js";
import { BAND_ROW, bandsIn, bandsOf } from "./bands.js";
import { BESIDE, hasRise, riseDimension, sagDimension, spanDimension } from "./dimensions.js";
import { archDimension, clearanceDimension } from "./dimensions.js";
import { hungLoads, loadsOf, LONGEST_LOAD } from "./loads.js";
import { depthsOf, hasSpacings, lettersOf, SPACING_ROW, spacingsOf } from "./statement.js";
import { tensionsOf } from "./statement.js";
import { supportsOf, WIDE } from "./supports.js";

/** @import { Margin } from "../../../drawing/frame.js" */
/** @import {Part, Subject, Wording} from "./types.js" */

const UNDER_CABLE = 48;
const SPAN_ROW = 30;

/**
 * What must be in view, and the room around it. Another shape, or the ground, is left to run off
 * the drawing where it would dwarf the chosen one.
 * @param {View} view @param {number} chosen
 */
export function spanLayout(view, chosen) {
  /** @type {Solution} */
  const solution = view.result.solutions[chosen];
  const own = boundsOf(view.shapes[chosen].outline);
  const size = Math.max(own.x1 - own.x0, own.y1 - own.y0);
  const isNear = (/** @type {number[]} */ [x, y]) =>
    x < own.x1 + 1.5 * size && y > own.y0 - size && y < own.y1 + size;
  /** @type {number[][][]} */
  const outlines = view.shapes.map((/** @type {any} */ shape) => shape.outline);
  const shown = outlines.filter((outline) => outline.every(isNear));
  // A bed that the line rests on at one end need not be seen to the other.
  const [bed, profile] = groundLines(view, 0, solution.span);
  const ground = [...(solution.grounded_length > 0 ? [] : bed), ...profile].filter(isNear);
  const empty = view.shapes[chosen].empty ?? [];
  const relief =
    max(shown, (outline) => Number(view.shapes[outlines.indexOf(outline)].relief)) ?? 0;

  const { rows } = bandsIn(solution);
  const hangs = solution.loads.some((/** @type {any} */ load) => load.type !== "distributed");
  const lifts = solution.loads.some((/** @type {any} */ load) => load.down < 0);
  const pullsDown = Math.min(solution.reaction_ay, solution.reaction_by) < 0;
  const under = hangs ? LONGEST_LOAD + 40 : pullsDown || solution.ends ? 84 : UNDER_CABLE;
  const spacings = hasSpacings(view.shapes[chosen].statement) ? SPACING_ROW : 0;
  const bounds = boundsOf([...shown.flat(), ...empty.filter(isNear), ...ground]);

  /** @param {number} width @returns {Margin} */
  function margin(width) {
    const side = width >= WIDE ? 110 : BESIDE + (hasRise(solution) ? 8 : -2);
    const top = width >= WIDE && !lifts ? 68 : 86;
    const higher = width >= WIDE && hasRise(solution) ? side + 12 : side;
    const [left, right] = solution.rise > 0 ? [side, higher] : [higher, side];
    return { left, right, top, bottom: under + rows * BAND_ROW + spacings + SPAN_ROW + 8 };
  }

  /** The same for all shallow cables, so that the page lies still while they are edited. @param {number} width */
  function height(width) {
    const { left, right, top, bottom } = margin(width);
    const usual = clamp(0.55 * width, 290, 440);
    const [wide, high] = [bounds.x1 - bounds.x0, bounds.y1 - bounds.y0];
    const natural = ((width - left - right) * high * wantedExaggeration(wide, relief)) / wide;
    return Math.max(usual, top + bottom + clamp(natural || 0, 70, 0.75 * usual));
  }
  return { bounds, relief, margin, height };
}

/** Unless it is a support, or the ground. @param {Subject} subject @returns {Part} */
function lowPointOf({ frame, solution, statement, words }) {
  const { lowest_x: x, lowest_y: y } = solution;
  const isLow = y < Math.min(0, solution.rise) - 1e-12 * solution.length;
  const isLettered = words.conceal && statement.joints.some((joint) => joint.x === x);
  if (!isLow || isLettered || solution.grounded_length > 0) return { marks: [], labels: [] };
  const [height, unit] = words.result(y, "length").split(/\s/);
  const place = `\n(${words.result(x, "length", true)}, ${height}) ${unit}`;
  const text = `Low point${words.conceal ? "" : place}`;
  return {
    marks: [dot(frame.at(x, y), { part: "low-point" })],
    labels: [{ text, short: "Low point", at: frame.at(x, y), toward: DOWN, part: "low-point" }],
  };
}

/**
 * The equilibria that are not chosen, dashed.
 * @param {Subject} subject @param {View} view @param {number} chosen
 * @param {((index: number) => void) | undefined} choose @returns {Part[]}
 */
function otherShapes({ frame, words, solution: own }, view, chosen, choose) {
  const names = shapeNames(view.result);
  return view.result.solutions.flatMap((solution, index) => {
    if (index === chosen || (solution.far_fetched && !own.far_fetched)) return [];
    const part = `shape-${index}`;
    const { outline } = view.shapes[index];
    const seen = outline
      .map((/** @type {number[]} */ [x, y]) => frame.at(x, y))
      .filter((/** @type {Point} */ point) => contains(frame.box, point));
    const runsOff = seen.length < outline.length;
    const mark = curve(frame, outline, {
      width: runsOff ? 0.7 : 1.5,
      dash: true,
      guide: runsOff,
      part,
    });
    const [at, ...or] = [0.75, 0.25, 0.5, 0.9, 0.1].map((n) => seen[Math.floor(n * seen.length)]);
    const [sag, ownSag] = [solution, own].map((one) => `sag ${words.result(one.sag, "length")}`);
    const pull = `H = ${words.result(solution.horizontal_tension, "force")}`;
    const text = `${names[index]}\n${sag === ownSag ? pull : sag}`;
    const onChoose = choose && (() => choose(index));
    /** @type {Part["labels"]} */
    const labels = at ? [{ text, at, or, toward: DOWN, tone: "cable", part, onChoose }] : [];
    return [{ marks: [mark], labels }];
  });
}

/**
 * @param {Frame} frame @param {View} view @param {number} chosen @param {Wording} words
 * @param {(index: number) => void} [choose] @param {boolean} [withTensions]
 */
export function spanScene(frame, view, chosen, words, choose, withTensions) {
  const solution = view.result.solutions[chosen];
  const { outline, empty, statement, arch_x: archX, ground_below: below } = view.shapes[chosen];
  /** @type {Subject} */
  const subject = { frame, solution, outline, empty, ends: view.ends ?? {}, statement, words };
  const [a, b] = frame.pixels([outline[0], outline.at(-1)]);
  const supports = supportsOf(subject);
  const hung = hungLoads(subject);
  const loads = loadsOf(subject, hung);
  const others = otherShapes(subject, view, chosen, choose);

  const feet = view.result.solutions.map((other) => frame.y(other.lowest_y) + UNDER_CABLE);
  for (const [, y] of groundLines(view, 0, solution.span).flat()) feet.push(frame.y(y) + 12);
  const inView = feet.filter((foot, index) => index === chosen || foot < frame.height - SPAN_ROW);
  const floor = max([...inView, loads.bottom, ...supports.map(({ bottom }) => bottom)]) ?? 0;
  const bands = bandsOf(subject, floor);
  const span = spanDimension(
    subject,
    bands.bottom + SPAN_ROW + (hasSpacings(statement) ? SPACING_ROW : 0),
    supports.map(({ clear }) => clear),
  );
  const spacings = spacingsOf(subject, bands.bottom + SPAN_ROW - 4);
  const [letters, depths] = [lettersOf(subject), depthsOf(subject)];
  const tensions = { labels: withTensions ? tensionsOf(subject) : [] };
  const [rise, sag] = [riseDimension(subject), sagDimension(subject)];
  const [arch, gap] = [archDimension(subject, archX), clearanceDimension(subject, below)];
  const [ground, low] = [touchdownsOf(subject), lowPointOf(subject)];
  const [cable, before] = [cableOf(subject), emptyOf(subject, empty)];
  const chord = distance(a, b) > 0 ? [guide(a, b, { dash: "9 3 2 3", width: 0.8 })] : [];

  const marksOf = (/** @type {Part[]} */ ...parts) => parts.flatMap((part) => part.marks);
  return {
    subject,
    hung,
    levels: bands.levels,
    marks: [
      ...backdropOf(subject, view),
      ...chord,
      ...marksOf(bands, span, spacings, rise, sag, depths, arch, gap, ...others, before, cable),
      ...marksOf(ground, low, letters, loads, ...supports),
    ],
    labels: [
      ...supports,
      letters,
      span,
      spacings,
      depths,
      sag,
      arch,
      rise,
      loads,
      tensions,
      bands,
      gap,
      cable,
      ground,
      before,
      ...others,
      low,
    ].flatMap((part) => part.labels),
  };
}
