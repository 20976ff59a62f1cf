/** The free body of a cut cable, its force triangle and the force polygon, as marks and labels. */
import { mean } from "d3-array";
import {
  across,
  along,
  between,
  distance,
  dot as dotProduct,
  minus,
  opposite,
  RIGHT,
  unit,
} from "../../../drawing/geometry.js";
import { arrow, curve, dot, guide, line } from "../../../drawing/marks.js";

/** @import {Part, Wording} from "./types.js" */
/**
 * @typedef {{name: "a" | "cut" | "load", at: Point, force: Point, size: number}} Force
 * @typedef {{outline: number[][], forces: Force[], triangle: Point[]}} FreeBody
 * @typedef {{corners: Point[], steps: {size: number, load: boolean}[],
 *   tensions: number[]}} Polygon
 */

/** @type {Record<Force["name"], {symbol: [string, string?], tone: Tone}>} */
const LOOKS = {
  a: { symbol: ["T", "A"], tone: "reaction" },
  load: { symbol: ["W", "all"], tone: "load" },
  cut: { symbol: ["T"], tone: "cable" },
};
const MOST_LABELLED = 12;

/** @param {Force} force @param {Wording} words @param {string} where */
const named = ({ name, size }, words, where) => ({
  ...LOOKS[name],
  ...(name === "a" && { symbol: /** @type {[string, string]} */ (["T", words.letters[0]]) }),
  text: ` = ${words.result(size, "force")}`,
  part: `${where}-${name}`,
});

/**
 * The piece and its forces, with the `whole` cable faint behind it.
 * @param {Frame} frame @param {FreeBody} body @param {number[][]} whole @param {Wording} words
 * @returns {Part}
 */
export function freeBodyScene(frame, { outline, forces }, whole, words) {
  const largest = Math.max(...forces.map(({ size }) => size));
  const ends = frame.pixels([outline[0], outline[outline.length - 1]]);
  const marks = [
    curve(frame, whole, { tone: "muted", width: 0.8, dash: "2 4", guide: true }),
    curve(frame, outline, { tone: "ink", part: "piece" }),
    ...ends.map((end) => dot(end)),
  ];
  /** @type {Label[]} */
  const labels = [];
  for (const force of forces.filter(({ size }) => size > 0)) {
    const root = frame.at(...force.at);
    const toward = unit([force.force[0], -force.force[1] * frame.exaggeration]);
    const tip = along(root, toward, 26 + (30 * force.size) / largest);
    const label = named(force, words, "body");
    marks.push(arrow(root, tip, { tone: label.tone, width: 2.2, part: label.part }));
    labels.push({ ...label, at: tip, toward });
  }
  labels.push({ text: words.letters[0], at: ends[0], toward: [1, -1], bold: true });
  labels.push({ text: "cut", at: ends[1], toward: [-1, -1], tone: "muted", reach: 14 });
  return { marks, labels };
}

/** The three forces head to tail. @param {Frame} frame @param {FreeBody} body @param {Wording} words @returns {Part} */
export function triangleScene(frame, { forces, triangle }, words) {
  const corners = frame.pixels(triangle);
  const centre = /** @type {Point} */ (
    [0, 1].map((axis) => mean(corners, (corner) => corner[axis]))
  );
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [] };
  for (const [index, force] of forces.entries()) {
    if (force.size === 0) continue;
    const [from, to] = [corners[index], corners[(index + 1) % 3]];
    const [at, ...or] = [0.5, 0.3, 0.7].map((share) => between(from, to, share));
    const side = across(unit(minus(to, from)));
    const toward = dotProduct(side, minus(at, centre)) >= 0 ? side : opposite(side);
    const label = named(force, words, "triangle");
    marks.push(arrow(from, to, { tone: label.tone, width: 2.2, part: label.part }));
    labels.push({ ...label, at, or, toward });
  }
  const pull = forces[2].force[0];
  if (pull !== 0 && forces[1].size > 0) {
    const [from, to] = [corners[0], corners[2]];
    /** @type {Point} */
    const square = [to[0], from[1]];
    marks.unshift(line([from, square, to], { tone: "muted", width: 0.8, dash: true, guide: true }));
    const text = ` = ${words.result(Math.abs(pull), "force")}`;
    const [at, ...or] = [0.6, 0.8, 0.4].map((share) => between(from, square, share));
    labels.push({ symbol: ["H"], text, at, or, toward: [0, 1], tone: "muted", reach: 9 });
  }
  return { marks, labels };
}

/**
 * The loads head to tail, and from the pole a ray for the tension on each side of a load.
 * @param {Frame} frame @param {Polygon} polygon @param {Wording} words @returns {Part}
 */
export function polygonScene(frame, { corners, steps, tensions }, words) {
  const points = frame.pixels(corners);
  const pole = frame.at(0, 0);
  const few = corners.length <= MOST_LABELLED;
  /** @type {Part} */
  const { marks, labels } = { marks: [], labels: [{ text: "pole", at: pole, toward: RIGHT }] };
  marks.push(line(points, { tone: few ? "muted" : "load", width: 1 }));
  for (const [index, { size, load }] of steps.entries()) {
    const [from, to] = [points[index], points[index + 1]];
    const tone = load ? "load" : "muted";
    const style = {
      tone: /** @type {Tone} */ (tone),
      part: load ? "polygon-load" : "polygon-weight",
    };
    if (distance(from, to) > 5) marks.push(arrow(from, to, style));
    if (few)
      labels.push({
        ...style,
        text: words.result(size, "force"),
        at: between(from, to),
        toward: [-1, 0],
      });
  }
  const drawn = new Set();
  for (const [index, tension] of tensions.entries()) {
    const spot = points[index].map((pixel) => Math.round(pixel / 3)).join();
    const isEnd = index === 0 || index === tensions.length - 1;
    if (!few && !isEnd && drawn.has(spot)) continue;
    drawn.add(spot);
    marks.push(line([pole, points[index]], { tone: "cable", width: few ? 1.5 : 0.5, part: "ray" }));
    if (!few && !isEnd) continue;
    const [at, ...or] = [0.62, 0.75, 0.5, 0.35].map((share) => between(pole, points[index], share));
    const text = ` = ${words.result(tension, "force")}`;
    const toward = /** @type {Point} */ ([0.4, index < tensions.length / 2 ? -1 : 1]);
    labels.push({
      symbol: ["T", `${index + 1}`],
      text,
      at,
      or,
      toward,
      tone: "cable",
      part: "ray",
    });
  }
  marks.push(guide(pole, [points[0][0], pole[1]], { dash: true }), dot(pole));
  return { marks, labels };
}
