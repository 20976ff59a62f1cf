import { listIn } from "../state/paths.js";
import { Button } from "./Button.jsx";
import { focusPath } from "./focus.js";

/** @import { Doc, Session } from "../state/types.js" */

/**
 * `add` lengthens the list at `path`, and the cursor goes to that `field` of the new entry.
 * @param {{session: Session, path: string, field: string, add: (document: Doc) => Doc,
 *   children: string}} props
 */
export function AddButton({ session, path, field, add, children }) {
  /** @param {Event} event */
  function onClick({ currentTarget }) {
    session.update(add);
    const last = listIn(session.document.peek(), path).length - 1;
    focusPath(/** @type {Node} */ (currentTarget), `${path}.${last}.${field}`);
  }
  return (
    <Button icon="plus" kind="quiet" onClick={onClick}>
      {children}
    </Button>
  );
}
