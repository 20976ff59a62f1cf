/** @param {unknown} session */
export function keepWork(session) {
  return session;
}
