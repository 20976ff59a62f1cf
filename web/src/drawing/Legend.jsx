import { FONT_FAMILY, FONT_SIZE, textWidth } from "./labels.js";
import { line } from "./marks.js";
import { Marks } from "./Scene.jsx";

const ROW = 19;
const SAMPLE = 22;

/**
 * Lays out a sample and a name for each named series, in rows from `top` down.
 * @param {(Style & {name?: string})[]} series @param {number} width @param {number} top
 */
export function legendOf(series, width, top) {
  const named = series.filter(({ name }) => name);
  /** @type {Mark[]} */
  const marks = [];
  /** @type {{text: string, at: Point}[]} */
  const entries = [];
  if (named.length < 2) return { marks, entries, bottom: top };
  let [x, y] = [4, top + ROW / 2];
  for (const { name = "", tone, dash, width: stroke } of named) {
    const room = SAMPLE + 6 + textWidth(name);
    if (x > 4 && x + room > width) [x, y] = [4, y + ROW];
    marks.push(line([[x, y], [x + SAMPLE, y]], { tone, dash, width: stroke })); // prettier-ignore
    entries.push({ text: name, at: [x + SAMPLE + 6, y + 4] });
    x += room + 18;
  }
  return { marks, entries, bottom: y + ROW / 2 + 2 };
}

/** Inside a picture, so that it is saved with it. @param {ReturnType<typeof legendOf>} props */
export const DrawnLegend = ({ marks, entries }) => (
  <g class="tone-ink" font-family={FONT_FAMILY} font-size={FONT_SIZE}>
    <Marks marks={marks} />
    {entries.map(({ text, at: [x, y] }) => (
      <text x={x} y={y}>
        {text}
      </text>
    ))}
  </g>
);

/** As text under a drawing. @param {{styles: (Style & {name: string})[]}} props */
export function Legend({ styles }) {
  return (
    <ul class="legend" aria-label="Legend">
      {styles.map(({ name, tone, width, dash, part }) => (
        <li>
          <svg class={`tone-${tone}`} data-key={part} width="22" height="8" aria-hidden="true">
            <path
              d="M0,4H22"
              stroke="currentColor"
              stroke-width={width}
              stroke-dasharray={typeof dash === "string" ? dash : undefined}
            />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
