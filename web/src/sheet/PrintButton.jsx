/** @param {{session: import("../state/types.js").Session}} _props */
export const PrintButton = (_props) => null;
