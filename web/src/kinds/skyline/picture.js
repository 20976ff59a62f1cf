/** The side view of a skyline, as marks and labels. */

import { DOWN, LEFT, RIGHT, UP } from "../../drawing/geometry.js";
import { groundMarks } from "../../drawing/ground.js";
import { area, dot, line, support } from "../../drawing/marks.js";

/** @import { Carriage, Drawing, Site, Tower } from "./types.js" */
/** @typedef {{marks: Mark[], labels: Label[]}} Layer */
/** @typedef {(value: number, dimension?: "length" | "force") => string} Show */

/** How each line is drawn, for the picture and its legend alike. */
export const STYLES = /** @type {const} */ ({
  rope: { name: "Loaded rope", tone: "cable", width: 2.4, part: "rope" },
  empty: { name: "Empty rope", tone: "cable", width: 1, part: "empty-rope" },
  path: { name: "Load path", tone: "load", width: 1.6, dash: "7 4", part: "load-path" },
  other: { name: "", tone: "reaction", width: 1.4, dash: "4 3", part: "other-path" },
  states: { name: "Load path in weather", tone: "load", width: 0.8, dash: "2 2", part: "states" },
  clearance: { name: "Clearance line", tone: "safe", width: 1.4, dash: "2 3", part: "clearance" },
  haul: { name: "Haul line", tone: "reaction", width: 1.2, part: "haul-line" },
  failing: { name: "Limit broken", tone: "danger", width: 9, part: "failing" },
});
/** @type {Record<string, Partial<Record<keyof typeof STYLES, string>>>} A system's own words. */
export const NAMES = {
  standing: {},
  live: {
    rope: "Skyline",
    path: "Path with the greatest payload",
    other: "Highest path of the load",
  },
  running: {
    rope: "Haulback",
    haul: "Mainline",
    path: "Path with the greatest payload",
    other: "Highest path of the load",
  },
  zip: {
    rope: "Cable with the heaviest rider",
    empty: "Empty cable",
    path: "Heaviest rider's path",
    other: "Lightest rider's path",
    states: "Heaviest in weather",
  },
};
const FAILURES = {
  payload: "Load too heavy",
  haul_line: "Haul line overloaded",
  haulback: "Haulback overloaded",
  safety_factor: "Rope overloaded",
  breaking_strength: "Rope breaks",
  clearance: "Load too low",
  ground: "Rope in the ground",
};

/** @type {(...layers: Layer[]) => Layer} Earlier layers lie under later ones, which label first. */
export const stacked = (...layers) => ({
  marks: layers.flatMap(({ marks }) => marks),
  labels: layers.toReversed().flatMap(({ labels }) => labels),
});

/** @type {(frame: Frame, site: Site) => Layer} */
export const groundLayer = (frame, { ground }) => ({
  marks: groundMarks(frame, ground),
  labels: [],
});

/** @type {(frame: Frame, site: Site, drawing: Drawing) => Layer} */
export function travelLayer(frame, site, drawing) {
  const { curve, state_paths: states, other_curve: other = [], suspension } = drawing;
  const path = curve.map(({ x, y }) => frame.at(x, y));
  const marks = [
    line(frame.pixels(site.clearance_line), STYLES.clearance),
    ...states.map((points) => line(frame.pixels(points), STYLES.states)),
    line(
      other.map(({ x, y }) => frame.at(x, y)),
      STYLES.other,
    ),
    line(path, STYLES.path),
  ];
  const changes = suspension.map(({ x, y, is_free: isFree }) => ({
    x,
    y,
    text: isFree ? "Log lifts clear" : "Log lands",
  }));
  return stacked({ marks, labels: [] }, placesLayer(frame, changes, "suspension"));
}

/** @type {(frame: Frame, places: {x: number, y: number, text: string}[], part: string) => Layer} */
export const placesLayer = (frame, places, part) => ({
  marks: places.map(({ x, y }) =>
    dot(frame.at(x, y), { tone: "load", hollow: true, radius: 4, part }),
  ),
  labels: places
    .slice(0, 6)
    .map(({ x, y, text }) => ({ text, at: frame.at(x, y), toward: UP, tone: "load" })),
});

/** @type {(frame: Frame, drawing: Drawing) => Layer} */
export function failingLayer(frame, { curve, failing, empty_rope: rope }) {
  const path = curve.map(({ x, y }) => [x, y]);
  const stretches = failing.map(({ limit, from, to }) => {
    const onPath = limit !== "ground" || (from >= path[0][0] && to <= path[path.length - 1][0]);
    return { limit, points: frame.pixels(between(onPath ? path : rope, from, to)) };
  });
  return {
    marks: stretches.map(({ points }) => line(points, STYLES.failing)),
    labels: stretches
      .filter(({ limit }, index) => stretches.findIndex((s) => s.limit === limit) === index)
      .map(({ limit, points }) => ({
        text: FAILURES[limit],
        at: points[points.length >> 1],
        toward: ["clearance", "ground"].includes(limit) ? DOWN : UP,
        tone: "danger",
        bold: true,
        part: `failing-${limit}`,
      })),
  };
}

/** @type {(points: number[][], x: number) => number} The height of a drawn line. */
function levelAt(points, x) {
  const found = points.findIndex((point) => point[0] >= x);
  const next = Math.max(found < 0 ? points.length - 1 : found, 1);
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0 || 1);
}

/** @type {(points: number[][], ground: number[][]) => number[][]} A slack line lies on the ground. */
const restingOn = (points, ground) =>
  points.map(([x, y], index) => {
    const isEnd = index === 0 || index === points.length - 1;
    const isOver = ground.length > 0 && x >= ground[0][0] && x <= ground[ground.length - 1][0];
    return [x, isOver && !isEnd ? Math.max(y, levelAt(ground, x)) : y];
  });

/**
 * The part of a drawn line between two x.
 * @type {(points: number[][], from: number, to: number) => number[][]}
 */
function between(points, from, to) {
  const cut = (/** @type {number} */ x) => [x, levelAt(points, x)];
  return [cut(from), ...points.filter(([x]) => x > from && x < to), cut(to)];
}

/** @type {(frame: Frame, site: Site, drawing: Drawing, show: Show) => Layer} */
export function lineLayer(frame, { towers }, drawing, show) {
  return {
    marks: [
      line(frame.pixels(drawing.empty_rope), STYLES.empty),
      ...towers.flatMap((tower) => towerMarks(frame, tower)),
    ],
    labels: towers.map(({ role, number, x, y, height }) => {
      const name = role === "support" ? String(number) : role.toUpperCase();
      const roomy = frame.width > 90 * towers.length;
      return {
        text: height && roomy ? `${name} · ${show(height)}` : name,
        at: frame.at(x, y),
        toward: UP,
        bold: true,
        part: "tower",
      };
    }),
  };
}

/** @type {(frame: Frame, tower: Tower) => Mark[]} */
function towerMarks(frame, { role, x, y, ground }) {
  const top = frame.at(x, y);
  if (ground === null) return support(top, { a: LEFT, b: RIGHT, support: DOWN }[role]);
  return [
    line([frame.at(x, ground), top], { tone: "ink", width: 3, part: "tower" }),
    dot(top, { tone: "ink", hollow: true, radius: 3.2 }),
  ];
}

/** @type {(frame: Frame, site: Site, carriage: Carriage, load: string) => Layer} */
export function carriageLayer(frame, site, { position, rope, haul_line, haulback }, load) {
  const [x, y] = frame.at(position.x, position.y);
  const bottom = frame.y(position.y - site.load_height);
  /** @type {Point[]} */
  const body = [[x - 6, y - 3], [x + 6, y - 3], [x + 6, y + 5], [x - 6, y + 5]]; // prettier-ignore
  const { front, end } = position.log ?? {};
  const hanging = front
    ? [
        line([[x, y], frame.at(front[0], front[1])], { tone: "load", width: 1.2, part: "choker" }),
        line(frame.pixels([front, end]), { tone: "load", width: 5, part: "log" }),
      ]
    : [line([[x, y], [x, bottom]], { tone: "load", width: 3.5, part: "load" })]; // prettier-ignore
  /** @type {Mark[]} */
  const marks = [
    // A mainline is drawn a little above the haulback, which would hide it.
    line(
      frame
        .pixels(restingOn(haul_line, site.ground))
        .map(([at, level]) => [at, level - (site.system === "running" ? 4 : 0)]),
      STYLES.haul,
    ),
    line(frame.pixels(haulback), { ...STYLES.haul, dash: "4 3" }),
    line(frame.pixels(rope), STYLES.rope),
    // The haulback's second part, from the tail block back to the carriage.
    line(
      site.system === "running"
        ? frame
            .pixels(rope)
            .filter(([at]) => at >= x)
            .map(([at, level]) => [at, level + 4])
        : [],
      { ...STYLES.rope, width: 1.4 },
    ),
    ...hanging,
    { ...area(body, { tone: "load", part: "carriage" }), paint: "solid", obstacles: [body] },
  ];
  return { marks, labels: [{ text: load, at: [x, y], toward: UP, tone: "load", bold: true }] };
}
