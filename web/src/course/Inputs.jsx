import { groups } from "d3-array";
import { useId } from "preact/hooks";
import { getIn } from "../state/paths.js";
import { unitLabel } from "../state/units.js";
import { Button } from "../ui/Button.jsx";
import { Field } from "../ui/Field.jsx";
import { formatNumber } from "../ui/format.js";

/** @import { Input, OpenInput, Posed } from "./types.js" */

/**
 * The quantities that the student may not change.
 * @param {{data: Input[]}} props
 */
export function Data({ data }) {
  if (data.length === 0) return null;
  return (
    <dl class="course-data">
      {groups(data, (input) => input.group).map(([group, inputs]) => (
        <div>
          <dt>{group}</dt>
          {inputs.map(({ path, label, text }) => (
            <dd data-given={path}>
              <span class="hint">{label}</span> <span>{text}</span>
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

/** @param {{posed: Posed, session: Session}} props */
export function OpenInputs({ posed, session }) {
  if (posed.inputs.length === 0) return null;
  return (
    <div class="course-inputs">
      {posed.inputs.map((input) =>
        input.slider ? (
          <Slider session={session} input={input} />
        ) : (
          <Field path={input.path} label={input.name} dimension={input.dimension} keepEmpty />
        ),
      )}
      <Button
        kind="quiet"
        icon="undo"
        disabled={session.document.value === posed.document}
        onClick={() => session.update(() => posed.document)}
      >
        Reset
      </Button>
    </div>
  );
}

/** @param {{session: Session, input: OpenInput}} props */
function Slider({ session, input: { path, name, dimension, slider, value, text, unit } }) {
  const id = useId();
  const present = getIn(session.document.value, path);
  // Until it is moved, the value may be the teacher's text, which Python has read.
  const moved = typeof present === "number" && present !== value;
  const { label, size } = unit ?? { label: unitLabel(session.units.value, dimension), size: 1 };
  const shown = moved ? `${formatNumber(present / size, unit ? 5 : 12)} ${label}` : text;
  return (
    <div class="field">
      <div class="field-head">
        <label for={id}>{name}</label>
        <span class="course-slider-value">{shown}</span>
      </div>
      <input
        id={id}
        class="course-slider"
        type="range"
        {...slider}
        value={moved ? present : (value ?? 0)}
        aria-valuetext={shown}
        onInput={(event) => session.edit(path, event.currentTarget.valueAsNumber, { merge: path })}
      />
    </div>
  );
}
