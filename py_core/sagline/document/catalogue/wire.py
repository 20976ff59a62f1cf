"""Guy strand and solid wire."""

from collections.abc import Iterator

from sagline.document.catalogue.series import (
    DENSITIES,
    INCH,
    NO_TABLE,
    Entry,
    Series,
    circle,
    entry,
    inches,
    rounded,
    stated,
)

# Modulus and expansion, from appendix B of California's General Order 64-A.
_STRAND = {"modulus": "21000 ksi", "expansion": "6.7e-6 /F"}
_SOLID = {
    "steel": {"modulus": "29000 ksi", "expansion": "6.7e-6 /F"},
    "copper": {"modulus": "16800 ksi", "expansion": "9.6e-6 /F"},
}

_GRADES = ("EHS", "HS", "Siemens-Martin")
# Diameter in inches, wire in mm, lb per 1,000 ft, least breaking strength in kN by grade.
_GUY_STRANDS = (
    ("1/8", 1.04, 32, 8.140, 5.916, 4.048),
    ("5/32", 1.32, 51, 13.078, 9.519, 6.539),
    ("3/16", 1.57, 73, 17.748, 12.677, 8.452),
    ("7/32", 1.83, 98, 24.020, 17.126, 11.387),
    ("1/4", 2.03, 121, 29.581, 21.129, 14.012),
    ("9/32", 2.36, 164, 39.812, 28.469, 18.905),
    ("5/16", 2.64, 205, 49.820, 35.586, 23.798),
)
# Gauge, diameter in inches, breaking strength in lb, lb/ft.
_GALVANIZED_WIRES = (
    ("14 BWG", 0.083, 297, 0.019),
    ("12 BWG", 0.109, 510, 0.032),
    ("11 BWG", 0.120, 618, 0.039),
    ("10 BWG", 0.134, 774, 0.049),
    ("9 BWG", 0.148, 942, 0.060),
    ("8 BWG", 0.165, 1170, 0.074),
    ("6 BWG", 0.203, 1770, 0.112),
    ("4 BWG", 0.238, 2433, 0.153),
)
_COPPER_WIRES = (
    ("12 AWG", 0.0808, 337, 0.0198),
    ("0.104 in", 0.104, 551, 0.0327),
    ("9 AWG", 0.1144, 661, 0.0396),
    ("0.128 in", 0.128, 820, 0.0496),
    ("0.165 in", 0.165, 1326, 0.0825),
    ("4 AWG", 0.2043, 1970, 0.1264),
)
# Diameter in inches, least tensile strength in ksi.
_MUSIC_WIRES = (
    (0.016, 362),
    (0.020, 350),
    (0.032, 327),
    (0.040, 315),
    (0.048, 306),
    (0.059, 296),
    (0.063, 293),
    (0.080, 282),
    (0.100, 271),
    (0.125, 261),
)


def _strand(size: str, grade: str, wire: float, pounds: float, kn: float, estimated: str) -> Entry:
    return entry(
        f"{size} in 1x7 {grade} guy strand",
        inches(size),
        estimated,
        DENSITIES["steel"],
        weight=rounded(pounds / 1000, "lb/ft"),
        area=rounded(7 * circle(wire), "mm²"),
        breaking_strength=rounded(kn, "kN", 2 if estimated else 5),
        diameter=f"{size} in",
        **_STRAND,
    )


def _larger_strand(size: str) -> Entry:
    largest, wire, pounds, kn, *_ = _GUY_STRANDS[-1]
    scale = inches(size) / inches(largest)
    estimated = "weight area breaking_strength"
    return _strand(size, "EHS", wire * scale, pounds * scale**2, 0.9 * kn * scale**2, estimated)


def _solid(name: str, metal: str, diameter: float, strength: float, weight: float) -> Entry:
    return entry(
        name,
        diameter * INCH,
        "",
        DENSITIES[metal],
        weight=rounded(weight, "lb/ft", 4),
        area=rounded(circle(diameter * INCH), "mm²", 4),
        breaking_strength=rounded(strength, "lb", 4),
        diameter=stated(diameter, "in"),
        **_SOLID[metal],
    )


def series() -> Iterator[Series]:
    for column, grade in enumerate(_GRADES):
        yield Series(
            f"Guy strand, {grade} grade",
            "Guy strand",
            "ASTM A475, as tabled by Anbao, and California's General Order 64-A",
            "Seven galvanized wires. EHS is extra high strength, and HS high strength.",
            "steel wire galvanized galvanised messenger stay",
            [
                _strand(size, grade, wire, pounds, strengths[column], "")
                for size, wire, pounds, *strengths in _GUY_STRANDS
            ],
        )
    yield Series(
        "Guy strand, EHS grade, larger sizes",
        "Guy strand",
        NO_TABLE,
        "Scaled by area from the 5/16 in strand, with a tenth taken off the strength.",
        "steel wire galvanized galvanised messenger stay",
        [_larger_strand(size) for size in ("3/8", "7/16", "1/2")],
    )
    steel = DENSITIES["steel"] * 4.33528e-4  # lb/ft for each square inch
    yield Series(
        "Music wire",
        "Solid wire",
        "Interwire's tensile table; modulus and expansion from California's General Order 64-A",
        "The strength is the least tensile strength times the area, and the weight that of steel.",
        "piano spring steel",
        [
            _solid(f"{d:.3f} in music wire", "steel", d, 1000 * ksi * circle(d), steel * circle(d))
            for d, ksi in _MUSIC_WIRES
        ],
    )
    yield Series(
        "Galvanized steel line wire",
        "Solid wire",
        "California's General Order 95, table 21, and General Order 64-A",
        "Steel grade. Iron wire and soft tie wire are weaker.",
        "galvanised fence gauge",
        [_solid(f"{gauge} galvanized wire", "steel", *row) for gauge, *row in _GALVANIZED_WIRES],
    )
    yield Series(
        "Hard-drawn copper wire",
        "Solid wire",
        "California's General Order 95, tables 17 and 18, and General Order 64-A",
        "Annealed copper, as in house wiring, is much weaker.",
        "antenna aerial gauge",
        [_solid(f"{gauge} hard-drawn copper", "copper", *row) for gauge, *row in _COPPER_WIRES],
    )
