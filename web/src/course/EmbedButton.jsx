/** @param {{session: unknown}} _ */
export function EmbedButton(_) {
  return null;
}
