"""Fibre rope and webbing. None stretches in proportion to its load, so every EA is an estimate."""

from collections.abc import Iterator

from sagline.document.catalogue.series import (
    DENSITIES,
    NO_TABLE,
    POUND,
    Entry,
    Series,
    entry,
    inches,
    rounded,
    stated,
)
from sagline.document.units import as_typed

_FAMILY = "Fibre rope"
_SIZES = ("3/16", "1/4", "5/16", "3/8", "7/16", "1/2", "5/8", "3/4", "7/8")
_INDUSTRIAL = "The table of fibre ropes at industrialrope.com"
# Name, material, other words, source, EA over strength, then by size: lb per 100 ft, least lb.
_ROPES = (
    (
        "3-strand nylon",
        "nylon",
        "polyamide laid twisted anchor rode",
        _INDUSTRIAL,
        5,
        (1.0, 1.5, 2.5, 3.5, 5.0, 6.5, 10.5, 14.5, 20.0),
        (900, 1490, 2300, 3340, 4500, 5750, 9350, 12800, 18000),
    ),
    (
        "3-strand polyester",
        "polyester",
        "dacron terylene laid twisted",
        "The Engineering ToolBox, polyester rope",
        7,
        (1.1, 2.0, 3.1, 4.4, 5.9, 7.7, 12.0, 17.2, 23.4),
        (765, 1315, 2050, 2900, 3915, 5085, 7825, 11200, 15225),
    ),
    (
        "double-braid polyester",
        "polyester",
        "dacron terylene braided halyard",
        "Yale Cordage's Portland Braid, spliced, as tabled by Unirope",
        14,
        (0, 2.2, 3.5, 5.0, 6.3, 7.9, 13.0, 16.4, 27.1),
        (0, 2196, 3366, 4491, 6543, 9000, 13662, 17010, 27945),
    ),
    (
        "3-strand polypropylene",
        "polypropylene",
        "polypro pp floating laid twisted",
        _INDUSTRIAL,
        4.5,
        (0.7, 1.2, 1.8, 2.8, 3.8, 4.7, 7.5, 10.7, 15.0),
        (720, 1130, 1710, 2440, 3160, 3780, 5600, 7650, 10400),
    ),
    (
        "3-strand manila",
        "manila",
        "natural laid twisted",
        _INDUSTRIAL,
        8,
        (0, 2.0, 2.9, 4.1, 5.25, 7.5, 13.3, 16.7, 22.4),
        (0, 540, 900, 1220, 1580, 2380, 3960, 4860, 6950),
    ),
)
_MANILA = 1400  # kg/m³, an estimate
# Name, material, other words, note, sizes in mm, kN and g/m over their square, EA over strength.
_CORDS = (
    (
        "HMPE (Dyneema) braid",
        "hmpe",
        "uhmwpe spectra amsteel sk75 sk78 winch",
        "From MoorPy's rule for HMPE mooring rope. Makers of small braids list more strength "
        "than this, so take yours from its label. HMPE creeps under a lasting load.",
        (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16),
        (0.58, 0.496, 56),
    ),
    (
        "polyester cord",
        "polyester",
        "dacron string line",
        "Scaled by area from 3-strand rope of 3/16 in.",
        (1, 2, 3, 4),
        (0.15, 0.72, 7),
    ),
    (
        "nylon cord",
        "nylon",
        "polyamide string line",
        "Scaled by area from 3-strand rope of 1/4 in.",
        (1, 2, 3, 4),
        (0.16, 0.55, 5),
    ),
)
# Name, material, width in mm, g/m, breaking strength in kN, and its stretch: percent at kN.
_WEBBINGS = (
    ("Landcruising Core 2 LS", "polyester", 25, 69.9, 44, 0.8, 4),
    ("Landcruising Core 2 HS", "polyester", 25, 71.5, 44, 1.1, 4),
    ("Landcruising White Magic", "polyester", 25, 58, 32.5, 1.5, 4),
    ("Sigma Impact", "polyester", 25, 64, 35, 2, 4),
    ("Equilibrium Dragon", "polyester", 25, 64, 31, 4, 5),
    ("Elephant Passion", "nylon", 25, 69, 33, 6.5, 4),
    ("Aki Sonic 2", "nylon", 25, 68, 34, 7.33, 4),
    ("Landcruising T-Wave tubular", "nylon", 25, 80, 38, 7.2, 4),
    ("Sigma N tubular", "nylon", 25, 55, 26, 9.5, 4),
    ("Sigma X tubular", "nylon", 25, 44, 21, 12.5, 4),
    ("Equilibrium Bounce, not for highlines", "nylon", 19, 38, 16, 12, 5),
)


def _rope(name: str, material: str, size: str, weight: float, pounds: float, ratio: float) -> Entry:
    return entry(
        f"{size} in {name}",
        inches(size),
        "ea" if material in DENSITIES else "ea density",
        DENSITIES.get(material, _MANILA),
        weight=rounded(weight / 100, "lb/ft"),
        ea=rounded(ratio * pounds * POUND, "kN", 2),
        breaking_strength=f"{pounds} lb",
        diameter=f"{size} in",
    )


def series() -> Iterator[Series]:
    for name, material, words, source, ratio, weights, strengths in _ROPES:
        yield Series(
            f"Rope, {name}",
            _FAMILY,
            source,
            f"EA is a rough estimate, {as_typed(ratio)} times the strength: measure it if the sag "
            "matters. The strength is of new, dry rope. A knot can halve it.",
            f"fiber {words}",
            [
                _rope(name, material, size, weight, strength, ratio)
                for size, weight, strength in zip(_SIZES, weights, strengths, strict=True)
                if weight
            ],
        )
    for name, material, words, note, sizes, (strength, grams, ratio) in _CORDS:
        yield Series(
            name[0].upper() + name[1:],
            _FAMILY,
            NO_TABLE,
            note,
            f"fiber {words}",
            [
                entry(
                    f"{as_typed(size)} mm {name}",
                    size,
                    "weight ea breaking_strength",
                    DENSITIES[material],
                    weight=rounded(grams * size**2 / 1000, "kg/m", 2),
                    ea=rounded(ratio * strength * size**2, "kN", 2),
                    breaking_strength=rounded(strength * size**2, "kN", 2),
                    diameter=stated(size, "mm"),
                )
                for size in sizes
            ],
        )
    yield Series(
        "Slackline webbing",
        "Webbing",
        "Makers' figures in the International Slackline Association's SlackData",
        "EA is an estimate: a straight line through one point of the maker's stretch curve, near a "
        "walker's load. For wind or ice, enter the width as the diameter.",
        "highline longline strap tape",
        [
            entry(
                f"{width} mm {material} webbing, {name}",
                width,
                "ea",
                DENSITIES[material],
                weight=rounded(grams / 1000, "kg/m"),
                ea=f"{as_typed(percent)}% at {load} kN",
                breaking_strength=stated(strength, "kN"),
            )
            for name, material, width, grams, strength, percent, load in _WEBBINGS
        ],
    )
