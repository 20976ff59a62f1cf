import { pathThrough, px } from "./geometry.js";
import { FONT_FAMILY, FONT_SIZE, LINE_HEIGHT, placeLabels, rowsOf, SUBSCRIPT } from "./labels.js";
import "./drawing.css";

/** @import { PlacedLabel } from "./labels.js" */

const DROP = 2.5;

/** @param {{marks: Mark[]}} props */
export function Marks({ marks }) {
  return (
    <g class="marks">
      {marks.map(
        ({ tone = "ink", width = 1.2, dash, stroke, fill, paint = "solid", part, guide }) => (
          <g class={`tone-${tone}`} data-part={part} data-guide={guide || undefined}>
            {fill && <path class={`paint-${paint}`} d={fill} />}
            {stroke && (
              <path
                class="stroke"
                d={stroke}
                stroke-width={width}
                stroke-dasharray={dash === true ? "6 5" : dash || undefined}
              />
            )}
          </g>
        ),
      )}
    </g>
  );
}

/** @param {() => void} onChoose @returns the attributes that make an SVG element a button */
function asButton(onChoose) {
  return {
    role: /** @type {const} */ ("button"),
    tabindex: 0,
    onClick: (/** @type {MouseEvent} */ event) => {
      event.stopPropagation();
      onChoose();
    },
    onKeyDown: (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onChoose();
    },
  };
}

/**
 * Plain words need no element of their own, which makes a drag's every step quicker.
 * @param {ReturnType<typeof rowsOf>[number]} row
 */
function rowText({ letter, subscript, words }) {
  if (!letter) return words;
  return (
    <>
      <tspan font-style="italic">{letter}</tspan>
      {subscript && (
        <tspan dy={DROP} font-size={FONT_SIZE * SUBSCRIPT}>
          {subscript}
        </tspan>
      )}
      {subscript ? <tspan dy={-DROP}>{words}</tspan> : words}
    </>
  );
}

/** @param {{label: PlacedLabel}} props */
function LabelText({ label }) {
  const { box, leader, tone = "ink", bold, part, onChoose } = label;
  const x = px((box.left + box.right) / 2);
  const y = (/** @type {number} */ row) => px(box.top + FONT_SIZE + 0.5 + row * LINE_HEIGHT);
  const rows = rowsOf(label).map(rowText);

  return (
    <g class={`tone-${tone}`} data-label={part ?? ""} {...(onChoose && asButton(onChoose))}>
      {leader && <path class="stroke" stroke-width="0.6" d={pathThrough(leader)} />}
      {label.onGuide && (
        <rect
          class="paint-paper"
          x={px(box.left)}
          y={px(box.top + 1)}
          width={px(box.right - box.left)}
          height={px(box.bottom - box.top - 2)}
        />
      )}
      <text x={x} y={y(0)} font-weight={bold ? 600 : undefined}>
        {rows.length === 1
          ? rows[0]
          : rows.map((row, index) => (
              <tspan x={x} y={y(index)}>
                {row}
              </tspan>
            ))}
      </text>
    </g>
  );
}

/**
 * Marks, and over them their labels, each in a free place outside the `reserved` boxes.
 * @param {{frame: {box: Box}, marks: Mark[], labels?: Label[], reserved?: Box[]}} props
 */
export function Scene({ frame, marks, labels = [], reserved = [] }) {
  return (
    <>
      <Marks marks={marks} />
      <g class="labels" font-family={FONT_FAMILY} font-size={FONT_SIZE} text-anchor="middle">
        {placeLabels(labels, marks, frame.box, reserved).map((label) => (
          <LabelText label={label} />
        ))}
      </g>
    </>
  );
}
