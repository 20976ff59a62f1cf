/** @param {{session: import("../state/session.js").Session}} _props */
export function SkylineView(_props) {
  return null;
}
