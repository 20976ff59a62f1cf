"""Chain. Its size is its bar's, which is not what wind or ice meets, so it has no diameter."""

from collections.abc import Iterator

from sagline.document.catalogue.series import (
    DENSITIES,
    Entry,
    Series,
    entry,
    inches,
    rounded,
    stated,
)

_STIFFNESS = 85.6  # EA in kN, over the square of the bar in mm
_MASS = 0.0225  # kg/m, likewise: that of the short links below
_NOTE = "EA is an estimate, from MoorPy's rule for mooring chain. Not for overhead lifting."

# Bar in mm, grade, kg/m, least breaking force in kN.
_SHORT_LINK = (
    (6, 30, 0.80, 18),
    (6, 40, 0.80, 20),
    (7, 30, 1.15, 25),
    (7, 40, 1.15, 30),
    (8, 30, 1.40, 32),
    (8, 40, 1.40, 40),
    (10, 30, 2.25, 50),
    (10, 40, 2.25, 63),
    (12, 30, 3.25, 71),
    (13, 30, 3.90, 80),
    (14, 30, 4.25, 100),
    (14, 40, 4.25, 121),
    (16, 30, 5.80, 125),
)
_TRADE_SIZES = ("1/4", "5/16", "3/8", "1/2", "5/8", "3/4")
# Grade, breaking strength over working load limit, and those limits in lb by trade size.
_WELDED = (
    ("grade 30 proof coil", 4, (1300, 1900, 2650, 4500, 6900, 10600)),
    ("grade 43 high test", 3, (2600, 3900, 5400, 9200, 13000, 20200)),
    ("grade 70 transport", 4, (3150, 4700, 6600, 11300, 15800, 24700)),
)
# Bar in inches, lb in a shot of 90 ft, break test of grade 2 in lb.
_STUD_LINK = (
    ("5/8", 365, 33220),
    ("3/4", 480, 47600),
    ("7/8", 660, 64400),
    ("1", 860, 83600),
    ("1 1/4", 1350, 129000),
    ("1 1/2", 1940, 183500),
    ("1 3/4", 2590, 247000),
)


def _chain(name: str, bar: float, weight: str, strength: str, estimated: str = "ea") -> Entry:
    ea = rounded(_STIFFNESS * bar**2, "kN")
    steel = DENSITIES["steel"]
    return entry(name, bar, estimated, steel, weight=weight, ea=ea, breaking_strength=strength)


def series() -> Iterator[Series]:
    yield Series(
        "Short-link anchor chain, DIN 766 and ISO 4565",
        "Chain",
        "The table of calibrated chain at chains.ie",
        _NOTE,
        "steel galvanized galvanised mooring g30 g40",
        [
            _chain(
                f"{bar} mm grade {grade} short-link chain", bar, stated(mass, "kg/m"), f"{kn} kN"
            )
            for bar, grade, mass, kn in _SHORT_LINK
        ],
    )
    yield Series(
        "Welded chain, inch sizes",
        "Chain",
        "1st Chain Supply's chart of working load limits, times its factors",
        f"The weight is an estimate, scaled from short-link chain. {_NOTE}",
        "steel anchor mooring g30 g43 g70",
        [
            _chain(
                f"{size} in {grade} chain",
                inches(size),
                rounded(_MASS * inches(size) ** 2 / 1.48816, "lb/ft", 2),
                f"{factor * limit} lb",
                "weight ea",
            )
            for grade, factor, limits in _WELDED
            for size, limit in zip(_TRADE_SIZES, limits, strict=True)
        ],
    )
    yield Series(
        "Stud-link anchor chain",
        "Chain",
        "The table of stud-link chain at atlantic-group.com",
        _NOTE,
        "steel mooring studlink",
        [
            _chain(
                f"{size} in grade 2 stud-link chain",
                inches(size),
                rounded(shot / 90, "lb/ft"),
                f"{strength} lb",
            )
            for size, shot, strength in _STUD_LINK
        ],
    )
