import { least } from "d3-array";
import {
  boxAround,
  distance,
  dot,
  minus,
  nearestOn,
  pathThrough,
  pointAlong,
  px,
  unit,
} from "../../../drawing/geometry.js";
import { FONT_FAMILY, FONT_SIZE } from "../../../drawing/labels.js";
import { Marks, Scene } from "../../../drawing/Scene.jsx";
import { figureText } from "../../../ui/format.js";
import { selectionOf } from "../shown.js";
import { projection } from "./camera.js";
import { Legend } from "./Legend.jsx";
import { axes, ground, joints, loadArrows, merged, supports, zigzag } from "./symbols.js";

/** @import { Camera, Drawing, Part, Vec } from "../types.js" */
/**
 * @typedef {object} Subject
 * @property {Session} session
 * @property {Drawing} drawing
 * @property {import("./shape.js").Shape} shape
 * @property {import("./bands.js").Scale[]} scales
 * @property {Camera} camera
 * @property {number[][]} loads
 * @property {number[] | null} forces Null where only the drawing is shown.
 */

const MOST_JOINTS = 150;
/** Placing labels takes time, so only this many of those in sight are tried. */
const MOST_LABELS = 140;
const REACH = 14;

/** @param {Subject} subject @param {Frame} frame */
function placing({ camera, shape }, frame) {
  const project = projection(camera, shape.box.centre);
  return (/** @type {ArrayLike<number>} */ point) => frame.at(...project(point));
}

/**
 * The node or else the member at a pixel.
 * @param {Subject} subject @param {Frame} frame @param {Point} pixel
 * @returns {Part | null}
 */
export function partAt(subject, frame, pixel) {
  const place = placing(subject, frame);
  const { nodes, lines } = subject.shape;
  const node = least(
    nodes.map((at, index) => [distance(place(at), pixel), index]),
    ([away]) => away,
  );
  const member = least(
    lines.map((line, index) => [nearestOn(line.map(place), pixel).distance, index]),
    ([away]) => away,
  );
  if (!node || Math.min(node[0], member?.[0] ?? Infinity) > REACH) return null;
  if (!member || member[0] > REACH) return { list: "nodes", index: node[1] };
  // In a fine net, the middle of a short member must not go to its nodes.
  const ends = lines[member[1]].map(place);
  const reach = Math.min(REACH, distance(ends[0], ends[ends.length - 1]) / 3);
  const isNode = node[0] <= Math.max(reach, member[0] + 1);
  return isNode ? { list: "nodes", index: node[1] } : { list: "members", index: member[1] };
}

/**
 * @param {Subject & {frame: Frame, labels: string, selects: boolean, sketch: boolean,
 *   legend: ReturnType<typeof import("./Legend.jsx").legendOf>}} props
 */
export function Picture(props) {
  const { session, drawing, shape, scales, camera, loads, forces, frame, legend, selects } = props;
  const place = placing(props, frame);
  const direct = projection(camera);
  /** @type {(direction: Vec) => Point} */
  const seen = (direction) => [direct(direction)[0], -direct(direction)[1]];
  const pixels = shape.nodes.map(place);
  const lines = shape.lines.map((line, index) =>
    drawing.members[index].type === "spring" ? zigzag(line.map(place)) : line.map(place),
  );
  // A sketch has half the lines to paint.
  const drawn = props.sketch ? [] : shape.drawn.map(place);
  const hasMoved = drawn.some((at, node) => distance(at, pixels[node]) > 0.7);

  /** An arrow stands on the side of its node that has no member. @type {(node: number, toward: Point) => boolean} */
  function hangs(node, toward) {
    if (loads.length > 20) return false;
    const leans = drawing.members
      .filter(({ nodes }) => nodes.includes(node))
      .flatMap(({ nodes }) => nodes.filter((other) => other !== node))
      .map((other) => dot(unit(minus(pixels[other], pixels[node])), unit(toward)));
    return Math.max(...leans) + 0.05 < -Math.min(...leans);
  }

  const arrows = loadArrows(props.sketch ? [] : loads, pixels, seen, hangs);
  const bottom = frame.height - legend.height;
  const corner = /** @type {Point} */ ([34, bottom - 24]);
  const triad = axes(corner, seen);
  const marks = [
    ...supports(drawing, pixels, seen),
    ...merged(arrows.map(({ mark }) => mark)),
    ...(pixels.length <= MOST_JOINTS ? joints(drawing, pixels) : []),
  ];

  /** @type {(value: number, bare?: boolean) => string} */
  const force = (value, bare) =>
    figureText(session, { value, dimension: "force", digits: 3, bare });
  const box = { ...frame.box, bottom };
  const inSight = (/** @type {{at: Point}} */ { at: [x, y] }) =>
    x > 0 && x < box.right && y > 0 && y < bottom;
  const middle = place(shape.box.centre);
  /** @returns {Label[]} */
  const allLabels = () => [
    ...arrows
      .filter(({ size }) => arrows.length <= 20 && size)
      .map(({ size, far, toward }) => ({
        text: force(size),
        at: far,
        toward,
        reach: 22,
        part: "load",
      })),
    ...pixels.map((at, node) => ({
      text: drawing.nodes[node].name,
      ...{
        at,
        toward: minus(at, middle),
        reach: drawing.nodes[node].fixed === "xyz" || pixels.length <= 12 ? 32 : 14,
      },
      ...{ bold: true, part: "node" },
    })),
    ...lines.flatMap((line, index) =>
      line.length < 2
        ? []
        : {
            text: forces && props.labels === "forces" ? force(forces[index], true) : `${index + 1}`,
            at: pointAlong(line, 0.5),
            or: [0.35, 0.65, 0.2].map((share) => pointAlong(line, share)),
            toward: minus(pointAlong(line, 0.5), middle),
            ...{ reach: 5, tone: /** @type {const} */ ("muted"), part: "member" },
          },
    ),
  ];
  const isWanted = (/** @type {Label} */ label) =>
    inSight(label) && (props.labels !== "names" || label.part !== "member");
  const labels = props.labels === "none" ? [] : allLabels().filter(isWanted);

  return (
    <>
      {drawing.ground !== null && <Marks marks={ground(drawing.ground, shape.box, place, box)} />}
      {hasMoved && (
        <path
          class="stroke band-drawn"
          data-part="drawn"
          stroke-width="1"
          d={drawing.members.map(({ nodes }) => pathThrough(nodes.map((n) => drawn[n]))).join("")}
        />
      )}
      {selects && <Halo session={session} pixels={pixels} lines={lines} />}
      {scales.flatMap(({ bands }) =>
        bands.map(({ name, width, dash, members }) => (
          <path
            key={name}
            class={`stroke band-${name}`}
            data-band={name}
            stroke-width={px(width)}
            stroke-dasharray={dash}
            d={members.map((index) => pathThrough(lines[index])).join("")}
          />
        )),
      )}
      {labels.length === 0 ? (
        <Marks marks={marks} />
      ) : (
        <Scene
          frame={{ box }}
          marks={[...marks, { obstacles: lines }]}
          labels={labels.slice(0, MOST_LABELS)}
          reserved={[boxAround(corner, 30)]}
        />
      )}
      <Marks marks={merged(triad.map(({ mark }) => mark))} />
      <g
        class="tone-muted"
        font-family={FONT_FAMILY}
        font-size={FONT_SIZE}
        font-style="italic"
        text-anchor="middle"
      >
        {triad.map(({ name, at: [x, y] }) => (
          <text x={px(x)} y={px(y + 4)} data-axis={name}>
            {name}
          </text>
        ))}
      </g>
      <Legend legend={legend} top={bottom} />
    </>
  );
}

/** It alone follows the selection, so the rest is not drawn again. @param {{session: Session, pixels: Point[], lines: Point[][]}} props */
function Halo({ session, pixels, lines }) {
  const { list, index = -1 } = selectionOf(session).value ?? {};
  const line = list === "nodes" ? pixels[index] && [pixels[index], pixels[index]] : lines[index];
  if (!line) return null;
  return (
    <path
      class="structure-halo"
      data-selected={`${list}.${index}`}
      data-screen-only
      stroke-width={list === "nodes" ? 22 : 13}
      d={pathThrough(line)}
    />
  );
}
