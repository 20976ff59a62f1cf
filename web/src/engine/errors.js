/** A call that gave no value: a `SaglineError` from Python, or the engine's own reason. */
export class EngineError extends Error {
  /** @param {import("./types.js").Fault} fault */
  constructor({ code, path = "", message, others = [] }) {
    super(message);
    this.name = "SaglineError";
    this.code = code;
    this.path = path;
    this.others = others;
  }
}
