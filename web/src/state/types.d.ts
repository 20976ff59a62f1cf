// The types that all the page's parts share, so they need no import. Documents and views are JSON
// whose shape Python checks, so they stay loosely typed here.

/** A problem as the user typed it. */
type Doc = Record<string, any>;
type Solution = Record<string, any>;
type Units = { length: string; force: string; temperature: string };
type Warning = { code: string; message: string; solution?: number };
type Result = { units: Units; solutions: Solution[]; warnings: Warning[] };
/** A result and what its drawing needs. */
type View = { result: Result } & Record<string, any>;
/** An `unfilled` one is no mistake: nothing was typed there yet. */
type Fault = { code: string; path: string; message: string; others?: Fault[]; unfilled?: boolean };
/** The name of one of `DIMENSIONS` in document/units.py. */
type Dimension =
  | ("length" | "area" | "force" | "force_per_length" | "moment" | "pressure" | "density")
  | ("temperature" | "temperature_change" | "expansion" | "time" | "speed")
  | ("angle" | "percent" | "number");

type Engine = import("../worker/types.js").Engine;
type Session = ReturnType<typeof import("./session.js").createSession>;
type Children = import("preact").ComponentChildren;
type SessionComponent = import("preact").ComponentType<{ session: Session }>;

// What every drawing is made of.
type Point = import("../drawing/geometry.js").Point;
type Box = import("../drawing/geometry.js").Box;
type Frame = import("../drawing/frame.js").Frame;
type Mark = import("../drawing/marks.js").Mark;
type Style = import("../drawing/marks.js").Style;
type Tone = import("../drawing/marks.js").Tone;
type Label = import("../drawing/labels.js").Label;
