/** @param {{session: unknown, readOnly?: boolean}} _props */
export function ExportMenu(_props) {
  return null;
}
