"""The balance of a whole cable in wind, with its loads measured along its shape."""

from collections.abc import Iterator
from itertools import pairwise
from math import fsum, hypot

from sagline.document.units import LENGTH, MOMENT
from sagline.engine.in_wind import past_loads
from sagline.engine.loading import Loading
from sagline.engine.model import DistributedLoad, Platform
from sagline.engine.pieces import Piece, Point
from sagline.engine.swept_piece import SweptPiece
from sagline.engine.swung import SwungArc
from sagline.kinds.span.weather.shape import Shape
from sagline.kinds.span.working.forces import along_tapered, is_deck
from sagline.numerics.quadrature import GAUSS, derivative, integral, polynomial
from sagline.report.working.bodies import PLAN, Triple, along, components, draw_in_space
from sagline.report.working.sums import TITLE, along_arc, write_sums
from sagline.report.working.terms import Known, unless_zero
from sagline.report.working.worksheet import Worksheet
from sagline.weather.states import State

#: Three forces, and three moments about the origin.
Resultant = tuple[float, float, float, float, float, float]


def balance_in_wind(worksheet: Worksheet, shape: Shape, state: State) -> None:
    a, b = worksheet.letters.supports
    worksheet.step(
        TITLE,
        "As a check, take the whole cable as a free body in the true axes, with $z$ downwind. "
        f"Moments are about the axes through {a}. The loads are added up along the cable's shape.",
    )
    if shape.line.grounded_length():
        worksheet.say("What the ground bears is taken off the loads.")
    (ax, ay, az), (bx, by, bz) = (
        components(letter, (worksheet.solved(f"reaction_{end}{axis}") for axis in "xyz"))
        for end, letter in (("a", a), ("b", b))
    )
    worksheet.quote(f"reactions at {a}", ax, ay, az)
    worksheet.quote(f"reactions at {b}", bx, by, bz)
    x_a, _, x_b, height = shape.line.chord()
    figures = worksheet.solution["states"][state.number]["loads"]
    parts = [*_own(shape), *_hung(shape, figures), *_borne(shape)]
    sums = [fsum(column) for column in zip(*parts, strict=True)]
    # The sums are about x = 0, and A may have moved from there.
    sums[4] += x_a * sums[2]
    sums[5] -= x_a * sums[1]
    known = components("P", sums[:3])
    known += [Known(f"M_P{axis}", sums[n], MOMENT) for n, axis in enumerate("xyz", 3)]
    worksheet.quote("the cable's weight, the wind and all loads", *known[:3])
    worksheet.quote("their moments", *known[3:])
    _draw(worksheet, shape, [ax, ay, az, bx, by, bz], known)
    loads = list(map(unless_zero, known))
    span = Known("L" if x_b - x_a == shape.piece.problem.span else f"Δx_{a}{b}", x_b - x_a, LENGTH)
    rise = unless_zero(Known("h", height, LENGTH))
    forces = {"x": ax + bx + loads[0], "y": ay + by + loads[1], "z": az + bz + loads[2]}
    moments = {
        "x": bz * rise + loads[3],
        "y": -bz * span + loads[4],
        "z": by * span - bx * rise + loads[5],
    }
    write_sums(worksheet, forces, moments, shape.max_tension(), hypot(x_b - x_a, height))


def _draw(worksheet: Worksheet, shape: Shape, reactions: list[Known], loads: list[Known]) -> None:
    """In elevation and in plan. Each part of the load stands where it gives the loads' moment."""
    line, (px, py, pz, _, about_y, about_z) = shape.line, loads
    a, b = _place(line.start), _place(line.end)
    steps = max(1, 16 // len(line.pieces))
    ends = (p.at(p.extent * n / steps) for p in line.pieces for n in range(1, steps + 1))
    outline = [a, *map(_place, ends)]
    middle = outline[len(outline) // 2]
    pushes = [along("xyz"[n % 3], r, "reaction", (a, b)[n // 3]) for n, r in enumerate(reactions)]
    pushes.append(along("x", px, "load", middle))
    for axis, load, moment in (
        ("y", py, about_z.amount + middle[1] * px.amount),
        ("z", pz, middle[2] * px.amount - about_y.amount),
    ):
        if load.amount:
            x = a[0] + moment / load.amount
            _, y, z = _place(line.at_x(min(max(x, a[0]), b[0])))
            pushes.append(along(axis, load, "load", (x, y, z))._replace(sense=1))
    supports = zip(worksheet.letters.supports, (a, b), strict=True)
    draw_in_space(worksheet, "The whole cable", pushes, PLAN, supports, [outline])


def _resultant(place: Triple, force: Triple) -> Resultant:
    (x, y, z), (fx, fy, fz) = place, force
    return fx, fy, fz, y * fz - z * fy, z * fx - x * fz, x * fy - y * fx


def _place(point: Point) -> Triple:
    return point.x, point.y, point.z


def _own(shape: Shape) -> Iterator[Resultant]:
    """The weight of each piece of cable and the wind on it, at its centre."""
    loading = shape.line.loading
    side: Loading = loading.side or loading
    for piece in shape.line.pieces:
        s, length = piece.start.s, piece.end.s - piece.start.s
        if length and not is_deck(loading, piece):
            x, y, z = (_first_moment(piece, axis) / length for axis in range(3))
            down, _, taper = loading.make_at(s)
            if taper:
                down = 0.0
                weight = along_tapered(loading, piece, lambda _: 1.0)
                at_x = along_tapered(loading, piece, lambda point: point.x) / weight
                at_z = along_tapered(loading, piece, lambda point: point.z) / weight
                yield _resultant((at_x, y, at_z), (0.0, -weight, 0.0))
            force = 0.0, -down * length, side.make_at(s)[0] * length
            yield _resultant((x, y, z), force)


def _borne(shape: Shape) -> Iterator[Resultant]:
    """The push of a smooth bed, which is square to it: under each piece, and under each load."""
    loading, pieces = shape.line.loading, shape.line.pieces
    ground = loading.ground
    if ground is None or loading.side is None:
        return
    slope = ground.slope

    def push(point: Point, load: float) -> Resultant:
        up = load / (1 + slope * slope)
        return _resultant(_place(point), (-slope * up, up, 0.0))

    for piece in pieces:
        if isinstance(piece, SweptPiece):
            rates = derivative(piece.borne)
            for node, share in GAUSS:
                t = node * piece.extent
                yield push(piece.at(t), share * piece.extent * polynomial(rates, t))
        elif piece.kind == "ground":
            length = piece.end.s - piece.start.s
            x, y, z = (_first_moment(piece, axis) / length for axis in range(3))
            yield _resultant((x, y, z), (0.0, loading.weight * length, 0.0))
    for before, after in pairwise(pieces):
        loaded, start = past_loads(loading, loading.side, before)[0], after.start
        if start.y == ground.level(start.x):
            yield push(start, loaded.v - start.v - slope * (loaded.h - start.h))


def _first_moment(piece: Piece, axis: int) -> float:
    """The integral of a coordinate along the unstretched length."""
    if isinstance(piece, SwungArc):
        arc = piece.extent, piece.level, piece.up, piece.tilt.load
        return along_arc(lambda t: _place(piece.at(t))[axis], *arc)
    if isinstance(piece, SweptPiece):
        return piece.unit * integral(lambda t: _place(piece.at(t))[axis], 0.0, piece.extent)

    def behind(t: float) -> float:
        point = piece.at(t)
        return (point.s - piece.start.s) * (point.h, point.v, point.across)[axis] / point.h

    # By parts, since a curve is traced by x.
    run = (piece.end.x - piece.start.x) / piece.extent
    length = piece.end.s - piece.start.s
    return _place(piece.end)[axis] * length - run * integral(behind, 0.0, piece.extent)


def _hung(shape: Shape, figures: list[dict[str, float]]) -> Iterator[Resultant]:
    line = shape.line
    for load, found in zip(shape.equilibrium.problem.loads, figures, strict=True):
        if isinstance(load, DistributedLoad):
            yield from _spread(shape, load, found["to"], found["side"])
        elif isinstance(load, Platform):
            middle = line.at_x((max(load.start, line.start.x) + min(load.end, line.end.x)) / 2)
            yield _resultant(_place(middle), (0.0, -load.down, found["side"]))
        else:
            place = found["x"], found["y"], found["z"]
            yield _resultant(place, (load.right, -load.down, found["side"]))


def _spread(shape: Shape, load: DistributedLoad, end: float, side: float) -> Iterator[Resultant]:
    width = end - load.start
    for piece in shape.line.pieces:
        first, last = max(piece.start.x, load.start), min(piece.end.x, end)
        for node, share in GAUSS if first < last else ():
            x, run = first + (last - first) * node, (last - first) * share
            q = load.down_start + (load.down_end - load.down_start) * (x - load.start) / width
            yield _resultant(
                _place(piece.at(piece.where_x(x))), (0.0, -q * run, side * run / width)
            )
