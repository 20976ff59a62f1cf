import { store, unlessRefused } from "../state/local.js";

const KEY = "sagline.seed";

/** Without storage the student types it again. @param {string} seed */
export const rememberSeed = (seed) => store(KEY, seed);

/** The name or number that this student used last, or a new number. */
export function usualSeed() {
  const fresh = String(100_000 + Math.floor(Math.random() * 900_000));
  const seed = unlessRefused(() => localStorage.getItem(KEY)) ?? fresh;
  rememberSeed(seed);
  return seed;
}
