/** Point loads and platforms: arrows that hang from the cable. */
import { greatest, max, pairs } from "d3-array";
import { along, between, contains, unit } from "../../../drawing/geometry.js";
import { LINE_HEIGHT } from "../../../drawing/labels.js";
import { arrow, dot, line } from "../../../drawing/marks.js";

/** @import {Part, Subject} from "./types.js" */
/** @typedef {{index: number, load: Record<string, any>, root: Point, tip: Point, direction: Point}} Hung */

export const LONGEST_LOAD = 50;
const SHORTEST_LOAD = 32;
const WHEEL = 7;
const LABEL_ROOM = 52;
/** Past so many loads in view, their figures would bury the drawing. Zooming in shows them. */
export const MOST_LABELLED = 24;

/**
 * Where the arrow of each point load and platform is. Its length hints at the load's size.
 * @param {Subject} subject @returns {Hung[]}
 */
export function hungLoads({ frame, solution }) {
  /** @type {[number, Record<string, any>][]} */
  const loads = [...solution.loads.entries()].filter(([, { type }]) => type !== "distributed");
  const sizeOf = (/** @type {any} */ load) => Math.hypot(load.down, load.right ?? 0);
  const largest = max(loads, ([, load]) => sizeOf(load)) || 1;
  return loads.map(([index, load]) => {
    const root =
      load.type !== "platform"
        ? frame.at(load.x, load.y)
        : between(frame.at(load.from, load.y_from), frame.at(load.to, load.y_to));
    const direction = unit([load.right ?? 0, load.down]);
    const length = SHORTEST_LOAD + ((LONGEST_LOAD - SHORTEST_LOAD) * sizeOf(load)) / largest;
    return { index, load, root, direction, tip: along(root, direction, length) };
  });
}

/** @param {Subject} subject @param {Hung} hung */
function loadText({ words }, { index, load }) {
  const down = words.input(Math.abs(load.down), "force", `loads.${index}.down`);
  const right = words.input(Math.abs(load.right ?? 0), "force", `loads.${index}.right`);
  const parts = !load.right
    ? [down]
    : [
        ...(load.down ? [`${down} ${load.down > 0 ? "↓" : "↑"}`] : []),
        `${right} ${load.right > 0 ? "→" : "←"}`,
      ];
  return [words.loadName(index), ...parts].filter(Boolean).join("\n");
}

/** @param {Subject} subject @param {Hung[]} hung @returns {Part & {bottom: number}} */
export function loadsOf(subject, hung) {
  const { frame } = subject;
  const seen = hung.filter(
    ({ root, load }) => load.type === "platform" || contains(frame.box, root),
  );
  const crowded = seen.length > MOST_LABELLED;
  const drawn = new Set();
  const marks = seen.flatMap(({ index, load, root, tip }) => {
    const spot = root.map((pixel) => Math.round(pixel / 5)).join();
    if (crowded && load.type === "point" && drawn.has(spot)) return [];
    drawn.add(spot);
    const pull = arrow(root, tip, {
      tone: "load",
      part: `load-${index}`,
      width: crowded ? 1 : 1.8,
    });
    if (load.type === "rolling") {
      const hub = along(root, [0, -1], WHEEL);
      const wheel = dot(hub, { tone: "load", hollow: true, radius: WHEEL, width: 1.8 });
      return [{ ...wheel, part: "pulley" }, dot(hub, { tone: "load", radius: 1.8 }), pull];
    }
    if (load.type === "point")
      return [pull, dot(root, { tone: "load", radius: crowded ? 1.5 : 3.5 })];
    const ends = [frame.at(load.from, load.y_from), frame.at(load.to, load.y_to)];
    const deck = line(ends, { tone: "ink", width: 6, part: "platform" });
    deck.obstacles = [-3, 0, 3].map((drop) => ends.map((end) => along(end, [0, 1], drop)));
    return [pull, deck, ...ends.map((end) => dot(end, { hollow: true }))];
  });
  const labels = labelsOf(subject, seen);
  const lowest = max(hung, ({ tip }) => tip[1]) ?? -Infinity;
  const bottom = max(labels, ({ at, text }) => at[1] + 7 + LINE_HEIGHT * text.split("\n").length);
  return { marks, labels, bottom: Math.max(lowest, bottom ?? lowest) };
}

/**
 * Loads that stand close get only their figure, and very many only their number.
 * @param {Subject} subject @param {Hung[]} seen @returns {Label[]}
 */
function labelsOf(subject, seen) {
  const { words } = subject;
  /** @type {(one: Hung, text: string) => Label} */
  const label = ({ tip, direction, index }, text) => ({
    text,
    at: along(tip, direction, 3),
    toward: direction,
    tone: "load",
    part: `load-${index}`,
  });
  const xs = seen.map(({ tip }) => tip[0]).sort((a, b) => a - b);
  const close = pairs(xs, (a, b) => b - a).filter((gap) => gap < LABEL_ROOM).length;
  if (close < 4) return seen.map((one) => label(one, loadText(subject, one)));

  const lowest = greatest(seen, ({ tip }) => tip[1]) ?? seen[0];
  const all = { ...label(lowest, `${seen.length.toLocaleString("en")} loads`), part: "loads" };
  if (seen.length > MOST_LABELLED) return [all];
  const figures = seen.map((one) => {
    const size = words.input(Math.abs(one.load.down), "force", `loads.${one.index}.down`, true);
    return { ...label(one, one.load.right ? loadText(subject, one) : size), reach: 22 };
  });
  return [
    { ...all, text: `${all.text}, in ${words.forceUnit}`, at: along(all.at, [0, 1], 38) },
    ...figures,
  ];
}
