import { useValueAt } from "../state/context.js";
import { Field } from "../ui/Field.jsx";

/** A tower's distance, and its height or its elevation. @param {{path: string, name?: string}} props */
export function TowerPlace({ path, name }) {
  const tower = Object(useValueAt(path));
  /** @type {(key: string, label: string) => Children} */
  const field = (key, label) => (
    <Field
      path={`${path}.${key}`}
      label={name ? `${name} ${label.toLowerCase()}` : label}
      keepEmpty
    />
  );
  return (
    <>
      {field("x", "At")}
      {("height" in tower || !("y" in tower)) && field("height", "Height")}
      {"y" in tower && field("y", "Elevation")}
    </>
  );
}
