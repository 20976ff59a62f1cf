/** @param {{session: import("../state/types.js").Session}} _props */
export const WorkingPanel = (_props) => null;
