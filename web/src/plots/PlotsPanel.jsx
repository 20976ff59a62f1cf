/** @param {{session: unknown, readOnly?: boolean}} _props */
export function PlotsPanel(_props) {
  return null;
}
