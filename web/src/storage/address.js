// The address bar: its fragment holds the problem, and its history entry the id of the work.
import { unlessRefused } from "../state/local.js";
import { TOO_LARGE, writeFragment } from "./link.js";

/** Browsers ignore or refuse a page that rewrites its address much more often. */
const PAUSE = 320;

// A reload that crosses a change of the address can lose the history entry's state, and keep an
// older fragment. So the tab notes the id a second time.
const SPARE_ID = "sagline.work";

function idBeforeReload() {
  const [arrival] = performance.getEntriesByType("navigation");
  const reloaded = arrival instanceof PerformanceNavigationTiming && arrival.type === "reload";
  return reloaded ? sessionStorage.getItem(SPARE_ID) : null;
}

export function createAddress() {
  /** @type {object | null} */
  let next = null;
  let writing = false;
  let shown = location.hash;
  let spareId = unlessRefused(idBeforeReload) || null;

  /**
   * @param {unknown} state
   * @param {string} hash
   */
  function replace(state, hash) {
    try {
      history.replaceState(state, "", location.href.split("#")[0] + hash);
      shown = hash;
    } catch {
      // A sandboxed page may not. "Share" makes its own link.
    }
  }

  async function write() {
    writing = true;
    while (next) {
      const document = next;
      const fragment = await writeFragment(document);
      // If the address has changed meanwhile, it is a pasted link that is yet to be read.
      if (next && location.hash === shown) replace(history.state, `#${fragment}`);
      if (next === document) next = null;
      await new Promise((resume) => setTimeout(resume, PAUSE));
    }
    writing = false;
  }

  return {
    /** @param {object} document */
    show(document) {
      next = document;
      if (!writing) void write();
    },

    /** Whether a reload would find the problem on screen in the address. */
    holds: () => next === null && shown.length > 1 && shown !== `#${TOO_LARGE}`,

    /** @param {string | null} id */
    mark(id) {
      unlessRefused(() => sessionStorage.setItem(SPARE_ID, id ?? ""));
      if ((history.state?.work ?? null) !== id) replace({ work: id }, location.hash);
    },

    /** @returns {{id: string | null, fragment: string}} */
    read() {
      next = null;
      shown = location.hash;
      const id = history.state ? (history.state.work ?? null) : spareId;
      spareId = null;
      return { id, fragment: shown.slice(1) };
    },
  };
}
