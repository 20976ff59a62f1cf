"""Overhead conductors: ACSR, AAC and AAAC."""

from collections.abc import Iterator
from math import sqrt

from sagline.document.catalogue import conductor_tables as tables
from sagline.document.catalogue.series import (
    DENSITIES,
    INCH,
    NO_TABLE,
    Entry,
    Series,
    circle,
    entry,
    rounded,
    stated,
)
from sagline.document.units import as_typed, show_number

FAMILY = "Conductor"
_KCMIL = 0.506707  # mm²
# kg/km for each mm², with what the lay of the wires adds.
_ALUMINIUM_MASS, _STEEL_MASS = 2.76, 7.82
# kN for each mm², chosen to fall a little short of the rated conductors in these tables.
_STRENGTHS = {"AAC": 0.150, "AAAC": 0.285, "steel": 1.13}
# Final modulus in GPa by the number of wires, from EN 50182's table of AL1.
_MODULI = {7: 60, 19: 57, 37: 57, 61: 55, 91: 55}
_RULE = "A modulus or expansion that is an estimate is that of the two metals, by their areas."
_ALL = "weight area breaking_strength diameter modulus expansion"


def _density(area: float, steel: float) -> float:
    return (DENSITIES["aluminium"] * (area - steel) + DENSITIES["steel"] * steel) / area


def _listed(name: str, *row: float) -> Entry:
    area, steel, diameter, mass, strength, modulus, expansion = row
    return entry(
        name,
        diameter,
        "",
        _density(area, steel),
        weight=stated(mass, "kg/km"),
        ea=f"{show_number(area * modulus)} kN",
        area=stated(area, "mm²"),
        breaking_strength=stated(strength, "kN"),
        diameter=stated(diameter, "mm"),
        expansion=f"{as_typed(expansion)}e-6 /K",
    )


def _composite(
    name: str, size: float, estimated: str, aluminium: float, steel: float, **listed: str
) -> Entry:
    """From its metals' areas, where no figure is `listed`.

    E = Σ Ei Ai / A and alpha = Σ alpha_i Ei Ai / Σ Ei Ai, with 55 and 190 GPa, 23 and 11.5e-6 /K.
    """
    area, stiffness = aluminium + steel, 55 * aluminium + 190 * steel
    expansion = (23 * 55 * aluminium + 11.5 * 190 * steel) / stiffness
    worked_out = {
        "weight": rounded(_ALUMINIUM_MASS * aluminium + _STEEL_MASS * steel, "kg/km", 4),
        "modulus": rounded(stiffness / area, "GPa"),
        "area": rounded(area, "mm²", 4),
        "breaking_strength": rounded(
            _STRENGTHS["AAC"] * aluminium + _STRENGTHS["steel"] * steel, "kN"
        ),
        "diameter": stated(size, "mm"),
        "expansion": f"{as_typed(round(expansion, 1))}e-6 /K",
    }
    return entry(name, size, estimated, _density(area, steel), **worked_out | listed)


def _homogeneous(
    name: str, estimated: str, wires: int, wire: float, mass: float, kn: float
) -> Entry:
    diameter = wire * sqrt((4 * wires - 1) / 3)  # n layers hold 3n(n + 1) + 1 wires
    return entry(
        name,
        diameter,
        estimated,
        DENSITIES["aluminium"],
        weight=stated(mass, "kg/km"),
        modulus=f"{_MODULI[wires]} GPa",
        area=rounded(wires * circle(wire), "mm²", 4),
        breaking_strength=stated(kn, "kN"),
        diameter=rounded(diameter, "mm", 4),
        expansion="23e-6 /K",
    )


def _series(kind: str, sizes: str, source: str, note: str, entries: list[Entry]) -> Series:
    words = "overhead power line aluminium aluminum"
    return Series(f"{kind} conductors, {sizes}", FAMILY, source, note, words, entries)


def _steel_reinforced() -> Iterator[Series]:
    for sizes, source, rows in (
        (
            "common sizes",
            "EN 50182 sizes from the ohmly package; Drake from OTLS SpanAnalyzer",
            tables.ACSR_FIRST,
        ),
        ("EN sizes of Spain", "EN 50182 sizes from the ohmly package", tables.ACSR_SPAIN),
        ("EN sizes of Germany", "EN 50182:2001, table F.19", tables.ACSR_GERMANY),
    ):
        note = "EA is the listed modulus times the whole cross-section."
        yield _series("ACSR", sizes, source, note, [_listed(*row) for row in rows])
    yield _series(
        "ACSR",
        "American sizes",
        "California's General Order 95, table 23",
        f"These ratings are old, and differ from today's by a few percent. {_RULE}",
        [
            _composite(
                f"{name} {stranding} ACSR",
                diameter * INCH,
                "modulus expansion",
                kcmil * _KCMIL,
                area * INCH**2 - kcmil * _KCMIL,
                weight=stated(weight, "lb/ft"),
                breaking_strength=f"{strength} lb",
                diameter=stated(diameter, "in"),
            )
            for name, stranding, kcmil, diameter, area, strength, weight in tables.ACSR_RATED
        ],
    )
    yield _series(
        "ACSR",
        "more American sizes",
        "Diameter and weight from Southwire's data sheet, as tabled in TemporalInstanton.jl",
        f"The area is worked out from the weight, and the strength from the area. {_RULE}",
        [
            _composite(
                f"{name} {stranding} ACSR",
                diameter * INCH,
                "area breaking_strength modulus expansion",
                aluminium * 1.48816 / _ALUMINIUM_MASS,
                steel * 1.48816 / _STEEL_MASS,
                weight=stated((aluminium + steel) / 1000, "lb/ft"),
                diameter=stated(diameter, "in"),
            )
            for name, stranding, diameter, aluminium, steel in tables.ACSR_WEIGHED
        ],
    )
    yield _series(
        "ACSR",
        "estimated from their stranding",
        NO_TABLE,
        "Every figure is worked out from the usual stranding. Check it against your data sheet.",
        [
            _composite(f"{name} {n}/{m} ACSR", diameter, _ALL, n * circle(wire), m * circle(core))
            for name, diameter, n, wire, m, core in tables.ACSR_STRANDED
        ],
    )


def _with_curves() -> Series:
    drake = entry(
        "Drake 26/7 ACSR, with curves",
        1.108 * INCH,
        "",
        _density(468.6, 65.8),
        weight="1.094 lb/ft",
        area="0.7264 in²",
        breaking_strength="31500 lb",
        diameter="1.108 in",
        curves=tables.DRAKE_CURVES,
    )
    note = "For a line or a span. For other conductors, paste the maker's coefficients."
    return _series("ACSR", "with stress-strain curves", "The tests of OTLS Models", note, [drake])


def series() -> Iterator[Series]:
    common, *others = _steel_reinforced()
    yield from (common, _with_curves(), *others)
    for kind, sizes, source, estimated, rows in (
        ("AAC", "EN sizes", "EN 50182:2001, AL1 as used in Austria", "", tables.AAC_EN),
        (
            "AAC",
            "British sizes",
            "BS EN 50182, as tabled by Zar Cable",
            "modulus",
            tables.AAC_BRITISH,
        ),
        (
            "AAC",
            "American sizes",
            "ASTM B231, as tabled by Yifang Cable",
            "modulus",
            tables.AAC_ASTM,
        ),
        (
            "AAAC",
            "American sizes",
            "ASTM B399, as tabled by Yifang Cable",
            "modulus",
            tables.AAAC_ASTM,
        ),
    ):
        note = "The final modulus and the expansion are EN 50182's for AL1 with as many wires."
        entries = [_homogeneous(f"{row[0]} {kind}", estimated, *row[1:]) for row in rows]
        yield _series(kind, sizes, source, note, entries)
    for kind, strandings in (("AAC", tables.AAC_STRANDED), ("AAAC", tables.AAAC_STRANDED)):
        entries = []
        for name, wires, wire in strandings:
            area = wires * circle(wire)
            mass, strength = round(_ALUMINIUM_MASS * area), round(_STRENGTHS[kind] * area, 1)
            entries.append(_homogeneous(f"{name} {kind}", _ALL, wires, wire, mass, strength))
        note = (
            "Every figure is worked out from the usual stranding. Check it against your data sheet."
        )
        yield _series(kind, "estimated from their stranding", NO_TABLE, note, entries)
