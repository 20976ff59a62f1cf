/** @param {{session: unknown, readOnly?: boolean}} _props */
export function CutPanel(_props) {
  return null;
}
