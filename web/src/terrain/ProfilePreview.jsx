import { useMemo } from "preact/hooks";
import { Plot } from "../drawing/Plot.jsx";
import { Check, Select } from "../ui/controls.jsx";
import { counted, formatNumber } from "../ui/format.js";

/** @import { Marker } from "../drawing/Plot.jsx" */
/** @import { Placing, Profile } from "./types.js" */

const MOST_DRAWN = 1500;
const MOST_LISTED = 200;

const short = (/** @type {number} */ value) => formatNumber(value, 5);

/**
 * The profile as it was read, and where the line's ends go on it.
 * @param {{profile: Profile, unit: string, placing: Placing | null,
 *   onPlace: (placing: Placing) => void}} props `placing` is null where the line stays as it is.
 */
export function ProfilePreview({ profile, unit, placing, onPlace }) {
  const { points, skipped } = profile;
  const last = points.length - 1;
  const stride = Math.ceil(points.length / MOST_DRAWN);
  const drawn = useMemo(
    () => points.filter((_, index) => index % stride === 0 || index === last),
    [points],
  );
  const remarks = new Map(profile.remarks);
  const listed = points.length <= MOST_LISTED ? points.keys() : [0, ...remarks.keys(), last];
  const options = [...new Set(listed)].map((index) => [
    String(index),
    [`${short(points[index][0])} ${unit}`, remarks.get(index)].filter(Boolean).join(" · "),
  ]);
  const ends = placing ? Object.entries({ A: placing.a, B: placing.b }) : [];
  /** @type {Marker[]} */
  const markers = ends.map(([label, index]) => ({
    at: [points[index][0], points[index][1]],
    label,
    tone: "ink",
  }));
  const rise = points[last][1] - points[0][1];
  const [run, climb] = [points[last][0], Math.abs(rise)].map((each) => `${short(each)} ${unit}`);
  return (
    <div class="stack">
      <p role="status" data-terrain="summary">
        <strong>{counted(points.length, "point")}</strong>{" "}
        {rise < 0 ? `over ${run}, falling ${climb}.` : `over ${run}, rising ${climb}.`}
        {skipped > 0 && ` ${counted(skipped, "row")} skipped.`}
      </p>
      <Plot
        name="Terrain as read"
        height={200}
        x={{ label: `Distance, ${unit}` }}
        y={{ label: `Elevation, ${unit}` }}
        series={[{ points: drawn, tone: "ground" }]}
        markers={markers}
      />
      {placing && (
        <div class="fields">
          <Select
            label="End A stands at"
            path="choice.terrain.start"
            value={String(placing.a)}
            options={options.filter(([index]) => points[+index][0] < points[placing.b][0])}
            onChange={(index) => onPlace({ ...placing, a: Number(index) })}
          />
          <Select
            label="End B stands at"
            path="choice.terrain.end"
            value={String(placing.b)}
            options={options.filter(([index]) => points[+index][0] > points[placing.a][0])}
            onChange={(index) => onPlace({ ...placing, b: Number(index) })}
          />
          {placing.a > 0 && (
            <div class="wide">
              <Check
                label="Count distances from end A"
                path="choice.terrain.origin"
                checked={placing.fromA}
                onChange={(fromA) => onPlace({ ...placing, fromA })}
              />
            </div>
          )}
        </div>
      )}
    </div>
  );
}
