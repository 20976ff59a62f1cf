import { getIn, setIn } from "../../../state/paths.js";
import { Check } from "../../../ui/controls.jsx";
import { Faults } from "../../../ui/Faults.jsx";
import { Field } from "../../../ui/Field.jsx";
import { Figure } from "../../../ui/Figure.jsx";
import { Section } from "../../../ui/Section.jsx";
import { TextField } from "../../../ui/TextField.jsx";
import { solvedText, updateFromSolution } from "../../../ui/solved.js";

/** @typedef {{session: Session, path: string, load: any}} Props */

/** @param {Props} props */
export function PointFields({ session, path, load }) {
  const [clamped, rolls] = [load.s !== undefined, load.type === "rolling"];

  /** The load stays where it hangs. */
  function setClamped(/** @type {boolean} */ clamp) {
    const { x, s, ...rest } = load;
    const key = clamp ? "s" : "x";
    updateFromSolution(session, (document, solved) =>
      setIn(document, path, { ...rest, [key]: solvedText(solved, `${path}.${key}`) || (x ?? s) }),
    );
  }

  /** Taken off its pulley, it stays where it had come to rest. */
  function setRolling(/** @type {boolean} */ roll) {
    const { x: _x, s: _s, right: _right, ...rest } = load;
    updateFromSolution(session, (document, solved) => {
      const fixed = { type: "point", x: solvedText(solved, `${path}.x`) };
      return setIn(document, path, { ...rest, ...(roll ? { type: "rolling" } : fixed) });
    });
  }

  return (
    <>
      <div class="fields">
        {rolls && (
          <p class="form-reading">
            Rests at x ={" "}
            {session.error.value ? "?" : <Figure result={`${path}.x`} dimension="length" />}
          </p>
        )}
        {!rolls && (!clamped || load.x !== undefined) && (
          <Field path={`${path}.x`} label="Position x" keepEmpty={!clamped} />
        )}
        {clamped && <Field path={`${path}.s`} label="Along the cable s" keepEmpty />}
        <Field path={`${path}.down`} label="Down" findable />
      </div>
      <Section
        title="Horizontal part, clamp, pulley, name"
        paths={[`${path}.right`, `${path}.name`]}
        folded={!clamped && !load.right && !rolls}
        minor
      >
        <div class="fields">
          {!rolls && (
            <Field
              path={`${path}.right`}
              label={session.lettered("Horizontal, toward {B}")}
              placeholder="none"
            />
          )}
          <TextField path={`${path}.name`} label="Name" />
        </div>
        {!rolls && (
          <Check
            label="Clamped at a distance along the cable"
            path="choice.load.clamped"
            checked={clamped}
            onChange={setClamped}
          />
        )}
        <Check
          label="On a free pulley: it rolls to rest"
          path="choice.load.rolling"
          checked={rolls}
          onChange={setRolling}
        />
      </Section>
    </>
  );
}

/** @param {Props} props */
export function DistributedFields({ session, path, load }) {
  const varying = Array.isArray(load.down);
  const down = `${path}.down`;
  const solved = getIn(session.solution.value, down);
  /** A solution gives a uniform load as one number or as a pair. */
  const resultAt = (/** @type {number} */ end) => (Array.isArray(solved) ? `${down}.${end}` : down);
  return (
    <>
      <div class="fields">
        <Field path={`${path}.from`} label="From x" placeholder={session.letters.value[0]} />
        <Field path={`${path}.to`} label="To x" placeholder={session.letters.value[1]} />
        {varying ? (
          <>
            <Field path={`${down}.0`} result={resultAt(0)} label="Down at start" findable />
            <Field path={`${down}.1`} result={resultAt(1)} label="Down at end" findable />
          </>
        ) : (
          <Field path={down} result={resultAt(0)} label="Down" findable />
        )}
        <TextField path={`${path}.name`} label="Name" wide={varying} />
      </div>
      {varying && <Faults path={down} />}
      <Check
        label="Varies from start to end"
        path="choice.load.varying"
        checked={varying}
        onChange={(vary) =>
          session.edit(down, vary ? [load.down ?? "", load.down ?? ""] : load.down[0])
        }
      />
    </>
  );
}

/** @param {Props} props */
export function PlatformFields({ path }) {
  return (
    <div class="fields">
      <Field path={`${path}.from`} label="From x" />
      <Field path={`${path}.to`} label="To x" />
      <Field path={`${path}.down`} label="Total down" findable />
      <TextField path={`${path}.name`} label="Name" />
    </div>
  );
}
