import { greatest } from "d3-array";
import { Tiles } from "../../results/Tiles.jsx";
import { brief } from "../../ui/format.js";
import { shownLine } from "./shown.js";
import { useSteadyHeight } from "../../ui/useSteadyHeight.js";

/** @import { Tile } from "../../results/Tiles.jsx" */
/** @import { Site } from "./types.js" */
/** @typedef {(session: Session, solution: Solution, site: Site) => (Tile | false)[]} TilesOf */

/**
 * The figures behind the verdict, each in its worst weather. The load is called safe only where
 * Python says that it is.
 * @param {{session: Session, site: Site, solution: Solution, children?: Children}} props
 */
export function KeyFigures({ session, site, solution, children }) {
  const block = useSteadyHeight();
  const caveats = solution.safe_load > 0 ? solution.rating.caveats : [];
  return (
    <div class="view" ref={block}>
      {children}
      <Tiles session={session} tiles={tilesOf(session, solution, site)} capacity="safe_load" />
      {caveats.length > 0 && (
        <p class="hint" data-caveats>
          {solution.rating.words}: {caveats.join(" ")}
        </p>
      )}
    </div>
  );
}

/**
 * The weather in which `measure` is greatest, with the start of its keys and a note that names it.
 * @param {Solution} solution @param {(figures: Solution) => number} measure
 */
function worstWeather(solution, measure) {
  const weathers = [solution, ...(solution.states ?? [])];
  /** @type {Solution} */
  const figures = greatest(weathers, measure) ?? solution;
  const number = weathers.indexOf(figures);
  if (number === 0) return { figures, key: "", note: "" };
  return { figures, key: `states.${number - 1}.`, note: `in ${figures.name || `state ${number}`}` };
}

/** Two of the tiles, for the phone's strip. @param {Session} session */
export function stripFigures(session) {
  const [solution, site] = [session.solution.value, shownLine(session)?.site];
  if (!solution || !site) return [];
  const tiles = tilesOf(session, solution, site);
  return [tiles[0], tiles[site.system === "zip" ? 3 : 1]].flatMap((tile) =>
    tile
      ? { words: tile[0], result: tile[1], dimension: tile[2], capacity: tile[1] === "safe_load" }
      : [],
  );
}

/** @type {TilesOf} */
function tilesOf(session, solution, site) {
  const ofSystem = { standing: ofStanding, zip: ofZipLine }[String(site.system)] ?? ofHoisting;
  return ofSystem(session, solution, site);
}

/** @type {(solution: Solution) => Tile} */
const rated = ({ rating: { words, limited_by: limit } }) => [
  words,
  "safe_load",
  "force",
  limit && `by ${limit}`,
];

/** @type {TilesOf} */
function ofStanding(session, solution, { allowed_tension: limit }) {
  const taut = worstWeather(solution, ({ worst }) => worst.max_tension);
  const low = worstWeather(solution, ({ least_clearance: place }) => -(place?.clearance ?? 0));
  const hard = worstWeather(solution, ({ haul }) => haul?.max_tension ?? 0);
  const [{ worst }, { least_clearance: gap }, { haul }] = [taut.figures, low.figures, hard.figures];
  const at = (/** @type {{x: number}} */ { x }) => `at ${brief(session, x)}`;
  const allowed = limit && `${brief(session, limit, "force")} allowed`;
  const isRated = worst.safety_factor !== null;
  return [
    rated(solution),
    ["Greatest tension", `${taut.key}worst.max_tension`, "force", `load ${at(worst)}`, taut.note],
    isRated && ["Safety factor", `${taut.key}worst.safety_factor`, "number", allowed, taut.note],
    gap && ["Least clearance", `${low.key}least_clearance.clearance`, "length", at(gap), low.note],
    haul && ["Haul line pull", `${hard.key}haul.max_tension`, "force", at(haul), hard.note],
    ["Pretension", "pretension", "force", "empty rope"],
  ];
}

/** A live or a running skyline. @type {TilesOf} */
function ofHoisting(_, solution, { system }) {
  const [main, haul] =
    system === "running"
      ? ["Haulback tension", "Mainline pull"]
      : ["Skyline tension", "Haul line pull"];
  return [
    rated(solution),
    ["Hardest place", "governing.x", "length"],
    [main, `${system}.least.max_tension`, "force", "there, with that load"],
    [haul, `${system}.least.mainline_tension`, "force", "there, with that load"],
  ];
}

/** @type {TilesOf} */
function ofZipLine(session, solution) {
  const taut = worstWeather(solution, (figures) => figures.max_tension);
  const low = worstWeather(solution, ({ riders }) => -(riders.heaviest.clearance ?? 0));
  const fast = worstWeather(solution, (figures) => figures.max_speed);
  const place = low.figures.riders.heaviest.clearance_x;
  const where = place === null ? [] : [`at ${brief(session, place)}`, low.note];
  const end = (/** @type {string} */ rider) => solution.riders[rider].reaches_end && "the end";
  return [
    ["Greatest tension", `${taut.key}max_tension`, "force", taut.note],
    ["Safety factor", `${taut.key}safety_factor`, "number", taut.note],
    ["Least clearance", `${low.key}riders.heaviest.clearance`, "length", ...where],
    ["Speed at most", `${fast.key}max_speed`, "speed", "with no brake"],
    ["Lightest rests at", "riders.lightest.rest_x", "length", end("lightest")],
    ["Heaviest rests at", "riders.heaviest.rest_x", "length", end("heaviest")],
  ];
}
