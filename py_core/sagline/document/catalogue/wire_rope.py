"""Steel wire rope, from aircraft cable to skylines."""

from collections.abc import Iterator

from sagline.document.catalogue.series import (
    DENSITIES,
    NO_TABLE,
    Entry,
    Series,
    circle,
    entry,
    inches,
    rounded,
    stated,
)

_FAMILY = "Wire rope"
_STIFFNESS = 50  # EA in kN, over the square of the diameter in mm
_MASS = 0.0042  # kg/m, likewise: that of the metric ropes below
_STIFFNESS_NOTE = (
    "EA is an estimate: 50 kN times the square of the diameter in mm, from Strandcore's stretch "
    "factors. Other sources give 38 to 55."
)

# Diameter in inches, breaking strength in short tons, lb/ft.
_INCH_ROPES = (
    ("3/8", 7.5, 0.25),
    ("1/2", 13.3, 0.44),
    ("5/8", 20.6, 0.69),
    ("3/4", 29.4, 0.99),
    ("7/8", 39.8, 1.35),
    ("1", 51.7, 1.76),
    ("1 1/8", 65.0, 2.23),
    ("1 1/4", 79.9, 2.75),
    ("1 3/8", 96.0, 3.33),
    ("1 1/2", 114.0, 3.96),
)
# Diameter in mm, breaking strength in kN, kg/m.
_METRIC_ROPES = (
    (8, 44.7, 0.27),
    (10, 69.8, 0.42),
    (14, 137, 0.82),
    (16, 179, 1.07),
    (18, 226, 1.35),
    (20, 279, 1.67),
    (22, 338, 2.02),
    (24, 402, 2.41),
    (26, 472, 2.83),
    (28, 548, 3.28),
)
# Diameter in mm, breaking strength in kN, kN/m.
_SKYLINES = ((20, 356, 0.0194), (22, 424, 0.0232))
# Diameter in inches, construction, least breaking strength in lb of carbon and stainless steel.
_AIRCRAFT_CABLES = (
    ("1/32", "3x7", 110, 110),
    ("3/64", "7x7", 270, 270),
    ("1/16", "7x7", 480, 480),
    ("1/16", "7x19", 480, 480),
    ("3/32", "7x7", 920, 920),
    ("3/32", "7x19", 1000, 920),
    ("1/8", "7x19", 2000, 1760),
    ("5/32", "7x19", 2800, 2400),
    ("3/16", "7x19", 4200, 3700),
    ("7/32", "7x19", 5600, 5000),
    ("1/4", "7x19", 7000, 6400),
    ("9/32", "7x19", 8000, 7800),
    ("5/16", "7x19", 9800, 9000),
    ("3/8", "7x19", 14400, 12000),
)
# Construction, diameters in mm, then kN, kg/m and EA in kN over the square of the diameter.
_SMALL_ROPES = (
    ("7x7", (1, 1.5, 2, 2.5, 3, 4, 5, 6), 0.5, _MASS, _STIFFNESS),
    ("7x19", (2, 2.5, 3, 4, 5, 6, 8, 10), 0.5, _MASS, _STIFFNESS),
    ("1x19", (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10), 0.8, 0.0049, 86),
)


def _rope(
    name: str, size: str, strength: str, weight: str, estimated: str = "ea", ea: float = _STIFFNESS
) -> Entry:
    number, _, unit = size.rpartition(" ")
    diameter = inches(number) if unit == "in" else float(number)
    return entry(
        f"{size} {name}",
        diameter,
        estimated,
        DENSITIES["steel"],
        weight=weight,
        ea=rounded(ea * diameter**2, "kN"),
        breaking_strength=strength,
        diameter=size,
    )


def series() -> Iterator[Series]:
    yield Series(
        "Wire rope, 6x36 IWRC, metric",
        _FAMILY,
        "Unirope catalogue, 2017",
        _STIFFNESS_NOTE,
        "steel cable",
        [
            _rope("6x36 IWRC", f"{size} mm", stated(strength, "kN"), stated(mass, "kg/m"))
            for size, strength, mass in _METRIC_ROPES
        ],
    )
    yield Series(
        "Wire rope, 6x19 and 6x37 IWRC, extra improved plow steel",
        _FAMILY,
        "Unirope catalogue, 2017",
        _STIFFNESS_NOTE,
        "cable eips xip",
        [
            _rope("6x19 IWRC", f"{size} in", stated(strength, "short ton"), stated(weight, "lb/ft"))
            for size, strength, weight in _INCH_ROPES
        ],
    )
    yield Series(
        "Compacted skylines",
        _FAMILY,
        "Seilaplan's presets",
        "EA is an estimate: a modulus of 100 kN/mm² on 0.7 of the circle. "
        "Haul lines weigh 0.005 to 0.007 kN/m.",
        "steel cable swaged",
        [
            _rope(
                "compacted skyline",
                f"{size} mm",
                stated(kn, "kN"),
                stated(weight, "kN/m"),
                ea=70 * circle(1),
            )
            for size, kn, weight in _SKYLINES
        ],
    )
    for column, (steel, words) in enumerate(
        (("galvanized", "galvanised gac"), ("stainless", "inox"))
    ):
        yield Series(
            f"Aircraft cable, {steel}",
            _FAMILY,
            "FAA Advisory Circular 43.13-1B, table 7-3 (MIL-W-83420)",
            "Commercial cable, and stainless cable of type 316, can be weaker. The weight is an "
            f"estimate, scaled from larger ropes with a steel core. {_STIFFNESS_NOTE}",
            f"steel {words}",
            [
                _rope(
                    f"{construction} {steel} aircraft cable",
                    f"{size} in",
                    f"{strengths[column]} lb",
                    rounded(_MASS * inches(size) ** 2 / 1.48816, "lb/ft", 2),
                    "weight ea",
                )
                for size, construction, *strengths in _AIRCRAFT_CABLES
            ],
        )
    yield Series(
        "Small metric wire rope and strand, stainless or galvanized",
        _FAMILY,
        NO_TABLE,
        "For wire of 1570 N/mm². The strength in kN is 0.5 times the square of the diameter in mm, "
        "rounded down from API 9A's 6x7 ropes, and 0.8 times for 1x19, from the area of its wires.",
        "steel cable galvanised inox rigging",
        [
            _rope(
                f"{construction} wire rope",
                stated(size, "mm"),
                rounded(strength * size**2, "kN", 2),
                rounded(mass * size**2, "kg/m", 2),
                "weight ea breaking_strength",
                stiffness,
            )
            for construction, sizes, strength, mass, stiffness in _SMALL_ROPES
            for size in sizes
        ],
    )
