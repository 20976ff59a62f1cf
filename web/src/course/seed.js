const KEY = "sagline.seed";

/** @param {string} seed */
export function rememberSeed(seed) {
  try {
    localStorage.setItem(KEY, seed);
  } catch {
    // Without storage the student types it again.
  }
}

/** The name or number that this student used last, or a new number. */
export function usualSeed() {
  const fresh = String(100_000 + Math.floor(Math.random() * 900_000));
  try {
    const seed = localStorage.getItem(KEY) ?? fresh;
    rememberSeed(seed);
    return seed;
  } catch {
    return fresh;
  }
}
