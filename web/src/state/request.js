import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { asFault, CANCELLED } from "./faults.js";
import { newChannel } from "./solving.js";

/** @import { CallOptions } from "../worker/types.js" */

/**
 * The answer to `ask`, which is asked anew whenever `inputs` change, and not while it is false.
 * The `value` stays while the next is `pending`, and the `last` one stays through an error too.
 * A request that is left is aborted, since it would hold up the calls behind it.
 * @template T
 * @param {((options: CallOptions) => Promise<T>) | false | null} ask
 * @param {unknown[]} inputs
 */
export function useRequest(ask, inputs) {
  const [attempt, setAttempt] = useState(0);
  const channel = useMemo(newChannel, []);
  const request = useMemo(() => (ask ? new AbortController() : null), [!ask, attempt, ...inputs]);
  const latest = useRef(request);
  latest.current = request;
  const [progress, setProgress] = useState(/** @type {number | null} */ (null));
  const [reply, setReply] = useState({
    to: /** @type {typeof request} */ (null),
    last: /** @type {T | null} */ (null),
    error: /** @type {Fault | null} */ (null),
  });
  const fail = (/** @type {Fault} */ error) => setReply((old) => ({ ...old, to: request, error }));

  useEffect(() => {
    if (!request || !ask) return;
    const { signal } = request;
    const isWanted = () => latest.current === request && !signal.aborted;
    setProgress(null);
    ask({ channel, signal, onProgress: (done) => void (isWanted() && setProgress(done)) }).then(
      (last) => isWanted() && setReply({ to: request, last, error: null }),
      (thrown) => isWanted() && fail(asFault(thrown)),
    );
    return () => request.abort();
  }, [request]);

  const pending = request !== null && reply.to !== request;
  return {
    value: reply.error ? null : reply.last,
    last: reply.last,
    error: pending ? null : reply.error,
    pending,
    progress: pending ? progress : null,
    retry: () => setAttempt(attempt + 1),
    cancel() {
      request?.abort();
      fail(CANCELLED);
    },
  };
}
