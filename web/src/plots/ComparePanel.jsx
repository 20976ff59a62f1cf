/** @param {{session: unknown, readOnly?: boolean}} _props */
export function ComparePanel(_props) {
  return null;
}
