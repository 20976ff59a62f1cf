/** The page follows the system's light or dark setting, unless the user picks the other. */

const STORAGE_KEY = "sagline.theme";

/** @param {string | null} theme */
function apply(theme) {
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
}

export function restoreTheme() {
  try {
    apply(localStorage.getItem(STORAGE_KEY));
  } catch {
    // Storage is blocked, so the system's setting holds.
  }
}

export function toggleTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (document.documentElement.dataset.theme ?? system) === "dark" ? "light" : "dark";
  apply(next === system ? null : next);
  try {
    if (next === system) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, next);
  } catch {
    // The choice then lasts for this visit only.
  }
}
