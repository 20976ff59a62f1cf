import { useRequest } from "../state/request.js";
import { writeFragment } from "./link.js";

/** Mail and chat programs are apt to cut longer links. */
export const LONG_LINK = 8000;

/**
 * @param {object} document
 * @returns {string | null} its fragment, or null while that is being made
 */
export function useFragment(document) {
  const { value, pending } = useRequest(() => writeFragment(document), [document]);
  return pending ? null : value;
}
