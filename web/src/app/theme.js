/** The page follows the system's light or dark setting, unless the user picks the other. */

import { store, unlessRefused } from "../state/local.js";

const STORAGE_KEY = "sagline.theme";

/** @param {string | null} [theme] */
function apply(theme) {
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
}

export const restoreTheme = () => apply(unlessRefused(() => localStorage.getItem(STORAGE_KEY)));

export function toggleTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (document.documentElement.dataset.theme ?? system) === "dark" ? "light" : "dark";
  const own = next === system ? null : next;
  apply(own);
  store(STORAGE_KEY, own);
}
