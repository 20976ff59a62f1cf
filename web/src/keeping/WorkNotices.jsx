/** @param {{session: unknown}} _ */
export function WorkNotices(_) {
  return null;
}
