import { options } from "preact";

/** After this long the form shows a step of a drag without its answer. */
const PATIENCE_MS = 50;

/**
 * A step of a drag is rendered once, with its answer. Rendered at once, the form would take a
 * frame of its own, and the answer would wait for the next.
 * @param {Session} session
 */
export function renderDragsWithTheirAnswers(session) {
  /** @type {Event | null} */
  let step = null;
  /** @type {(() => void) | null} */
  let held = null;
  let timer = 0;

  function release() {
    clearTimeout(timer);
    if (held) queueMicrotask(held);
    held = null;
  }

  /** @param {PointerEvent} event */
  const note = (event) => (step = event.buttons && isHandle(event.target) ? event : null);
  addEventListener("pointermove", note, { capture: true });
  addEventListener("pointerup", release, { capture: true });
  session.view.subscribe(release);
  session.error.subscribe(release);
  options.debounceRendering = (render) => {
    if (!step || step.eventPhase === Event.NONE) return queueMicrotask(render);
    held = render;
    timer = window.setTimeout(release, PATIENCE_MS);
  };
}

/** @param {EventTarget | null} target */
const isHandle = (target) => target instanceof Element && target.closest(".handle") !== null;
