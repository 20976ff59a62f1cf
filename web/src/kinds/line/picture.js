/** The profile of a line, as marks and labels. */

import { DOWN, UP } from "../../drawing/geometry.js";
import { groundMarks } from "../../drawing/ground.js";
import { dot, line } from "../../drawing/marks.js";

/** @import { Failure, Profile, Tower } from "./types.js" */
/** @typedef {Style & {name: string, cases: number[]}} Shown A curve, by the case of each span. */

export const CLEARANCE = /** @type {const} */ ({
  tone: "safe",
  width: 1.4,
  dash: "2 3",
  part: "clearance",
});
export const FAILING = /** @type {const} */ ({ tone: "danger", width: 9, part: "failing" });

/** @type {Record<string, string>} */
const FAILURES = {
  clearance: "Too low",
  ground: "In the ground",
  sag: "Too much sag",
  swing: "Swings too far",
  uplift: "Uplift",
  weight_span: "Weight span",
  wind_span: "Wind span",
};

/**
 * The lowest and the highest curve, or the one `picked`.
 * @type {(profile: Profile, picked: number | undefined) => Shown[]}
 */
export function shownCases({ cases, hot, cold }, picked) {
  /** @type {(chosen: number[], words: string, style: Style) => Shown} */
  const shown = (chosen, words, style) => {
    const titles = [...new Set(chosen)].map((index) => cases[index].title);
    return { cases: chosen, name: words + titles.join(" or "), ...style };
  };
  if (picked !== undefined || cases.length === 1) {
    const every = hot.map(() => picked ?? 0);
    return [shown(every, "", { tone: "cable", width: 2.2, part: "conductor" })];
  }
  return [
    shown(cold, "Highest: ", { tone: "cable", width: 1.4, part: "cold" }),
    shown(hot, "Lowest: ", { tone: "load", width: 2.2, part: "hot" }),
  ];
}

/** @type {(profile: Profile, chosen: number[]) => number[][][]} Each span in its own case. */
export const spansIn = ({ cases }, chosen) => chosen.map((index, span) => cases[index].spans[span]);

/** @type {(profile: Profile, shown: Shown[]) => number} */
export const requiredClearance = ({ cases }, shown) =>
  Math.max(
    ...shown.flatMap((curve) => curve.cases.map((index) => cases[index].required_clearance)),
  );

/**
 * @param {Frame} frame
 * @param {Profile} profile
 * @param {Shown[]} shown
 * @param {Failure[]} failing
 * @param {(tower: Tower, index: number) => string} name
 * @returns {{marks: Mark[], labels: Label[]}}
 */
export function picture(frame, profile, shown, failing, name) {
  const { ground, towers } = profile;
  /** @type {(points: number[][], lift?: number) => Point[]} */
  const pixels = (points, lift = 0) => points.map(([x, y]) => frame.at(x, y + lift));
  const least = requiredClearance(profile, shown);
  const deepest = spansIn(profile, shown[shown.length - 1].cases);

  const failures = failing.flatMap(({ check, span, tower, stretches }) => {
    const text = FAILURES[check] ?? (tower === null ? "Too taut" : "Overloaded");
    if (tower !== null) {
      const { x, y, ground: level } = towers[tower];
      return [{ text, points: pixels([[x, y], [x, level ?? y]]), toward: UP }]; // prettier-ignore
    }
    const lines = stretches.length ? stretches : [deepest[span ?? 0]];
    return lines.map((points) => ({
      text,
      points: pixels(points),
      toward: stretches.length ? DOWN : UP,
    }));
  });

  return {
    marks: [
      ...groundMarks(frame, ground),
      ...(least && ground.length ? [line(pixels(ground, least), CLEARANCE)] : []),
      ...failures.map(({ points }) => line(points, FAILING)),
      ...shown.flatMap((style) =>
        spansIn(profile, style.cases).map((span) => line(pixels(span), style)),
      ),
      ...towers.flatMap(({ x, y, ground: level }, index) => {
        const top = frame.at(x, y);
        const clamp = deepest[index]?.[0] ?? deepest[index - 1].at(-1) ?? [x, y];
        const foot =
          level === null ? /** @type {Point} */ ([top[0], top[1] + 26]) : frame.at(x, level);
        return [
          line([foot, top], { tone: "muted", width: 2.4, part: "tower" }),
          line([top, ...pixels([clamp])], { tone: "ink", width: 3.4, part: "string" }),
          dot(top, { tone: "ink", hollow: true, radius: 2.8 }),
        ];
      }),
    ],
    labels: [
      ...towers.map((tower, index) => ({
        text: name(tower, index),
        short: String(index + 1),
        at: frame.at(tower.x, tower.y),
        toward: UP,
        bold: true,
        part: "tower",
      })),
      ...failures.slice(0, 12).map(
        ({ text, points, toward }) =>
          /** @type {Label} */ ({
            text,
            at: points[points.length >> 1],
            toward,
            tone: "danger",
            bold: true,
            part: "failing",
          }),
      ),
    ],
  };
}
