"""A line as a table of heights along it, and as a drawing for CAD."""

from bisect import bisect_left

from sagline.document import Values
from sagline.document.units import LENGTH
from sagline.kinds.line.names import case_title
from sagline.kinds.line.page import answer
from sagline.kinds.line.scene import ground_outline, towers
from sagline.report.dxf import BLACK, BLUE, CYAN, GREEN, RED, Layer
from sagline.report.spacing import spacing_of, stations
from sagline.report.table import Column, Figure, Table

_MOST_HEIGHTS = 100_000
_MOST_ROWS = 5_000
_POINTS_IN_A_SPAN = 64


def csv_table(params: Values) -> tuple[Table, float]:
    """The conductor's elevation in every case, at even stations and at each tower."""
    found = answer(params)
    site = found.site
    cases = [[span.arc() for span in hanging.spans] for hanging in found.hangings()]
    first, last = site.towers[0].x, site.towers[-1].x
    spacing = spacing_of(params, (last - first) / 5, site.units)
    most = min(_MOST_ROWS, _MOST_HEIGHTS // len(cases))
    places = {*stations(first, last, spacing, site.units, most), *(t.x for t in site.towers)}
    titles = ["x", "Ground y", *(f"{case_title(found.solution, n)} y" for n in range(len(cases)))]
    rows = []
    ends = [[arc.end.x for arc in arcs] for arcs in cases]
    for x in sorted(places):
        row = [x, site.ground.level(x) if site.ground else None]
        for arcs, reached in zip(cases, ends, strict=True):
            # Beside a dead end there is only its string.
            is_wire = arcs[0].start.x <= x <= reached[-1]
            row.append(arcs[bisect_left(reached, x)].y_at(x) if is_wire else None)
        rows.append([*map(Figure, row)])
    return Table("heights", "Heights", [Column("", t, LENGTH) for t in titles], rows), spacing


def dxf_layers(params: Values) -> list[Layer]:
    """The profile, with the conductor and its strings on one layer for each case."""
    found = answer(params)
    site, layers = found.site, []
    for case, (spans, _, _) in enumerate(found.hangings()):
        clamps = [span.a for span in spans] + [spans[-1].b]
        lines = [[(p.x, p.y) for p in span.line().outline(_POINTS_IN_A_SPAN)] for span in spans]
        lines += [
            [(tower.x, tower.y), clamp[:2]]
            for tower, clamp in zip(site.towers, clamps, strict=True)
            if tower.length
        ]
        name = f"STATE_{case} {found.solution['states'][case - 1]['name']}" if case else "CABLE"
        layers.append(Layer(name.strip(), RED if case else BLUE, lines))
    poles = [
        [(tower["x"], y) for y in (tower["ground"], tower["y"]) if y is not None]
        for tower in towers(site)
    ]
    ground = ground_outline(site.ground)
    limits = [site.document.values.get("limits", {}), *(state.limits for state in site.states)]
    heights = sorted({each["clearance"] for each in limits if ground and "clearance" in each})
    return [
        *layers,
        Layer("SUPPORTS", BLACK, poles),
        Layer("GROUND", GREEN, [ground] if ground else []),
        Layer("CLEARANCE", CYAN, [[(x, y + height) for x, y in ground] for height in heights]),
    ]
