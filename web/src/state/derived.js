import { useLayoutEffect } from "preact/hooks";
import { useRequest } from "./request.js";

/** @typedef {ReturnType<typeof useDerived>} Derived */

/**
 * A panel's own call to the engine, made again whenever the shown document or `params` change.
 * The last value stays while the next is `pending`.
 * @param {Session} session
 * @param {string} method
 * @param {Record<string, unknown>} [params]
 * @param {{enabled?: boolean, background?: boolean}} [options]
 */
export function useDerived(session, method, params = {}, options = {}) {
  const { enabled = true, background = true } = options;
  // Python would have to end the search first, and might then answer for another shape.
  const isPartial = session.partial.value;
  const [document, origin] = [session.viewDocument.value, session.viewOrigin.value];
  /** @param {import("../worker/types.js").CallOptions} how */
  const ask = async (how) => ({
    origin,
    answer: await session.engine.call(method, { document, ...params }, { ...how, background }),
  });
  const inputs = [document, origin, method, JSON.stringify(params)];
  const request = useRequest(enabled && !isPartial && document && ask, inputs);
  const { value, error, pending, progress, retry, cancel } = request;

  useLayoutEffect(() => {
    if (!pending) return;
    session.deriving.value += 1;
    return () => void (session.deriving.value -= 1);
  }, [pending]);

  return {
    value: value?.origin === origin && !isPartial ? value.answer : null,
    error: isPartial ? null : error,
    ...{ pending, progress, retry, cancel },
  };
}
