/** The things in a span's drawing that can be dragged, and what dragging each does. */
import { prune, setIn } from "../../../state/paths.js";
import { roundTo } from "../../../drawing/frame.js";
import { along, clamp, contains, nearestOn } from "../../../drawing/geometry.js";
import { heightAt } from "./bands.js";
import { sagEnds } from "./dimensions.js";
import { moveLoadEnd, moveSupport, withDepth } from "./edits.js";

/** @import {Hung} from "./loads.js" */
/** @import {Subject} from "./types.js" */
/**
 * @typedef {object} DragHandle
 * @property {string} part
 * @property {string} name
 * @property {string} [whole] the name of what it is a part of
 * @property {string} value
 * @property {Point} at
 * @property {Point} [pixel]
 * @property {Point} [stem]
 * @property {"x" | "y" | "xy" | "none"} axes
 * @property {string} [note] what the user should know when they take hold of it
 * @property {(document: Doc, to: Point) => Doc} move
 * @property {(document: Doc) => Doc} [remove]
 */

/** More handles than this could not be told apart. Zooming in offers them. */
const MOST_LOADS = 40;

/** @param {Subject} subject @param {View} view @returns {DragHandle[]} */
function supportHandles({ frame, solution, words }, view) {
  const { span, rise } = solution;
  const found = ["span", "rise"].filter((path) => view.found.includes(path));
  const free = `${found.includes("span") ? "" : "x"}${found.includes("rise") ? "" : "y"}`;
  const note = [
    undefined,
    `The ${found[0]} is being found, so it follows the facts. Type a ${found[0]} to drag it.`,
    "The span and the rise are being found, so they follow the facts. Type them to drag a support.",
  ][found.length];
  return /** @type {const} */ (["a", "b"]).map((end, index) => ({
    part: `support-${end}`,
    name: `Support ${words.letters[index]}`,
    value: `span ${words.result(span, "length")}, rise ${words.result(rise, "length")}`,
    at: end === "a" ? [0, 0] : [span, rise],
    axes: /** @type {DragHandle["axes"]} */ (free || "none"),
    note,
    move: (document, to) => moveSupport(document, view, solution, end, to, frame.step(0, 4)),
  }));
}

/** The sag's own handle, or else the known points, which stand for it. @param {Subject} subject @param {View} view @returns {DragHandle[]} */
function depthHandles(subject, view) {
  const { frame, words } = subject;
  // A depth that was known before the loads is dragged on the empty cable.
  const isEmpty = view.sag_grip?.empty && subject.empty;
  const solution = isEmpty ? subject.solution.empty : subject.solution;
  const outline = isEmpty || subject.outline;
  /** @type {Point[]} */
  const points = view.known_points;
  const known = points.map(
    /** @returns {DragHandle} */ (at, index) => ({
      part: `point-${index}`,
      name: `Known point ${index + 1}`,
      value: `x ${words.result(at[0], "length")}, y ${words.result(at[1], "length")}`,
      at,
      axes: "xy",
      move(document, [x, y]) {
        const path = view.known_point_paths[index];
        const gap = frame.step(0, 2);
        const across =
          x === at[0] ? document : setIn(document, `${path}.x`, clamp(x, gap, solution.span - gap));
        return y === at[1] ? across : setIn(across, `${path}.y`, y);
      },
    }),
  );
  const handle = view.sag_grip;
  if (!handle || (solution.sag === 0 && handle.key === "sag")) return known;
  const { span, rise, sag, lowest_x, lowest_y } = solution;
  /** @type {Record<string, [Point, number]>} where the handle is, and the fact's value there */
  const places = {
    sag: [sagEnds(solution)[1], sag],
    midspan_sag: [[span / 2, span ? heightAt(outline, span / 2) : lowest_y], solution.midspan_sag],
    lowest_y: [[lowest_x, lowest_y], lowest_y],
  };
  const [point, value] = places[handle.key];
  const isHeight = handle.key === "lowest_y";
  const least = frame.step(1, 1);
  return [
    ...known,
    {
      part: "sag",
      name: (isHeight ? "Lowest point" : "Sag") + (isEmpty ? " before the loads" : ""),
      value: words.result(value, "length"),
      // The handle counts from the chord, so that the sag, not the height, comes out round.
      at: [point[0], isHeight ? value : -value],
      pixel: frame.at(...point),
      axes: handle.locked ? "none" : "y",
      note: handle.note,
      move: (document, [, y]) =>
        withDepth(document, handle, isHeight ? Math.min(y, 0, rise) : Math.max(-y, least)),
    },
  ];
}

/** @param {Subject} subject @param {View} view @param {Hung} hung @returns {DragHandle} */
function pointHandle(
  { frame, solution, outline, words },
  view,
  { index, load, root, tip, direction },
) {
  const clamped = view.clamped.includes(index);
  const key = clamped ? "s" : "x";
  return {
    ...loadHandle(words.loadName(index), index),
    value: `${key} ${words.result(load[key], "length")}`,
    at: [load.x, load.y],
    pixel: along(tip, direction, -5),
    stem: root,
    axes: clamped ? "xy" : "x",
    move(document, to) {
      const path = `loads.${index}.${key}`;
      if (!clamped) return setIn(document, path, clamp(to[0], 0, solution.span));
      const s = distanceNear(frame, outline, frame.at(...to)).s;
      return setIn(
        document,
        path,
        Math.min(roundTo(s, frame.step(0, 1)), solution.unstretched_length),
      );
    },
  };
}

/** @param {string} name @param {number} index */
const loadHandle = (name, index) => ({
  part: `load-${index}`,
  name: name || `Load ${index + 1}`,
  remove: (/** @type {Doc} */ document) => prune(document, `loads.${index}`),
});

/**
 * The two ends of a distributed load or a platform, and its middle if it has room to move.
 * @param {Subject} subject @param {number} index @param {Point[]} pixels from, to and middle
 * @returns {DragHandle[]}
 */
function segmentHandles({ frame, solution, words }, index, pixels) {
  const { from, to } = solution.loads[index];
  const whole = loadHandle(words.loadName(index), index);
  const ends = /** @type {const} */ (["from", "to", "both"]);
  return ends.slice(0, from > 0 || to < solution.span ? 3 : 2).map((end, place) => ({
    ...whole,
    part: end === "both" ? whole.part : `${whole.part}-${end}`,
    whole: whole.name,
    name: whole.name + [", start", ", end", ""][place],
    value: `from ${words.result(from, "length")} to ${words.result(to, "length")}`,
    at: [[from, to, (from + to) / 2][place], 0],
    pixel: pixels[place],
    axes: "x",
    move: (document, [x]) => moveLoadEnd(document, solution, index, end, x, frame.step(0, 2)),
  }));
}

/**
 * The unstretched distance along the cable that is drawn nearest to a pixel.
 * @param {Subject["frame"]} frame @param {number[][]} outline @param {Point} pixel
 */
export function distanceNear(frame, outline, pixel) {
  const near = nearestOn(frame.pixels(outline), pixel);
  const [before, after] = [outline[near.index], outline[near.index + 1]];
  const [x, , , s] = before.map((value, column) => value + (after[column] - value) * near.fraction);
  return { x, s, pixels: near.distance };
}

/**
 * @param {{subject: Subject, hung: Hung[], levels: Map<number, number>}} scene @param {View} view
 * @returns {DragHandle[]}
 */
export function handlesOf({ subject, hung, levels }, view) {
  const { frame, solution } = subject;
  const seen = hung.filter(({ root }) => contains(frame.box, root));
  const [a, b] = supportHandles(subject, view);
  if (seen.length + levels.size > MOST_LOADS) return [a, b, ...depthHandles(subject, view)];
  // A few loads keep their handles out of view too, or one dragged there would be let go.
  const hanging = (hung.length > MOST_LOADS ? seen : hung).flatMap((one) => {
    const { index, load, tip } = one;
    if (load.type === "point") return [pointHandle(subject, view, one)];
    if (load.type === "rolling") return [];
    const ends = [frame.at(load.from, load.y_from), frame.at(load.to, load.y_to)];
    return segmentHandles(subject, index, [...ends, along(tip, one.direction, -5)]);
  });
  const spread = [...levels].flatMap(([index, level]) => {
    const { from, to } = solution.loads[index];
    return segmentHandles(
      subject,
      index,
      [from, to, (from + to) / 2].map((x) => [frame.x(x), level]),
    );
  });
  return [a, b, ...hanging, ...spread, ...depthHandles(subject, view)];
}
