import { useEffect, useState } from "preact/hooks";

/**
 * Whether `condition` has held for a while. Progress that shows at once would only flicker.
 * @param {boolean} condition
 * @param {number} [milliseconds]
 */
export function useLasting(condition, milliseconds = 400) {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!condition) return setLasted(false);
    const timer = setTimeout(() => setLasted(true), milliseconds);
    return () => clearTimeout(timer);
  }, [condition]);
  return condition && lasted;
}
