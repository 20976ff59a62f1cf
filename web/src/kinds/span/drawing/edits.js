/** What a drag does to the document. Each function is given the document as the drag found it. */
import { max, min } from "d3-array";
import { prune, setIn } from "../../../state/paths.js";
import { clamp } from "../../../drawing/geometry.js";

/** @typedef {[path: string, value: number]} Place a coordinate that the document states */

/** Without the binary dust of a subtraction. @param {number} value @param {number} scale */
const tidy = (value, scale) =>
  Number(value.toFixed(clamp(11 - Math.floor(Math.log10(Math.abs(scale) || 1)), 0, 100)));

/** @param {Doc} document @param {Place[]} places */
const withAll = (document, places) =>
  places.reduce((changed, [path, value]) => setIn(changed, path, value), document);

/**
 * Moves a support. What stands at a support goes with it; all else stays where it is, so the
 * support stops short of the nearest load and at the ground. A is the origin, so moving it changes
 * every coordinate.
 * @param {Doc} document @param {View} view @param {Solution} solution
 * @param {"a" | "b"} end @param {Point} to @param {number} gap the least room to leave beside it
 */
export function moveSupport(document, view, { span, rise, length }, end, [x, y], gap) {
  /** @type {{x: Place[], y: Place[]}} */
  const { x: xs, y: ys } = view.places;
  const [ownX, ownY] = end === "a" ? [0, 0] : [span, rise];
  const isOwn = (/** @type {Place} */ [, value]) => Math.abs(value - ownX) <= 1e-12 * span;
  const staying = xs.filter((place) => !isOwn(place));
  const values = staying.map(([, value]) => value);
  const newX =
    end === "a"
      ? Math.min(x, values.length ? Math.max(0, (min(values) ?? 0) - gap) : span)
      : Math.max(x, values.length ? Math.min(span, (max(values) ?? 0) + gap) : 0);
  const slope = view.ground_slope ?? 0;
  const newY = Math.max(y, (view.ground ?? -Infinity) + slope * newX);
  /** @type {(places: Place[], by: number) => Place[]} */
  const shifted = (places, by) =>
    by === 0 ? [] : places.map(([path, value]) => [path, tidy(value + by, length)]);
  const [dx, dy] = [newX - ownX, newY - ownY];
  /** @type {Place[][]} */
  const [acrossPlaces, upPlaces] = [[["span", span]], [["rise", rise]]];
  /** @type {Point[]} */
  const profile = end === "a" ? (view.ground_profile ?? []) : [];
  const ground = profile.map(([x, y]) => [tidy(x - dx, length), tidy(y - dy, length)]);
  // The height of a sloping bed is stated under A.
  const bed = slope ? shifted([["ground.y", view.ground]], slope * dx - dy) : [];
  return withAll(
    ground.length > 0 ? { ...document, ground_profile: ground } : document,
    end === "a"
      ? [
          ...shifted([...acrossPlaces, ...staying], -dx),
          ...shifted([...upPlaces, ...ys], -dy),
          ...bed,
        ]
      : [...shifted([...acrossPlaces, ...xs.filter(isOwn)], dx), ...shifted(upPlaces, dy)],
  );
}

/**
 * Moves one end of a distributed load or a platform, or with "both" its middle, to `x`.
 * @param {Doc} document @param {Solution} solution @param {number} index
 * @param {"from" | "to" | "both"} end @param {number} x @param {number} gap its least width
 */
export function moveLoadEnd(document, { span, loads }, index, end, x, gap) {
  const { from, to } = loads[index];
  const path = `loads.${index}`;
  const least = Math.min(gap, to - from);
  if (end === "from") return setIn(document, `${path}.from`, tidy(clamp(x, 0, to - least), span));
  if (end === "to") return setIn(document, `${path}.to`, tidy(clamp(x, from + least, span), span));
  const by = clamp(Math.round((x - (from + to) / 2) / gap) * gap, -from, span - to);
  return withAll(document, [
    [`${path}.from`, Math.max(0, tidy(from + by, span))],
    [`${path}.to`, Math.min(span, tidy(to + by, span))],
  ]);
}

/**
 * States how low the cable hangs, in place of the fact at `replaces` if there is one.
 * @param {Doc} document @param {{key: string, replaces: string | null, empty?: boolean}} handle
 * @param {number} value
 */
export function withDepth(document, { key, replaces, empty }, value) {
  const stated = setIn(document, `${empty ? "given_empty" : "given"}.${key}`, value);
  return replaces ? prune(stated, replaces) : stated;
}
