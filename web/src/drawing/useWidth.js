import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * The width of an element as it changes. One that is not laid out, as on the printed sheet before
 * printing, has the `usual` width.
 * @param {number} [usual]
 * @returns {[import("preact").RefObject<HTMLDivElement | null>, number]}
 */
export function useWidth(usual = 680) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [width, setWidth] = useState(usual);
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return;
    const measure = () => {
      if (measured.clientWidth > 0) setWidth(measured.clientWidth);
    };
    // Redrawing changes the height, which an observer may not do in its own callback.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(measured);
    return () => observer.disconnect();
  }, []);
  return [element, width];
}
