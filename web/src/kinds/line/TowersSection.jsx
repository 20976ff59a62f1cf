import { listIn } from "../../state/paths.js";
import { TowerPlace } from "../../terrain/TowerPlace.jsx";
import { Button } from "../../ui/Button.jsx";
import { asText, Field } from "../../ui/Field.jsx";
import { focusPath } from "../../ui/focus.js";
import { counted } from "../../ui/format.js";
import { ItemList } from "../../ui/ItemList.jsx";
import { Section } from "../../ui/Section.jsx";
import { TextField } from "../../ui/TextField.jsx";
import { withEveryString, withoutTower, withTower } from "./edits.js";

const LIMITS = [
  ["swing", "Swing at most"],
  ["uplift", "Uplift at most"],
  ["weight_span", "Weight span at most"],
  ["wind_span", "Wind span at most"],
  ["force_down", "Force down at most"],
  ["force_across", "Across at most"],
  ["force_along", "Along at most"],
];

/** @param {{path: string, unset?: Record<string, string>}} props */
export function TowerLimits({ path, unset = {} }) {
  return LIMITS.map(([key, label]) => (
    <Field label={label} path={`${path}.${key}`} placeholder={unset[key]} prunes />
  ));
}

/** @param {{session: Session}} props */
export function TowersSection({ session }) {
  const document = session.document.value;
  const count = listIn(document, "towers").length;

  /** @param {Event} event */
  function add({ currentTarget }) {
    const solved = session.stale.peek() ? undefined : session.view.peek()?.scene.towers;
    const added = withTower(session.document.peek(), solved);
    session.update(() => added.document);
    focusPath(/** @type {Node} */ (currentTarget), `towers.${added.index}.x`);
  }

  return (
    <Section
      title="Towers"
      paths={["towers"]}
      summary={counted(Math.max(count - 1, 0), "span")}
      folded={count > 3}
    >
      <ItemList
        path="towers"
        noun="tower"
        heading={(tower, index) =>
          `${asText(tower?.name) || `Tower ${index + 1}`}${index % (count - 1) ? "" : ", dead end"}`
        }
        without={withoutTower}
      >
        {(tower, path) => <TowerFields session={session} tower={Object(tower)} path={path} />}
      </ItemList>
      <p class="hint">A height is that of the point from which the string hangs.</p>
      <div class="form-adders">
        <Button icon="plus" kind="quiet" onClick={add}>
          Add a tower
        </Button>
      </div>
    </Section>
  );
}

/** @param {{session: Session, tower: any, path: string}} props */
function TowerFields({ session, tower, path }) {
  const limits = Object.keys(tower.limits ?? {}).length;
  const kind = tower.insulator ? "on a string" : "no string: held fast";
  return (
    <>
      <div class="fields">
        <TowerPlace path={path} />
      </div>
      <Section
        title="String and limits"
        paths={[`${path}.insulator`, `${path}.limits`]}
        summary={limits ? `${kind}, ${counted(limits, "limit")}` : kind}
        folded
        minor
      >
        <div class="fields">
          <Field
            path={`${path}.insulator.length`}
            label="String length"
            placeholder="none"
            prunes
          />
          <Field path={`${path}.insulator.weight`} label="String weight" placeholder="0" prunes />
          <Field
            path={`${path}.insulator.drag_area`}
            label="String drag area"
            placeholder="0"
            prunes
          />
          <TextField path={`${path}.name`} label="Tower name" />
        </div>
        {tower.insulator && (
          <div class="row">
            <Button onClick={() => session.update((all) => withEveryString(all, tower.insulator))}>
              Use this string on every tower
            </Button>
          </div>
        )}
        <div class="fields">
          <TowerLimits path={`${path}.limits`} />
        </div>
      </Section>
    </>
  );
}
