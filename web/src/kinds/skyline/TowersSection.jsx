import { getIn, listIn } from "../../state/paths.js";
import { TowerPlace } from "../../terrain/TowerPlace.jsx";
import { AddButton } from "../../ui/AddButton.jsx";
import { Button } from "../../ui/Button.jsx";
import { Check } from "../../ui/controls.jsx";
import { Faults } from "../../ui/Faults.jsx";
import { Field } from "../../ui/Field.jsx";
import { counted } from "../../ui/format.js";
import { ItemList } from "../../ui/ItemList.jsx";
import { Section } from "../../ui/Section.jsx";
import { addSupport, standOnGround, towerPath, typedTowers } from "./edits.js";
import { FindSupports } from "./layout/FindSupports.jsx";
import { systemOf } from "./systems/systems.js";
import { shownLine } from "./shown.js";

/** @param {{session: Session}} props */
export function TowersSection({ session }) {
  const document = session.document.value;
  const line = session.error.value ? null : shownLine(session);
  const supports = listIn(document, "supports");
  const system = systemOf(document);
  const takesSupports = system === "standing" || system === "live";
  const floating = line?.site.towers.some(
    (tower) =>
      tower.height !== null &&
      tower.height >= 0 &&
      (!document.ends || "y" in (getIn(document, towerPath(tower)) ?? {})),
  );
  return (
    <Section
      title={takesSupports ? "Ends and supports" : "Ends"}
      paths={["ends", "span", "rise", "supports"]}
      summary={counted(supports.length + 1, "span")}
    >
      {document.ends && (
        <div class="fields">
          <TowerPlace path="ends.a" name="End A" />
          <TowerPlace path="ends.b" name="End B" />
        </div>
      )}
      {(!document.ends || "span" in document || "rise" in document) && (
        <div class="fields">
          <Field path="span" label="Span" />
          <Field path="rise" label="Rise" placeholder="0" />
        </div>
      )}
      <ItemList path="supports" noun="support" order={alongTheLine(session)}>
        {(_, path) => (
          <>
            <div class="fields">
              <TowerPlace path={path} />
            </div>
            <Check
              label="Has a hold-down"
              path={`${path}.hold_down`}
              checked={getIn(document, `${path}.hold_down`) === true}
              onChange={(has) => session.edit(`${path}.hold_down`, has || undefined)}
            />
          </>
        )}
      </ItemList>
      <Faults path="ends" />
      <div class="row">
        {takesSupports && (
          <AddButton
            path="supports"
            field="x"
            add={(before, solved) =>
              addSupport(before, solved.stale.peek() ? null : shownLine(solved))
            }
            fromSolution={!typedTowers(document)}
          >
            Add support
          </AddButton>
        )}
        <FindSupports
          session={session}
          hidden={system !== "standing" || listIn(document, "terrain").length === 0}
        />
        {line && floating && (
          <Button onClick={() => session.update((before) => standOnGround(before, line.site))}>
            Set by height above ground
          </Button>
        )}
      </div>
    </Section>
  );
}

/**
 * The supports' places in the document's list, from A to B. Python reads their units, but while
 * there is no result the numbers as typed must serve.
 * @param {Session} session
 */
function alongTheLine(session) {
  const supports = listIn(session.document.value, "supports");
  const solved = listIn(session.viewDocument.value ?? {}, "supports");
  const places = supports.map((support, index) => {
    const known = solved.findIndex((each) => each.x === support?.x);
    const x = session.solution.value?.supports[known]?.x ?? parseFloat(support?.x);
    return { index, x: Number.isNaN(x) ? Number.MAX_VALUE : x };
  });
  return places.sort((a, b) => a.x - b.x).map(({ index }) => index);
}
