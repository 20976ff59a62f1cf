import { boundsOf, fitFrame } from "../drawing/frame.js";
import { along, between, distance, unit } from "../drawing/geometry.js";
import { arrow, curve, dimension, dot, guide, line } from "../drawing/marks.js";
import { Scene } from "../drawing/Scene.jsx";

/** @import { Diagram } from "./types.js" */

const TONES = /** @type {const} */ ({ load: "load", reaction: "reaction", tension: "cable" });
const ARROW = 28;
const MARGIN = { left: 52, right: 52, top: 48, bottom: 62 };
const NO_ARROWS = { ...MARGIN, top: 20, bottom: 40 };
const WIDTH = 280;
const POINT = { width: 180, height: 104 };

/** @param {string} name such as "T_AC" */
const symbolOf = (name) => ({
  text: "",
  symbol: /** @type {[string, string?]} */ (name.split("_")),
});

/** @param {Diagram} diagram */
const isPoint = ({ outline, lines }) => outline.length === 0 && !lines;

/** A flat cable is drawn deeper than it is, as in a book. @param {Diagram} diagram */
function frameOf(diagram) {
  const { outline, lines = [], guides = [], forces } = diagram;
  if (isPoint(diagram)) {
    const [x, y] = [POINT.width / 2, POINT.height / 2 - 2];
    const margin = { left: x - 10, right: x - 10, top: y - 10, bottom: y - 6 };
    return fitFrame({ bounds: boundsOf([[0, 0]]), ...POINT, margin });
  }
  const bounds = boundsOf([outline, ...lines, ...guides, forces.map(({ at }) => at)].flat());
  const [wide, high] = [bounds.x1 - bounds.x0, bounds.y1 - bounds.y0];
  const natural = ((WIDTH - MARGIN.left - MARGIN.right) * high) / wide || 0;
  const least = lines.length > 1 || diagram.sketch ? 60 : 40;
  const margin = forces.length > 0 ? MARGIN : NO_ARROWS;
  const height = Math.round(margin.top + margin.bottom + Math.min(Math.max(natural, least), 80));
  // So slight a relief that the heights are stretched as far as there is room.
  return fitFrame({ bounds, width: WIDTH, height, margin, relief: high / 100 });
}

/** @param {Frame} frame @param {Diagram} diagram */
function sceneOf(frame, diagram) {
  const { outline, lines = [], guides = [], axes = [], points, forces, lengths } = diagram;
  /** @type {{marks: Mark[], labels: Label[]}} */
  const { marks, labels } = { marks: [], labels: [] };
  if (outline.length > 0) marks.push(curve(frame, outline, { tone: "ink", width: 2 }));
  for (const part of lines) {
    const places = part.map((place) => frame.at(...place));
    marks.push(line(places, { tone: "ink", width: lines.length > 12 ? 0.7 : 2 }));
  }
  for (const part of guides) {
    const places = part.map((place) => frame.at(...place));
    marks.push(line(places, { tone: "muted", width: 0.8, dash: "4 3", guide: true }));
  }
  for (const { name, toward } of axes) {
    const isPlan = axes.some((axis) => axis.toward[1] < 0);
    /** @type {Point[]} */
    const [root, way] = [
      [8, isPlan ? 8 : frame.height - 8],
      [toward[0], -toward[1]],
    ];
    const tip = along(root, way, 16);
    marks.push(arrow(root, tip, { tone: "muted", width: 1 }));
    labels.push({ ...symbolOf(name), at: tip, toward: way, tone: "muted" });
  }
  for (const { name, at, toward, role } of forces) {
    const root = frame.at(...at);
    const direction = unit([toward[0], -toward[1] * frame.exaggeration]);
    const reach = isPoint(diagram) && role === "tension" ? 1.6 * ARROW : ARROW;
    const tip = along(root, direction, reach);
    marks.push(arrow(root, tip, { tone: TONES[role], width: 1.6 }));
    labels.push({ ...symbolOf(name), at: tip, toward: direction, tone: TONES[role] });
  }
  for (const { letter, at } of points) {
    marks.push(dot(frame.at(...at), { radius: 2.8 }));
    if (letter) labels.push({ text: letter, at: frame.at(...at), bold: true, reach: 14 });
  }
  for (const { name, axis, ends } of lengths) {
    const [a, b] = ends.map((end) => frame.at(...end));
    if (axis === "along") {
      labels.push({ ...symbolOf(name), at: a, tone: "muted", reach: 12 });
      continue;
    }
    const level = frame.height - 7;
    /** @type {Point[]} */
    const [from, to] = axis === "x" ? [a, b].map(([x]) => [x, level]) : [[b[0], a[1]], b];
    if (distance(from, to) < 10) continue;
    marks.push(dimension(from, to, { tone: "muted", guide: true }));
    if (axis === "y") marks.push(guide(a, from, { dash: "4 3" }));
    const toward = /** @type {Point} */ (axis === "x" ? [0, -1] : [-1, 0]);
    const [at, ...or] = [0.5, 0.25, 0.75].map((share) => between(from, to, share));
    labels.push({ ...symbolOf(name), at, or, toward, tone: "muted", reach: 9 });
  }
  return { marks, labels };
}

/** Each force is drawn in its positive sense. @param {Diagram} diagram */
export function FreeBody(diagram) {
  const frame = frameOf(diagram);
  const names = diagram.forces.map(({ name }) => name.replace("_", " ")).join(", ");
  const { sketch, caption } = diagram;
  return (
    <figure
      class={`working-diagram${isPoint(diagram) ? " of-a-point" : ""}${sketch ? " sketch" : ""}`}
    >
      <svg
        class="picture"
        viewBox={`0 0 ${frame.width} ${frame.height}`}
        role="img"
        aria-label={
          sketch ? `Sketch. ${caption}.` : `Free-body diagram. ${caption}, under ${names}.`
        }
      >
        <Scene frame={frame} {...sceneOf(frame, diagram)} />
      </svg>
      {diagram.view && <figcaption>{diagram.view}</figcaption>}
    </figure>
  );
}
