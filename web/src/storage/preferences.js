// Small choices that outlast a visit. Where storage is blocked, they last as long as the page.

import { store, stored } from "../state/local.js";

/**
 * @param {string} name
 * @returns {{get: () => Record<string, string>, set: (value: Record<string, string>) => void}}
 */
export function preference(name) {
  const key = `sagline.${name}`;
  /** @type {Record<string, string> | null} */
  let unsaved = null;
  return {
    get() {
      const entries = Object.entries(unsaved ?? stored(key) ?? {});
      return Object.fromEntries(entries.filter(([, value]) => typeof value === "string"));
    },
    set(value) {
      unsaved = store(key, JSON.stringify(value)) ? null : value;
    },
  };
}
