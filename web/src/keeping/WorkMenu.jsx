/** @param {{session: unknown}} _ */
export function WorkMenu(_) {
  return null;
}
