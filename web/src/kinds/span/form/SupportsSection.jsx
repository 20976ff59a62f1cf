import { useLayoutEffect, useState } from "preact/hooks";
import { Button } from "../../../ui/Button.jsx";
import { Select } from "../../../ui/controls.jsx";
import { Faults } from "../../../ui/Faults.jsx";
import { Field } from "../../../ui/Field.jsx";
import { focusPath } from "../../../ui/focus.js";
import { Section } from "../../../ui/Section.jsx";
import { updateFromSolution } from "../../../ui/solved.js";
import { withEnd } from "../rig/edits.js";
import { ENDS } from "../rig/rig.js";

const KINDS = [
  { id: "firm", words: "Firm", post: false, pulley: false },
  { id: "post", words: "A post that bends", post: true, pulley: false },
  { id: "pulley", words: "A pulley and counterweight", post: false, pulley: true },
  { id: "both", words: "A counterweight, on a post that bends", post: true, pulley: true },
];

/** @param {{session: Session, findable?: boolean}} props */
export function SupportsSection({ session, findable }) {
  const [asked, setAsked] = useState(false);
  useLayoutEffect(() => setAsked(false), [session.origin.value]);
  const showsEnds = asked || Boolean(session.document.value.ends);

  /** @param {{currentTarget: HTMLElement}} event */
  function ask({ currentTarget }) {
    setAsked(true);
    focusPath(currentTarget, "choice.ends.a");
  }

  const more = (
    <Button kind="quiet" class="form-more" onClick={ask}>
      Ends that move
    </Button>
  );
  return (
    <Section
      title="Supports"
      paths={["span", "rise", "ends"]}
      summary={showsEnds ? session.lettered("From {A} to {B}") : more}
    >
      <div class="fields">
        <Field path="span" label="Span" keepEmpty findable={findable} />
        <Field path="rise" label="Rise" placeholder="level" findable={findable} />
      </div>
      {showsEnds && ENDS.map((end) => <End {...{ session, end }} onUse={() => setAsked(true)} />)}
      <Faults path="ends" />
    </Section>
  );
}

/** @param {{session: Session, end: "a" | "b", onUse: () => void}} props */
function End({ session, end, onUse }) {
  const { stiffness, counterweight } = session.document.value.ends?.[end] ?? {};
  const [post, pulley] = [stiffness !== undefined, counterweight !== undefined];
  const name = session.letters.value[ENDS.indexOf(end)];

  /** @param {string} id */
  function change(id) {
    const wanted = KINDS.find((kind) => kind.id === id) ?? KINDS[0];
    onUse();
    updateFromSolution(session, (document, solved) => withEnd(document, solved, end, wanted));
  }

  return (
    <div class="fields">
      <Select
        label={`Support ${name} is`}
        path={`choice.ends.${end}`}
        value={KINDS[Number(post) + 2 * Number(pulley)].id}
        options={KINDS.map(({ id, words }) => [id, words])}
        onChange={change}
        wide
      />
      {post && (
        <Field
          path={`ends.${end}.stiffness`}
          label={`Stiffness of ${name}`}
          placeholder="firm"
          hint="The level pull over how far it gives. The span is measured with no pull."
          wide={!pulley}
          keepEmpty
        />
      )}
      {pulley && (
        <Field
          path={`ends.${end}.counterweight`}
          label={`Counterweight at ${name}`}
          hint="It sets the tension, so it counts as a fact."
          wide={!post}
          keepEmpty
        />
      )}
      <Faults path={`ends.${end}`} />
    </div>
  );
}
