// The browser's small stores throw when they are blocked or full, and anyone may have written there.

/**
 * What `use` gives, or undefined if the store refuses.
 * @template T
 * @param {() => T} use
 */
export function unlessRefused(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The JSON under a key, unless it is damaged. @param {string} key */
export const stored = (key) => unlessRefused(() => JSON.parse(localStorage[key]));

/** The JSON under each key that starts with `prefix`, by key. @param {string} prefix */
export function storedUnder(prefix) {
  const keys = unlessRefused(() => Object.keys(localStorage)) ?? [];
  return keys
    .filter((key) => key.startsWith(prefix))
    .sort()
    .map(stored);
}

/** Null removes the key. Says whether it worked. @type {(key: string, text: string | null) => boolean} */
export const store = (key, text) =>
  unlessRefused(() => {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  }) ?? false;
