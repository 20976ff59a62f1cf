/**
 * The files that make up Python, each gzipped, in base64 and cut into parts.
 *
 * A hosted page names its parts in links. Each is a classic script, the one kind of file that a
 * sandboxed frame or a page opened from disk may load without CORS headers. The single file holds
 * them as plain text, which need not be compiled, with a mark after each file.
 */

import { INCOMPLETE } from "./errors.js";
import { loadScript } from "./script.js";

/** What Python needs to start, in that order. Each kind but the span has a file of its own. */
export const STARTING = ["worker", "wasm", "library", "package"];

/** @type {{ saglineRuntime?: Record<string, string[]> }} */
const scope = /** @type {object} */ (globalThis);

/**
 * The parts of each of the files, as soon as that file is whole.
 * @param {string[]} files
 * @param {(fraction: number) => void} [onProgress]
 */
export function loadRuntime(files, onProgress) {
  const selector = files.map((name) => `link[data-runtime=${name}]`).join();
  /** @type {HTMLLinkElement[]} */
  const links = Array.from(document.querySelectorAll(selector));
  let loaded = 0;
  /** @param {HTMLLinkElement} link */
  const load = (link) => loadScript(link).then(() => onProgress?.(++loaded / links.length));
  return files.map(async (name) => {
    const own = links.filter((link) => link.dataset.runtime === name);
    await Promise.all(own.map(load));
    const parts = links.length ? scope.saglineRuntime?.[name] : await partsInPage(name);
    if (!parts) throw new Error(INCOMPLETE);
    return parts;
  });
}

/**
 * Waits until the browser has read up to a file's mark, or to the end of the page.
 * @param {string} name
 * @returns {Promise<string[] | null>}
 */
function partsInPage(name) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      const found = document.getElementById(`sagline-${name}-end`) !== null;
      if (!found && document.readyState === "loading") return;
      observer.disconnect();
      const parts = document.querySelectorAll(`script[data-runtime=${name}]`);
      resolve(found ? Array.from(parts, (part) => part.textContent) : null);
    }
    observer.observe(document, { childList: true, subtree: true });
    document.addEventListener("DOMContentLoaded", look);
    look();
  });
}
