/**
 * Small figures for the fields where a sign or the geometry matters, in a box of 320 by 150.
 *
 * @typedef {object} Figure
 * @property {string} about For those who cannot see it.
 * @property {string} cable
 * @property {string} [guides] Dashed.
 * @property {string} [solid] Ground, posts and loads.
 * @property {string} [marks] What the field measures.
 * @property {number[][]} [arrows] From x and y, to x and y.
 * @property {[number, number, string][]} words
 */

const CABLE = "M40 70Q160 170 280 30";
/** @type {[number, number, string][]} */
const ENDS = [
  [28, 66, "{A}"],
  [292, 28, "{B}"],
];
const HILL = "M10 100 70 108 150 135 230 128 310 104";

/** @type {Record<string, Figure>} */
const FIGURES = {
  span: {
    about: "The span is level from {A} to {B}. The rise is positive where {B} is higher than {A}.",
    cable: CABLE,
    guides: "M40 70H280M40 70V138M280 70v68",
    arrows: [
      [160, 132, 280, 132],
      [160, 132, 40, 132],
      [280, 70, 280, 33],
    ],
    words: [...ENDS, [160, 126, "span"], [301, 58, "+ rise"]],
  },
  sag: {
    about:
      "The sag is measured straight down from the chord, the line from {A} to {B}, to the cable.",
    cable: CABLE,
    guides: "M40 70 280 30",
    arrows: [[160, 50, 160, 109]],
    words: [...ENDS, [178, 82, "sag"], [110, 48, "chord"]],
  },
  angles: {
    about: "Angles are from the level: negative where the cable falls toward {B}, else positive.",
    cable: CABLE,
    guides: "M40 70h75M280 30h36M280 30l22-26",
    marks: "M90 70A50 50 0 0 1 81.5 98M306 30A26 26 0 0 0 297 10",
    words: [ENDS[0], [268, 24, "{B}"], [122, 90, "− falls"], [296, 50, "+ rises"]],
  },
  along: {
    about: "x is measured level from {A}. s is measured along the cable from {A}.",
    cable: CABLE,
    guides: "M40 70V18M196 18V104",
    solid: "M196 104v26m-4-6 4 6 4-6",
    marks: "M35 78Q112 143 190 114",
    arrows: [[40, 24, 196, 24]],
    words: [...ENDS, [118, 18, "x, level"], [92, 138, "s, along the cable"]],
  },
  point: {
    about: "x runs from {A} toward {B} and y is up, so a point below {A} has a negative y.",
    cable: CABLE,
    guides: "M40 70H230",
    arrows: [
      [40, 70, 136, 70],
      [136, 70, 136, 110],
      [40, 70, 40, 24],
    ],
    words: [...ENDS, [92, 63, "x"], [150, 94, "− y"], [56, 26, "+ y"]],
  },
  reactions: {
    about: "A reaction is the support's force on the cable, positive upward and toward {B}.",
    cable: "M70 70Q160 170 260 60",
    arrows: [
      [70, 70, 70, 24],
      [70, 70, 16, 70],
      [260, 60, 260, 14],
      [260, 60, 310, 60],
    ],
    words: [
      [64, 88, "{A}"],
      [266, 80, "{B}"],
      [92, 30, "+ {A}y"],
      [34, 62, "− {A}x"],
      [238, 22, "+ {B}y"],
      [292, 52, "+ {B}x"],
    ],
  },
  tension: {
    about: "The tension T acts along the cable. H is its level part, and V its upright part.",
    cable: "M20 90Q120 170 220 90",
    guides: "M290 90V34H220",
    arrows: [
      [220, 90, 290, 34],
      [220, 90, 290, 90],
      [220, 90, 220, 34],
    ],
    words: [
      [300, 32, "T"],
      [258, 106, "H"],
      [208, 56, "V"],
    ],
  },
  load: {
    about: "A load is positive downward, and its level part is positive toward {B}.",
    cable: "M40 40 160 84 280 30",
    arrows: [
      [160, 84, 160, 138],
      [160, 84, 226, 84],
    ],
    words: [[28, 40, "{A}"], ENDS[1], [128, 128, "+ down"], [236, 102, "+ toward {B}"]],
  },
  spread: {
    about: "A distributed load acts per level length, from one x to another.",
    cable: "M40 60Q160 170 280 60",
    guides: "M100 44V140M220 44v96",
    marks: "M100 44 220 20",
    arrows: [100, 130, 160, 190, 220].map((x) => [x, 64 - x / 5, x, 70]),
    words: [
      [28, 60, "{A}"],
      [292, 60, "{B}"],
      [80, 138, "from"],
      [234, 138, "to"],
    ],
  },
  slope: {
    about: "The ground's height is taken under {A}. Its slope is positive if it rises toward {B}.",
    cable: "M40 50C80 150 210 140 280 16",
    solid: "M10 136 310 100",
    guides: "M40 132H300",
    marks: "M260 132A220 220 0 0 0 258.5 106",
    arrows: [[40, 50, 40, 131]],
    words: [
      [28, 46, "{A}"],
      [292, 18, "{B}"],
      [24, 98, "− y"],
      [288, 124, "+ slope"],
    ],
  },
  clearance: {
    about: "The clearance is the least height of the cable, or of its load, above the ground.",
    cable: "M40 30Q160 120 280 30",
    solid: HILL,
    arrows: [
      [150, 104, 150, 76],
      [150, 104, 150, 134],
    ],
    words: [[188, 108, "clearance"]],
  },
  height: {
    about: "A height is above the ground at that place. An elevation is above the profile's datum.",
    cable: "M70 40Q160 100 270 36",
    solid: `${HILL}M70 108V40M270 116V36`,
    guides: "M10 146H310",
    arrows: [
      [58, 106, 58, 40],
      [284, 146, 284, 36],
    ],
    words: [
      [32, 76, "height"],
      [284, 26, "elevation"],
    ],
  },
  deflection: {
    about: "The deflection is measured straight down from the chord to the carriage.",
    cable: "M40 60 160 112 280 20",
    guides: "M40 60 280 20",
    solid: "M153 112h14v9h-14zM160 121v18",
    arrows: [[160, 40, 160, 110]],
    words: [
      [28, 58, "{A}"],
      [292, 20, "{B}"],
      [126, 72, "deflection"],
      [190, 25, "chord"],
    ],
  },
  saddle: {
    about: "The break angle is how far the rope turns downward over a saddle.",
    cable: "M20 62 150 50 300 120",
    guides: "M150 50 300 36",
    solid: "M150 50v90M120 140h60",
    marks: "M230 42.500A80 80 0 0 1 222.5 84",
    words: [[270, 70, "break angle"]],
  },
  swing: {
    about: "The string hangs from the tower. Its swing is its angle from the plumb line.",
    cable: "M150 30 200 116",
    guides: "M150 30V140",
    solid: "M70 145V10M70 30h90",
    marks: "M150 100A70 70 0 0 0 185 90.5",
    words: [
      [172, 118, "swing"],
      [206, 62, "string"],
    ],
  },
  axes: {
    about: "x runs along, y is up, and z runs across, the way the wind blows.",
    cable: "",
    arrows: [
      [140, 96, 250, 96],
      [140, 96, 140, 16],
      [140, 96, 86, 136],
    ],
    words: [
      [280, 100, "x, along"],
      [166, 24, "y, up"],
      [52, 136, "z, across"],
    ],
  },
  ice: {
    about: "The thickness of ice is radial: it adds twice over to the diameter.",
    cable: "M160 53a22 22 0 1 0 .1 0",
    solid: "M160 20a55 55 0 1 0 .1 0",
    arrows: [[182, 75, 215, 75]],
    words: [[254, 79, "thickness"]],
  },
};

/** @param {number[]} ends */
function arrow([x0, y0, x1, y1]) {
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const barb = (/** @type {number} */ turn) =>
    `${x1 - 8 * Math.cos(angle + turn)} ${y1 - 8 * Math.sin(angle + turn)}`;
  return `M${x0} ${y0}L${x1} ${y1}M${barb(0.45)}L${x1} ${y1}L${barb(-0.45)}`;
}

/** @param {{name: string, lettered: (words: string) => string}} props */
export function Sketch({ name, lettered }) {
  const { about, cable, guides, solid, marks = "", arrows = [], words } = FIGURES[name];
  return (
    <svg class="help-sketch" viewBox="0 0 320 150" role="img" aria-label={lettered(about)}>
      <path class="sketch-guides" d={guides} />
      <path class="sketch-solid" d={solid} />
      <path class="sketch-cable" d={cable} />
      <path class="sketch-marks" d={marks + arrows.map(arrow).join("")} />
      {words.map(([x, y, text]) => (
        <text x={x} y={y}>
          {lettered(text)}
        </text>
      ))}
    </svg>
  );
}
