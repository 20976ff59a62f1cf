import { computed } from "@preact/signals";
import { createContext } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { getIn } from "./paths.js";

/**
 * The session that fields, sections and figures are bound to. The app, an embed and a sheet each
 * give their own, and a part of a form may put a stand-in for it.
 */
export const Bound = createContext(/** @type {Session | null} */ (null));

export const useSession = () => /** @type {Session} */ (useContext(Bound));

/** The document's value at `path`. An edit elsewhere does not render the component again. */
export function useValueAt(/** @type {string} */ path) {
  const session = useSession();
  return useMemo(() => computed(() => getIn(session.document.value, path)), [session, path]).value;
}

/** The same for a list. @param {string} path @returns {any[]} */
export function useListAt(path) {
  const list = useValueAt(path);
  return Array.isArray(list) ? list : [];
}

/**
 * Something that each session has one of, made when it is first asked for.
 * @template T
 * @param {(session: Session) => T} make
 * @returns {(session: Session) => T}
 */
export function perSession(make) {
  const made = new WeakMap();
  return (session) => made.get(session) ?? made.set(session, make(session)).get(session);
}
