/**
 * Brings a part of the page into sight and moves the keyboard's focus there. A link would not do,
 * because the address's fragment holds the problem.
 * @param {".form" | ".stage" | ".gallery"} selector
 */
export function goTo(selector) {
  const part = /** @type {HTMLElement | null} */ (document.querySelector(selector));
  part?.scrollIntoView();
  part?.focus({ preventScroll: true });
}
