/** @param {{session: unknown, readOnly?: boolean}} _props */
export function SpanDrawing(_props) {
  return null;
}
