/**
 * What the scalars of a solution are called. The build takes the names from Python.
 * `session.lettered` puts the supports' letters in their words.
 */

import formData from "sagline:form-data";

/** @type {Record<string, {words: string, dimension: Dimension}>} */
export const SCALARS = Object.fromEntries(
  Object.entries(formData.scalars).map(([key, { words, dimension }]) => [
    key,
    { words: words[0].toUpperCase() + words.slice(1), dimension },
  ]),
);
