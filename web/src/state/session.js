import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { createConverting } from "./converting.js";
import { isUnfilled } from "./faults.js";
import { createHistory } from "./history.js";
import { loadKind } from "./kinds.js";
import { supportLetters, withLetters } from "./letters.js";
import { getIn, setIn } from "./paths.js";
import { createSolving } from "./solving.js";
import { unitsOf } from "./units.js";

/**
 * @typedef {{merge?: string}} EditOptions Consecutive edits of one name are one undo step.
 *   A field gives its path as that name.
 */

/**
 * One problem being worked on: its document, its history and the engine's view of it.
 * @param {{engine: Engine, kindOf: (document: Doc) => import("./kinds.js").Kind | null,
 *   document: Doc, view?: View | null}} start
 */
export function createSession({ engine, kindOf, document: firstDocument, view: firstView }) {
  /** @type {{document: Doc, origin: Record<string, any>, typed?: string[]}} */
  const first = { document: firstDocument, origin: { source: "start" } };
  const history = createHistory(first);
  const solving = createSolving(engine, kindOf, firstView ? { ...first, view: firstView } : null);
  const document = computed(() => history.present.value.document);
  const origin = computed(() => history.present.value.origin);
  // Apart from the document, so that what shows a unit is not rendered again with every edit.
  const statedUnits = computed(() => document.value.units);
  const converting = createConverting(engine, document, (converted) => update(() => converted));

  const kind = computed(() => kindOf(document.value));
  // One kind's parts never meet another kind's view.
  const shown = computed(() => {
    const last = solving.shown.value;
    return last && kindOf(last.document) === kind.value ? last : null;
  });
  const view = computed(() => shown.value?.view ?? null);
  const viewDocument = computed(() => shown.value?.document ?? null);
  const partial = computed(() => shown.value?.partial ?? false);
  const held = signal(/** @type {{fault: Fault | null} | null} */ (null));
  const error = computed(() => held.value?.fault ?? solving.error.value);
  const busy = computed(
    () => solving.busy.value || converting.pending.value !== null || held.value?.fault === null,
  );
  const chosen = signal(0);
  const retry = () => void solving.solve(history.present.peek(), true);

  // As text first, so that a label is not rendered again with every edit.
  const spelled = computed(() => supportLetters(document.value).join());
  const letters = computed(() => spelled.value.split(","));
  const lettered = (/** @type {string} */ words) => withLetters(words, letters.value);

  const faults = computed(() => {
    const first = error.value;
    const { document: present, typed = [] } = history.present.peek();
    return (first ? [first, ...(first.others ?? [])] : []).map((fault) => ({
      ...fault,
      unfilled: isUnfilled(fault, present, typed),
    }));
  });

  const stops = [
    document.subscribe(solving.outdateFault),
    effect(() => {
      // Until a conversion lands, the document may hold numbers in two sets of units.
      if (converting.pending.value) return;
      const draft = history.present.value;
      untracked(() => void solving.solve(draft));
    }),
    effect(() => {
      if (chosen.value >= (view.value?.result.solutions.length ?? Infinity)) chosen.value = 0;
    }),
  ];

  /**
   * @param {(document: Doc) => Doc} change
   * @param {EditOptions} [options]
   */
  function update(change, { merge } = {}) {
    const changed = change(document.peek());
    if (changed === document.peek()) return;
    // A field goes with its entry of a list, so the next entry in that place starts untouched.
    const kept = (history.present.peek().typed ?? []).filter((path) => {
      const entry = path.match(/^.*\.\d+(?=\.)/)?.[0];
      return path !== merge && (!entry || getIn(changed, entry) !== undefined);
    });
    const typed = merge && getIn(document.peek(), merge) !== getIn(changed, merge) ? [merge] : [];
    history.record({ document: changed, origin: origin.peek(), typed: [...kept, ...typed] }, merge);
  }

  /**
   * @param {string} path
   * @param {unknown} value
   * @param {EditOptions} [options]
   */
  function edit(path, value, options) {
    if (typeof value === "string") converting.pending.peek()?.typed.set(path, value);
    update((before) => setIn(before, path, value), options);
  }

  /** Resolves once the present document's result or error is on the page. */
  async function settled() {
    /** @type {(() => void) | undefined} */
    let stop;
    await new Promise((resolve) => {
      stop = effect(() => void (busy.value || resolve(null)));
    });
    stop?.();
    await new Promise((resolve) => setTimeout(resolve));
  }

  /** @param {() => void} move A step to another document, which a conversion must not follow. */
  function leave(move) {
    batch(() => {
      converting.abandon();
      move();
    });
  }

  /**
   * Shows another problem. `origin` stands for that piece of work, and undo brings the last back.
   * @param {Doc} opened
   * @param {{origin?: Record<string, any>}} [options]
   */
  function open(opened, { origin = {} } = {}) {
    leave(() => {
      chosen.value = 0;
      history.record({ document: opened, origin });
    });
    return settled();
  }

  return {
    engine,
    document,
    origin,
    kind,
    /** Null while the kind loads, and for a kind that the page does not have. */
    parts: computed(() => kind.value && loadKind(kind.value).parts.value),
    view,
    viewDocument,
    viewOrigin: computed(() => shown.value?.origin ?? null),
    /** The view holds the first shape of a search that has not ended. */
    partial,
    chosen,
    busy,
    error,
    /** An input that is on its way into the document, or has a `fault` that keeps it out. */
    held,
    progress: solving.progress,
    /** What the user has picked in the view, such as a joint. The working and exports follow it. */
    picked: signal(/** @type {Record<string, unknown>} */ ({})),
    digits: signal(5),
    /** Figures are written as a crew reads them. */
    forCrew: signal(false),
    concealed: signal(/** @type {string[]} */ ([])),
    panel: signal(/** @type {string | null} */ (null)),
    /** How many of the panels' own calls are under way. */
    deriving: signal(0),
    solution: computed(() => view.value?.result.solutions[chosen.value] ?? null),
    stale: computed(
      () =>
        busy.value || held.value !== null || partial.value || viewDocument.value !== document.value,
    ),
    faults,
    /** Those of the two supports, and Sagline's own words with them in the places {A} and {B}. */
    letters,
    lettered,
    units: computed(() => unitsOf({ units: statedUnits.value })),
    resultUnits: computed(() => unitsOf(view.value?.result ?? document.value)),
    conversion: converting.pending,
    conversionError: converting.error,
    changeUnits: converting.changeUnits,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    undo: () => leave(history.undo),
    redo: () => leave(history.redo),
    seal: history.seal,
    cancel: solving.cancel,
    edit,
    update,
    /** Puts a better version of the last edit in its place. */
    amend: (/** @type {Doc} */ better) =>
      history.amend({ ...history.present.peek(), document: better }),
    open,
    settled,
    retry,
    dispose: () => stops.forEach((stop) => stop()),
  };
}
