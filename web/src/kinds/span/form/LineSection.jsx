import { CableFields } from "../../../form/CableFields.jsx";
import { getIn, listIn, setIn } from "../../../state/paths.js";
import { Button } from "../../../ui/Button.jsx";
import { Check } from "../../../ui/controls.jsx";
import { Faults } from "../../../ui/Faults.jsx";
import { asText, Field } from "../../../ui/Field.jsx";
import { focusPath } from "../../../ui/focus.js";
import { counted, figureText } from "../../../ui/format.js";
import { ItemList } from "../../../ui/ItemList.jsx";
import { Section } from "../../../ui/Section.jsx";
import { solvedText, updateFromSolution } from "../../../ui/solved.js";
import { TextField } from "../../../ui/TextField.jsx";
import { withoutSection, withRope, withSection, withSectionRaised } from "../rig/edits.js";
import { withUniformStrength } from "../rig/edits.js";
import { hasEveryLength, hasSections, isInWater, sectionName, sectionTone } from "../rig/rig.js";

/** @typedef {{session: Session, path: string, thermal: boolean}} CableProps */

/**
 * The one cable, or unlike sections from A to B.
 * @param {{session: Session, thermal: boolean}} props
 */
export function LineSection({ session, thermal }) {
  const document = session.document.value;
  const count = listIn(document, "sections").length;

  /** @param {{currentTarget: HTMLElement}} event */
  function add({ currentTarget }) {
    updateFromSolution(session, withSection);
    focusPath(currentTarget, `sections.${count}.length`);
  }

  const more = (
    <Button kind="quiet" class="form-more" onClick={add}>
      Add a section
    </Button>
  );
  const name = asText(document.cable?.name);
  return (
    <Section
      title="Cable"
      paths={["cable", "sections", "limits.safety_factor"]}
      summary={count ? session.lettered(`${counted(count, "section")}, from {A} to {B}`) : more}
    >
      {name && <p class="form-name">{name}</p>}
      {(!count || document.cable) && <Cable {...{ session, thermal }} path="cable" />}
      {count > 0 && (
        <>
          <Sections session={session} thermal={thermal} />
          <div class="form-adders">
            <Button icon="plus" onClick={add}>
              Add a section
            </Button>
          </div>
          <div class="fields">
            <Field
              path="limits.safety_factor"
              label="Least safety factor"
              hint="For every section"
              prunes
            />
          </div>
        </>
      )}
    </Section>
  );
}

/** @param {{session: Session, thermal: boolean}} props */
function Sections({ session, thermal }) {
  const document = session.document.value;

  /** @param {number} index @param {HTMLElement} button */
  function raise(index, button) {
    session.update((before) => withSectionRaised(before, index));
    focusPath(button, `sections.${index - 1}.length`);
  }

  return (
    <>
      <ItemList
        path="sections"
        noun="section"
        without={withoutSection}
        heading={(_, index) => (
          <>
            <span class="form-swatch" style={{ background: `var(--${sectionTone(index)})` }} />
            {sectionName(document, index)}
          </>
        )}
        actions={(index) =>
          index > 0 && (
            <Button
              kind="quiet"
              icon="up"
              iconOnly
              onClick={(event) => raise(index, event.currentTarget)}
            >
              {session.lettered(`Move section ${index + 1} toward {A}`)}
            </Button>
          )
        }
      >
        {(_, path) => (
          <>
            <div class="fields">
              <Field
                path={`${path}.length`}
                result={`${path}.unstretched_length`}
                label="Length"
                placeholder="the rest"
                findable
              />
              <TextField path={`${path}.name`} label="Name" />
            </div>
            <Cable {...{ session, thermal }} path={`${path}.cable`} />
          </>
        )}
      </ItemList>
      <p class="hint">
        {hasEveryLength(document)
          ? "The lengths are as cut, and together count as a fact. Find one to state another fact."
          : "Lengths are as cut. One of them can be found from what is known."}
      </p>
    </>
  );
}

/** @param {CableProps} props */
function Cable({ session, path, thermal }) {
  const document = session.document.value;
  const isUniform = Boolean(getIn(document, `${path}.uniform_strength`));
  const result = path.replace(/cable$/, "weight");
  const uniform = (
    <Check
      label="Tapered to uniform strength"
      path="choice.uniform_strength"
      checked={isUniform}
      onChange={(wanted) =>
        updateFromSolution(session, (before, solved) =>
          wanted
            ? withUniformStrength(before, solved, path)
            : setIn(before, path, { weight: solvedText(solved, result) }),
        )
      }
    />
  );
  if (isUniform) {
    const own = `${path}.uniform_strength`;
    return (
      <>
        <div class="fields">
          <Field path={`${own}.stress`} label="Working stress" keepEmpty />
          <Field path={`${own}.density`} label="Material density" keepEmpty />
        </div>
        <Faults path={path} />
        <Faults path={own} />
        {uniform}
        <p class="hint">
          Its area follows the tension. The stress sets its shape, and one known force its size.
        </p>
      </>
    );
  }
  return (
    <CableFields
      {...{ session, path, thermal, result }}
      findable
      limit={!hasSections(document)}
      withRope={withRope}
      afloat={isInWater(document) && <Buoyancy session={session} path={path} />}
    >
      {uniform}
    </CableFields>
  );
}

/** Left empty, it is worked out. @param {{session: Session, path: string}} props */
function Buoyancy({ session, path }) {
  const worked = session.error.value ? null : session.view.value?.buoyancies?.[path];
  const amount = figureText(session, { value: worked?.value, dimension: "force_per_length" });
  return (
    <Field
      path={`${path}.buoyancy`}
      label="Buoyancy"
      placeholder="auto"
      hint={worked?.from && `${amount}, from the ${worked.from}`}
    />
  );
}
