"""Usual structures, each drawn from a few parameters. Quantities are in any one set of units.

Each function gives the keys of a document, without its `kind` and `units`.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, dist, radians, sin

from sagline.document import Values
from sagline.document.units import decimals_for, to_digits


def _tidy(number: float, size: float | None = None) -> float:
    """To about eight digits of `size`, which is short enough to edit."""
    return round(number, decimals_for(size or number, 8)) + 0.0


class _Drawing:
    def __init__(self, size: float) -> None:
        self.size = size
        self.nodes: list[Values] = []
        self.members: list[Values] = []

    def node(self, name: str, x: float, y: float, z: float = 0.0, fixed: str = "") -> str:
        place = {axis: _tidy(at, self.size) for axis, at in zip("xyz", (x, y, z), strict=True)}
        self.nodes.append({"name": name, **place, **({"fixed": fixed} if fixed else {})})
        return name

    def cables(self, nodes: Sequence[str], cable: Values, fact: str, value: float) -> None:
        """One between each pair in turn."""
        for ends in pairwise(nodes):
            given = {fact: _tidy(value)}
            self.members.append(
                {"type": "cable", "nodes": list(ends), "cable": dict(cable), "given": given}
            )

    def bar(self, kind: str, a: str, b: str, **keys: float | str) -> None:
        self.members.append({"type": kind, "nodes": [a, b], **keys})

    def document(self, title: str, notes: str, **keys: object) -> Values:
        return {
            "title": title,
            "notes": notes,
            "nodes": self.nodes,
            "members": self.members,
            **keys,
        }


def cable_truss(
    *,
    form: str,
    span: float,
    sag: float,
    camber: float,
    panels: int,
    pretension: float,
    load: float,
    cable: Values,
) -> Values:
    """Two parabolic cables that pull against each other, through struts (lens) or ties (concave).

    `pretension` is the horizontal force H of the sagging cable. The arched one has H sag / camber.
    """
    drawing, is_lens = _Drawing(span), form == "lens"
    # The cables of a concave truss stay a little apart at mid-span.
    depth = 0.0 if is_lens else 1.2 * (sag + camber)
    if is_lens:
        drawing.node("A", 0, 0, fixed="xyz")
        drawing.node("B", span, 0, fixed="xyz")
    chords = []
    for letter, ends, bow in (
        ("T", depth, camber if is_lens else -sag),
        ("L", 0.0, -sag if is_lens else camber),
    ):
        chord = []
        for joint in range(panels + 1):
            share, is_end = joint / panels, joint in (0, panels)
            if is_end and is_lens:
                chord.append("B" if joint else "A")
                continue
            height = ends + 4 * bow * share * (1 - share)
            held = "xyz" if is_end else "z"
            chord.append(drawing.node(f"{letter}{joint}", span * share, height, fixed=held))
        drawing.cables(chord, cable, "horizontal_tension", pretension * sag / abs(bow))
        chords.append(chord[1:-1])
    for top, low in zip(*chords, strict=True):
        if is_lens:
            drawing.bar("strut", top, low, weight=0)
        else:
            drawing.cables((top, low), cable, "pretension", 8 * pretension * sag / (span * panels))
    return drawing.document(
        "Lens-shaped cable truss" if is_lens else "Concave cable truss",
        "Every joint is held across the truss, as by purlins or bracing.",
        loads=[{"node": top, "down": load} for top in chords[0]],
        limits={"safety_factor": 2.5},
    )


def saddle_net(
    *, span: float, sag: float, cables: int, pretension: float, load: float, cable: Values
) -> Values:
    """y = 4 sag (x^2 - z^2) / span^2, where one horizontal force in every cable is in balance."""
    drawing, last = _Drawing(span), cables + 1
    inner = range(1, last)
    for i in range(last + 1):
        for j in range(last + 1):
            x, z = i / last - 0.5, j / last - 0.5
            if i in inner or j in inner:
                held = "" if i in inner and j in inner else "xyz"
                drawing.node(f"{i}/{j}", span * x, 4 * sag * (x * x - z * z), span * z, held)
    for line in inner:
        for names in (
            [f"{k}/{line}" for k in range(last + 1)],
            [f"{line}/{k}" for k in range(last + 1)],
        ):
            drawing.cables(names, cable, "horizontal_tension", pretension)
    return drawing.document(
        "Saddle net",
        "The cables along x sag and carry the load. Those along z arch, and hold the net down.",
        loads=[{"node": f"{i}/{j}", "down": load} for i in inner for j in inner],
        limits={"safety_factor": 2.5},
    )


def guyed_mast(
    *,
    height: float,
    levels: int,
    guys: int,
    radius: float,
    pretension: float,
    mast_weight: float,
    mast_ea: float,
    wind: float,
    cable: Values,
) -> Values:
    """`wind` is a force along z for each unit of the mast's height, shared out to the levels."""
    drawing = _Drawing(height)
    below = drawing.node("Foot", 0, 0, fixed="xyz")
    # The first anchor lies upwind, where one guy of each level takes the most.
    bearings = [radians(360 * guy / guys) for guy in range(guys)]
    anchors = [
        drawing.node(f"Anchor {number}", radius * sin(turn), 0, -radius * cos(turn), "xyz")
        for number, turn in enumerate(bearings, 1)
    ]
    gusts = []
    for level in range(1, levels + 1):
        joint = drawing.node(f"Level {level}", 0, height * level / levels)
        drawing.bar("strut", below, joint, ea=mast_ea, weight=mast_weight)
        for anchor in anchors:
            drawing.cables((anchor, joint), cable, "tension_a", pretension)
        share = 0.5 if level == levels else 1.0
        gusts.append({"node": joint, "side": _tidy(wind * share * height / levels)})
        below = joint
    return drawing.document(
        "Guyed mast",
        "The mast is taken as hinged at its foot and at each level of guys, so its bending is left "
        "out. The wind acts on the mast; add a wind pressure to the state to load the guys too.",
        states=[{"name": "Wind", "loads": gusts}],
        limits={"safety_factor": 2},
    )


def bridle(
    *, legs: int, width: float, drop: float, offset: float, load: float, cable: Values
) -> Values:
    """A load under two legs, or under three or four on a circle. `offset` moves it along x."""
    drawing = _Drawing(width + drop)
    apex = (offset, -drop, 0.0)
    drawing.node("Apex", *apex, fixed="z" if legs == 2 else "")
    for leg in range(legs):
        turn = radians(360 * leg / legs)
        place = (-width / 2 * cos(turn), 0.0, width / 2 * sin(turn))
        name = drawing.node("ABCD"[leg], *place, fixed="xyz")
        drawing.cables((name, "Apex"), cable, "unstretched_length", dist(place, apex))
    return drawing.document(
        "Bridle" if legs == 2 else f"Lift on {legs} legs",
        "Each leg is cut to its drawn length.",
        loads=[{"node": "Apex", "down": load}],
        limits={"safety_factor": 5},
    )


def signal_span(
    *,
    span: float,
    height: float,
    sag: float,
    signals: int,
    signal_weight: float,
    signal_height: float,
    wind: float,
    clearance: float,
    cable: Values,
) -> Values:
    """A span wire drawn in the shape of its loads, y = M / H, with signals that swing below it."""
    drawing = _Drawing(span)
    places = [span * number / (signals + 1) for number in range(1, signals + 1)]

    def moment(x: float) -> float:
        """Of a simple beam under the same loads."""
        own: float = cable["weight"] * x * (span - x) / 2
        return own + sum(signal_weight * min(x, at) * (1 - max(x, at) / span) for at in places)

    tension = max(map(moment, places)) / sag
    wire, gusts = [drawing.node("Pole A", 0, height, fixed="xyz")], []
    for number, x in enumerate(places, 1):
        y = height - moment(x) / tension
        wire.append(drawing.node(f"Hanger {number}", x, y))
        ends = wire[-1], drawing.node(f"Signal {number}", x, y - signal_height)
        drawing.bar("strut", *ends, weight=_tidy(signal_weight / signal_height))
        gusts += [{"node": end, "side": _tidy(wind / 2)} for end in ends]
    wire.append(drawing.node("Pole B", span, height, fixed="xyz"))
    drawing.cables(wire, cable, "horizontal_tension", tension)
    return drawing.document(
        "Traffic-signal span",
        "Each signal is a rigid bar that swings from the wire. The poles do not bend.",
        ground={"y": 0},
        states=[{"name": "Wind", "loads": gusts}],
        limits={"safety_factor": 2.5, "clearance": clearance},
    )


def spread_mooring(
    *,
    depth: float,
    length: float,
    beam: float,
    lines: int,
    radius: float,
    pretension: float,
    buoyancy: float,
    surge: float,
    sway: float,
    cable: Values,
) -> Values:
    """A hull that floats at y = 0, with `lines` from each corner to anchors `radius` from it.

    `buoyancy` is in percent of the line's weight: 13 for steel in sea water.
    """
    cable = {**cable, "buoyancy": _tidy(cable["weight"] * buoyancy / 100)}
    drawing, corners = _Drawing(radius), []
    for name, along, across in (
        ("Bow port", 1, -1),
        ("Bow starboard", 1, 1),
        ("Stern starboard", -1, 1),
        ("Stern port", -1, -1),
    ):
        x, z = along * length / 2, across * beam / 2
        corners.append(drawing.node(name, x, 0, z, "y"))
        for line in range(lines):
            turn = radians(45 + 15 * (line - (lines - 1) / 2))
            at = x + along * radius * cos(turn), -depth, z + across * radius * sin(turn)
            anchor = drawing.node(f"Anchor {len(drawing.members) + 1}", *at, "xyz")
            drawing.cables((anchor, name), cable, "pretension", pretension)
    stiffness = to_digits(1e5 * pretension / depth, 1)
    for a, b in (*pairwise([*corners, corners[0]]), corners[::2]):
        drawing.bar("spring", a, b, stiffness=stiffness, name="Hull")
    storm = [{"node": name, "right": surge / 4, "side": sway / 4} for name in corners]
    return drawing.document(
        "Spread mooring",
        "Stiff springs stand for the hull, which keeps "
        "its draught. The storm is a steady force, with no waves.",
        ground={"y": -depth, "friction": 1},
        states=[{"name": "Storm", "loads": storm}],
        limits={"safety_factor": 2},
    )
