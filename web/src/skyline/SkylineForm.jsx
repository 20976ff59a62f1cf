/** @param {{session: import("../state/session.js").Session}} _props */
export function SkylineForm(_props) {
  return null;
}
