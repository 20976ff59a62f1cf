import { useEffect, useRef } from "preact/hooks";

/** If a block grew or shrank during a drag, a drawing below it would slip from the pointer. */
export function useSteadyHeight() {
  const block = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const hold = () =>
      block.current?.style.setProperty("height", `${block.current.offsetHeight}px`);
    const release = () => block.current?.style.removeProperty("height");
    addEventListener("pointerdown", hold, options);
    for (const type of ["pointerup", "pointercancel", "keydown", "blur"]) {
      addEventListener(type, release, type === "blur" ? { signal: listening.signal } : options);
    }
    return () => listening.abort();
  }, []);
  return block;
}
