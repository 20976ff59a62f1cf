import { scaleLinear, scaleLog } from "d3-scale";
import { pointer } from "d3-selection";
import { showNumber } from "../ui/numbers.js";
import { boundsOf } from "./frame.js";
import { clamp, px } from "./geometry.js";
import { FONT_FAMILY, FONT_SIZE, textWidth } from "./labels.js";
import { area, dot, line } from "./marks.js";
import { Scene } from "./Scene.jsx";
import { useWidth } from "./useWidth.js";
import { DrawnLegend, legendOf } from "./Legend.jsx";

/**
 * @typedef {{label: string, domain?: [number, number], zero?: boolean, log?: boolean}} Axis
 * @typedef {Style & {name?: string, points: (number | null)[][]}} Series a null leaves a gap
 * @typedef {{at: Point, label?: string, tone?: Tone, hollow?: boolean, toward?: Point,
 *   onChoose?: () => void}} Marker
 * @typedef {{x?: number, y?: number, label?: string, tone?: Tone}} Rule
 * @typedef {{from: number, to: number, tone?: Tone}} Band a tinted range of x
 */

/** @param {Axis} axis @param {number} least @param {number} most */
function scaleFor({ domain, zero, log }, least, most) {
  if (log) return scaleLog().domain(domain ?? [least, most]);
  if (domain) return scaleLinear().domain(domain);
  const [from, to] = zero ? [Math.min(least, 0), Math.max(most, 0)] : [least, most];
  const size = Math.max(Math.abs(from), Math.abs(to)) || 1;
  const pad = to - from < 1e-9 * size ? size / 10 : (to - from) / 25;
  return scaleLinear()
    .domain([from === 0 ? 0 : from - pad, to + pad])
    .nice(5);
}

/** @param {import("d3-scale").ScaleContinuousNumeric<number, number>} scale @param {number} count */
function ticksOf(scale, count) {
  const shown = scale.tickFormat(count);
  return scale
    .ticks(count)
    .filter((value) => shown(value))
    .map((value) => ({
      at: scale(value),
      text: showNumber(value, 12).replace("-", "−"),
    }));
}

/** @param {{at: number}[]} ticks */
const isRoomy = (ticks) => ticks.length < 2 || Math.abs(ticks[1].at - ticks[0].at) >= 2 * FONT_SIZE;

/** @param {(number | null)[][]} points @returns {Point[][]} */
function unbroken(points) {
  /** @type {Point[][]} */
  const runs = [[]];
  for (const [x, y] of points) {
    if (x === null || y === null) runs.push([]);
    else runs[runs.length - 1].push([x, y]);
  }
  return runs;
}

/**
 * A line plot. Named series get a legend when there are several.
 * @param {object} props
 * @param {string} props.name names it for screen readers and in the export menu
 * @param {Axis} props.x
 * @param {Axis} props.y
 * @param {Series[]} props.series
 * @param {Marker[]} [props.markers]
 * @param {Rule[]} [props.rules]
 * @param {Band[]} [props.bands]
 * @param {number} [props.height]
 * @param {Frame} [props.alignTo] takes the x scale of the drawing above
 * @param {(x: number, event: PointerEvent) => void} [props.onPoint]
 */
export function Plot(props) {
  const { name, series, markers = [], rules = [], bands = [], alignTo, onPoint } = props;
  const [element, measured] = useWidth();
  const width = alignTo?.width ?? measured;
  const runs = series.map(({ points }) => unbroken(points));
  const bounds = boundsOf([
    ...runs.flat(2),
    ...markers.map(({ at }) => at),
    ...rules.map(({ x = NaN, y = NaN }) => [x, y]),
  ]);
  const styles = series.map((one, index) => ({
    tone: /** @type {Tone} */ (`series-${(index % 6) + 1}`),
    width: 2,
    ...one,
  }));
  const legend = legendOf(styles, width, props.height ?? 230);
  const [top, bottom] = [26, (props.height ?? 230) - 40];
  const y = scaleFor(props.y, bounds.y0, bounds.y1).range([bottom, top]);
  // A count is only a hint to d3, which may give half as many ticks again.
  const yTicks = [5, 4, 3].map((count) => ticksOf(y, count)).find(isRoomy) ?? ticksOf(y, 2);
  const left = Math.max(20, ...yTicks.map(({ text }) => textWidth(text))) + 10;
  const right = width - 14;
  const domain = alignTo
    ? /** @type {Point} */ ([left, right].map((pixel) => alignTo.world([pixel, 0])[0]))
    : (props.x.domain ?? (bounds.x1 > bounds.x0 ? [bounds.x0, bounds.x1] : undefined));
  const x = scaleFor({ ...props.x, domain }, bounds.x0, bounds.x1).range([left, right]);
  const xTicks = ticksOf(x, clamp(Math.floor((right - left) / 65), 3, 9));

  /** @type {(point: Point) => Point} */
  const place = (point) => [x(point[0]), y(point[1])];
  /** @type {(x0: number, y0: number, x1: number, y1: number) => Point[]} */
  const ends = (x0, y0, x1, y1) => [[x0, y0], [x1, y1]]; // prettier-ignore
  /** @param {Rule} rule */
  const endsOf = ({ x: atX, y: atY = 0 }) =>
    atX === undefined ? ends(left, y(atY), right, y(atY)) : ends(x(atX), bottom, x(atX), top);
  const marks = [
    ...bands.map(({ from, to, tone = "danger" }) => {
      const [start, end] = [x(from), Math.max(x(to), x(from) + 2)];
      return area([...ends(start, top, end, top), ...ends(end, bottom, start, bottom)], { tone });
    }),
    ...rules.map((rule) =>
      line(endsOf(rule), { tone: rule.tone ?? "muted", dash: true, guide: !rule.label }),
    ),
    ...runs.flatMap((parts, index) => parts.map((run) => line(run.map(place), styles[index]))),
    ...markers.map(({ at, tone, hollow }) =>
      dot(place(at), { tone, hollow, radius: 4.5, width: 1.8, part: "marker" }),
    ),
  ];
  /** @type {Label[]} */
  const labels = [
    ...markers.flatMap(({ label, at, ...rest }) =>
      label ? [{ ...rest, text: label, at: place(at) }] : [],
    ),
    ...rules.flatMap((rule) => {
      const [start, end] = endsOf(rule);
      return rule.label ? [{ text: rule.label, at: end, or: [start], tone: rule.tone }] : [];
    }),
  ];
  /** @param {PointerEvent} event */
  const point = (event) => onPoint?.(x.invert(clamp(pointer(event)[0], left, right)), event);

  return (
    <div class="plot" ref={element}>
      <svg
        class="picture"
        viewBox={`0 0 ${width} ${legend.bottom}`}
        role="group"
        aria-label={name}
        data-picture={name}
        font-family={FONT_FAMILY}
        font-size={FONT_SIZE}
        onPointerMove={point}
        onPointerDown={point}
      >
        <text x="2" y="14" class="tone-ink" font-weight="600">
          {props.y.label}
        </text>
        <g class="tone-muted" aria-hidden="true">
          <path
            class="grid"
            d={yTicks.map(({ at }) => `M${px(left)},${px(at)}H${right}`).join("")}
          />
          <path
            class="stroke"
            d={`M${px(left)},${bottom}H${right}${xTicks.map(({ at }) => `M${px(at)},${bottom}v4`).join("")}`}
          />
          {yTicks.map(({ at, text }) => (
            <text x={px(left - 6)} y={px(at + 4)} text-anchor="end">
              {text}
            </text>
          ))}
          {xTicks.map(({ at, text }) => (
            <text
              x={px(Math.min(at, width - textWidth(text) / 2))}
              y={bottom + 18}
              text-anchor="middle"
            >
              {text}
            </text>
          ))}
        </g>
        <text class="tone-ink" x={px((left + right) / 2)} y={bottom + 35} text-anchor="middle">
          {props.x.label}
        </text>
        <svg
          x={px(left - 6)}
          y={top - 6}
          width={px(right - left + 12)}
          height={bottom - top + 12}
          viewBox={`${px(left - 6)} ${top - 6} ${px(right - left + 12)} ${bottom - top + 12}`}
        >
          <Scene
            frame={{ box: { left, top: top - 6, right: right + 6, bottom } }}
            marks={marks}
            labels={labels}
          />
        </svg>
        <DrawnLegend {...legend} />
      </svg>
    </div>
  );
}
