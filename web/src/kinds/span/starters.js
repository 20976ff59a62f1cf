import {
  ask,
  cableWeight,
  HOUSEHOLD,
  RIGGING,
  safetyFactor,
  STRENGTH,
  STRETCH,
  WEIGHED,
} from "../../form/questions.js";
import { setIn } from "../../state/paths.js";

const SAG = ask("given.sag", "Sag in the middle", {
  usual: "5 % of span",
  hint: "A guess. Measure yours: less sag pulls harder.",
});

/** @type {import("../../state/starters.js").Starter[]} */
export const starters = [
  {
    id: "lights",
    rank: 1,
    title: "String lights",
    sketch:
      "M6 8Q48 44 90 8M24 20v4m0 0a3 3 0 1 0 .1 0M40 26v4m0 0a3 3 0 1 0 .1 0M56 26v4m0 0a3 3 0 1 0 .1 0M72 20v4m0 0a3 3 0 1 0 .1 0",
    units: HOUSEHOLD,
    frame: { span: "?" },
    asks: [
      ask("given.unstretched_length", "Length of lights, hook to hook"),
      ask("cable.weight", "What that length weighs", {
        units: { metric: ["kg total", "g total", "kg/m"], us: ["lb total", "oz total", "lb/ft"] },
        hint: "With the bulbs, and any support wire.",
      }),
    ],
    assumes: [SAG, ask("rise", "One hook is higher by", { usual: 0 })],
  },
  {
    id: "slackline",
    rank: 3,
    title: "A slackline",
    sketch: "M6 12v32M90 12v32M6 26 48 35 90 26M48 35V17m-9 1 9 3 9-3M48 10a3 3 0 1 0 .1 0",
    units: RIGGING,
    frame: { loads: [{ type: "rolling" }] },
    asks: [
      ask("span", "Distance between the anchors"),
      ask("loads.0.down", "Your weight", { units: WEIGHED }),
      STRENGTH,
    ],
    assumes: [
      ask("given.pretension", "Tension before you step on", {
        usual: { metric: "2 kN", us: "450 lb" },
        hint: "A guess for a park line. Pulleys or a long ratchet give much more.",
      }),
      ask("cable.ea", "Stretch of the webbing", {
        units: { metric: ["% at 10 kN", "% at 5 kN"], us: ["% at 1000 lb", "% at 10 kN"] },
        usual: { metric: "0.8% at 4 kN", us: "0.8% at 900 lb" },
        hint: "The catalogue’s stiffest, which pulls hardest. Most sink lower, and nylon far lower.",
      }),
      cableWeight("Weight of the webbing", "Webbing", {
        usual: { metric: "80 g/m", us: "5.4 lb/100 ft" },
        hint: "The catalogue’s heaviest. Choose yours, for its stretch too.",
      }),
      safetyFactor(5),
    ],
  },
  {
    id: "antenna",
    rank: 4,
    title: "A wire antenna",
    sketch: "M8 6v38M88 6v38M8 8 48 20 88 8M45 20h6v5h-6zM48 25q0 16 14 19",
    units: HOUSEHOLD,
    frame: {},
    asks: [
      ask("span", "Distance between the ends"),
      cableWeight("Weight of the wire", "Solid wire", {
        units: { metric: ["g/m", "kg/m"], us: ["lb/1000 ft", "lb/100 ft", "lb/ft"] },
      }),
      ask("loads.0.down", "Weight at the middle", {
        units: { metric: ["kg", "g"], us: ["lb", "oz"] },
        optional: true,
        hint: "The balun and the feed line that hangs from it, if any.",
      }),
      STRENGTH,
    ],
    assumes: [{ ...SAG, hint: `${SAG.hint} The ends are at one height.` }, safetyFactor(5)],
    tidy(document) {
      const down = document.loads?.[0]?.down;
      return setIn(document, "loads", down ? [{ type: "rolling", down }] : undefined);
    },
  },
  {
    id: "mooring",
    rank: 5,
    title: "An anchor rode or mooring",
    sketch: "M4 43h88M8 40H30Q58 40 68 12M66 10h26l-4 7H70M4 14h56M8 40l4-5",
    units: HOUSEHOLD,
    frame: { span: "?", ground: { y: 0 } },
    asks: [
      ask("rise", "Height from the bottom to the bow", {
        hint: "The depth at high water, and the bow’s height above the water.",
      }),
      ask("given.unstretched_length", "Length of rode let out"),
      cableWeight("Weight of the rode in air", "Chain"),
      ask("given.horizontal_tension", "Pull of wind and current on the boat"),
    ],
    assumes: [
      ask("cable.density", "Density of the rode", {
        usual: { metric: "7850 kg/m³", us: "490 lb/ft³" },
        hint: "Steel is 7850 kg/m³ or 490 lb/ft³, and nylon 1140 or 71. For chain and rope together, use the full form.",
      }),
      ask("water", "Water", {
        usual: "sea",
        hint: "Sea water lifts the rode a little more.",
        options: [
          ["sea", "Sea"],
          ["fresh", "Fresh"],
        ],
      }),
    ],
  },
  {
    id: "guy",
    rank: 6,
    title: "A guy wire",
    sketch: "M10 44Q48 28 76 6M76 2v42M4 44h88",
    units: RIGGING,
    frame: {},
    asks: [
      ask("span", "Distance from the mast to the anchor"),
      ask("rise", "Height of the guy’s top above the anchor"),
      cableWeight("Weight of the wire", "Guy strand"),
      ask("cable.breaking_strength", "Breaking strength"),
    ],
    assumes: [
      ask("guy.percent_of_strength", "Tension, of the breaking strength", {
        usual: 10,
        hint: "A rule of thumb for steel guys. Follow the maker of the mast.",
      }),
      ask("guy.allowance", "Extra length for the ends", {
        usual: 0,
        hint: "For eyes, clips or grips, less any turnbuckle.",
      }),
      STRETCH,
    ],
  },
  {
    id: "textbook",
    rank: 10,
    title: "A textbook problem",
    sketch: "M6 8 30 27 62 25 90 8M30 27v13m-3-4 3 4 3-4M62 25v13m-3-4 3 4 3-4",
    frame: { given: { sag: "" } },
    asks: [ask("span", "Span")],
    assumes: [
      ask("rise", "{B} is higher than {A} by", { usual: 0 }),
      ask("cable.weight", "The cable’s own weight", {
        usual: 0,
        hint: "0 for a light cable. For a catenary, enter its weight and add no load.",
      }),
    ],
    ownKeys: ["loads", "given"],
  },
];
