"""What is checked in each case of a structure."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations
from math import dist, hypot, inf

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH, PERCENT
from sagline.engine.elements.element import Vec
from sagline.engine.statics import turn
from sagline.kinds.structure.cases import Analysis, Case, label
from sagline.kinds.structure.frame import Frame
from sagline.kinds.structure.model import is_anchor
from sagline.kinds.structure.schema import AXES
from sagline.numerics.linear import dot
from sagline.report.checks import Check, at_least, at_most, holds
from sagline.report.left_out import load_not_lifted, no_expansion, no_stretch, no_stretch_to_move
from sagline.report.strength import strength_checks
from sagline.weather.limits import LEAST

#: A strut has fallen over if it turns by more than this many degrees, through unstable positions,
#: or by twice as many about a support at its foot.
FALLEN = 30.0
#: Struts that lean into a load by less than this sine are drawn flat, and are no arch.
_LEAST_ARCH = 0.005


def checks_of(analysis: Analysis, described: Sequence[Values]) -> list[Check]:
    """The gravest first."""
    frame, pairs = analysis.frame, list(zip(analysis.cases, described, strict=True))
    own: Values = frame.document.values.get("limits", {})
    checks = [check for case in analysis.cases for check in _stability(analysis, case)]
    if not checks:
        checks.append(holds("stable", "The equilibrium is stable", True))
    stated: set[str] = set()
    for case, figures in pairs:
        limits = _stricter(own, case.state.limits if case.state else {})
        stated.update(limits)
        checks += _strength(analysis, case, figures, limits)
        checks += _limits(analysis, case, figures, limits)
    if stated:
        checks += _left_out(analysis, stated)
    else:
        message = (
            "No limit is set, so the members' strength is not checked. Enter a least safety factor."
        )
        checks.append(holds("limits", "Limits", None).saying(message))
    case, figures = max(pairs, key=lambda pair: pair[1]["max_compression"] or 0.0)
    compression = figures["max_compression"] or 0.0
    if compression > 1e-9 * (figures["max_tension"] or 0.0):
        members = enumerate(figures["members"])
        number = next(n for n, m in members if m["type"] == "strut" and m["force"] == -compression)
        shown = frame.document.units.show(compression, FORCE)
        message = (
            f"Buckling of struts is not modelled. The greatest compression is {shown}, in "
            f"{where_in(analysis, case, frame.member(number))}: check each strut for buckling."
        )
        key = f"{case.key}max_compression"
        check = at_most("buckling", "Buckling of struts", compression, None, FORCE, result=key)
        checks.append(check.saying(message, "buckling_not_modelled"))
    return checks


def _stricter(own: Values, of_state: Mapping[str, float]) -> Values:
    """A state's limits hold as well as the document's."""
    both = own.keys() & of_state.keys()
    strictest = {key: (max if key in LEAST else min)(own[key], of_state[key]) for key in both}
    return {**own, **of_state, **strictest}


def caveats_of(analysis: Analysis) -> list[str]:
    if all(member.cable for member in analysis.members):
        return []
    return ["The strength of struts and springs is not checked."]


def where_in(analysis: Analysis, case: Case, part: str) -> str:
    return f"{part} in {label(case.state)}" if len(analysis.cases) > 1 else part


def resting_loads(frame: Frame, case: Case) -> list[int]:
    """The nodes whose loads the ground bears."""
    resting = [n for n in case.assembly.layout.free if frame.ground and case.positions[n][1] <= 0]
    return [n for n in resting if case.assembly.loads[n][1] < 0 and not frame.held[n][1]]


def _left_out(analysis: Analysis, limits: set[str]) -> Iterator[Check]:
    """What would let these limits pass too easily."""
    frame, cases = analysis.frame, analysis.cases
    cables = {n: member.cable for n, member in enumerate(analysis.members) if member.cable}
    # A sinker under water is meant to lie on the bed.
    is_dry = not any(cable.buoyancy for cable in cables.values())
    if is_dry and any(resting_loads(frame, case) for case in cases):
        yield load_not_lifted()
    unknown = [n for n, cable in cables.items() if cable.expansion is None]
    if unknown and any(case.state and case.state.warming for case in cases):
        yield no_expansion(frame.member(unknown[0]))
    rigid = [n for n, cable in cables.items() if cable.ea == inf]
    if rigid and limits & {"sag", "clearance"}:
        yield no_stretch(frame.member(rigid[0]))
    if rigid and "movement" in limits:
        yield no_stretch_to_move(frame.member(rigid[0]))


def _stability(analysis: Analysis, case: Case) -> Iterator[Check]:
    frame, found, where = analysis.frame, case.equilibrium, label(case.state)
    failed = holds("stable", f"The equilibrium is stable ({where})", False)
    if found.unstable:
        node, axis = found.unstable[0]
        message = (
            f"In {where}, the equilibrium is unstable: at the least push, {frame.node(node)} moves "
            f"off along {AXES[axis]}. Brace it, raise the pretension, or hold it along that axis."
        )
        yield failed.saying(message, "unstable")
    elif found.running:
        message = (
            f"In {where}, the equilibrium is unstable: at the least push, "
            f"{frame.member(found.running[0])} runs through its sheaves into one deep loop. "
            "Shorten it."
        )
        yield failed.saying(message, "unstable")
    elif found.loose:
        node, axis = found.loose[0]
        message = (
            f"In {where}, the structure is a mechanism: nothing resists a small move of "
            f"{frame.node(node)} along {AXES[axis]}, so its place is not fixed. Add a member or "
            "some pretension, or hold it along that axis."
        )
        yield failed.saying(message, "mechanism")
    turns = [
        (angle, number)
        for number, member in enumerate(analysis.members)
        if not member.cable
        and (angle := turn(case.assembly.elements[number], frame.drawn, case.positions)) > FALLEN
        and (found.has_fallen or (angle > 2 * FALLEN and _stands_on_support(frame, number)))
    ]
    stands = holds("stands", f"It stands as drawn ({where})", False)
    if turns:
        angle, number = max(turns)
        message = (
            f"In {where}, the structure does not stand as drawn, but moves as a mechanism until "
            f"{frame.member(number)} has turned by {round(angle)}°. The figures are those of where "
            "it comes to rest. Brace it, or draw it there."
        )
        yield stands.saying(message, "mechanism")
    elif (snapped := _snapped(analysis, case)) is not None:
        message = (
            f"In {where}, {frame.node(snapped)} snaps through: it is drawn standing on its struts, "
            "and comes to rest hanging from them. Raise it, stiffen them, or lessen the load."
        )
        yield stands.saying(message, "unstable")


def _snapped(analysis: Analysis, case: Case) -> int | None:
    """A node whose load pushes into two struts or more as drawn, and now pulls on them all."""
    frame, now = analysis.frame, case.positions
    ends: dict[int, list[tuple[int, int]]] = {}
    for number, member in enumerate(analysis.members):
        if member.type == "strut":
            for node, other in permutations(frame.joins[number]):
                ends.setdefault(node, []).append((number, other))

    def along(load: Vec, at: Sequence[Vec], node: int, other: int) -> float:
        strut = [p - q for p, q in zip(at[node], at[other], strict=True)]
        return dot(strut, load) / (hypot(*strut) * hypot(*load))

    for node, struts in ends.items():
        load = case.assembly.loads[node] if any(case.assembly.loads[node]) else (0.0, -1.0, 0.0)
        if len(struts) > 1 and all(
            along(load, frame.drawn, node, other) < -_LEAST_ARCH
            and along(load, now, node, other) > 0
            and dist(now[node], now[other]) >= case.assembly.elements[number].section.length
            for number, other in struts
        ):
            return node
    return None


def _stands_on_support(frame: Frame, number: int) -> bool:
    foot, top = sorted(frame.joins[number], key=lambda node: frame.drawn[node][1])
    return frame.held[foot][1] and frame.drawn[top][1] > frame.drawn[foot][1]


def _strength(analysis: Analysis, case: Case, figures: Values, limits: Values) -> Iterator[Check]:
    """Of the cable with the least safety factor, and of the first whose strength is not known."""
    least = limits.get("safety_factor")
    if least is None and (figures["safety_factor"] or inf) >= 1:
        return
    cables = [(n, member.cable) for n, member in enumerate(analysis.members) if member.cable]
    known = [(n, cable.breaking_strength) for n, cable in cables if cable.breaking_strength]
    unknown = [n for n, cable in cables if not cable.breaking_strength]
    frame, members = analysis.frame, figures["members"]
    if known:
        number, strength = max(known, key=lambda each: members[each[0]]["max_tension"] / each[1])
        yield from strength_checks(
            members[number]["max_tension"],
            strength,
            least,
            frame.document.units,
            where=where_in(analysis, case, frame.member(number)),
            result=f"{case.key}members.{number}.safety_factor",
        )
    if least is not None and (unknown or not known):
        yield _no_strength(frame, unknown, at_least("safety_factor", "Safety factor", None, least))


def _no_strength(frame: Frame, unknown: Sequence[int], check: Check) -> Check:
    if not unknown:
        return check.saying("Strength is checked only for cables, and this structure has none.")
    return check.saying(
        f"The strength of {frame.member(unknown[0])} is not checked, since it has no breaking "
        "strength. Enter one for every cable."
    )


def _limits(analysis: Analysis, case: Case, figures: Values, limits: Values) -> Iterator[Check]:
    frame, members = analysis.frame, figures["members"]
    cables = [n for n, member in enumerate(analysis.members) if member.cable] if limits else []

    def words(title: str, part: str) -> str:
        return f"{title} ({where_in(analysis, case, part)})"

    for key, title, dimension in (("max_tension", "Tension", FORCE), ("sag", "Sag", LENGTH)):
        if key in limits and cables:
            _, n = max((members[n][key], n) for n in cables)
            name, result = words(title, frame.member(n)), f"{case.key}members.{n}.{key}"
            yield at_most(key, name, members[n][key], limits[key], dimension, result=result)
        elif key in limits:
            yield at_most(key, title, None, limits[key], dimension)
    if most := limits.get(key := "percent_of_strength"):
        title = "Share of the breaking strength"
        if factor := figures["safety_factor"]:
            n = next(n for n in cables if members[n]["safety_factor"] == factor)
            yield at_most(key, words(title, frame.member(n)), 100 / factor, most, PERCENT)
        unknown = [n for n in cables if "breaking_strength" not in frame.members[n]["cable"]]
        if unknown or not cables:
            yield _no_strength(frame, unknown, at_most(key, title, None, most, PERCENT))
    if most := limits.get("movement"):
        move, n = max((node["move"], n) for n, node in enumerate(figures["nodes"]))
        result = f"{case.key}nodes.{n}.move"
        yield at_most(
            "movement", words("Movement", frame.node(n)), move, most, LENGTH, result=result
        )
    if (least := limits.get("clearance")) and not frame.ground:
        message = "The clearance is not checked, since there is no ground. Enter its height."
        yield at_least("clearance", "Clearance", None, least, LENGTH).saying(message)
    elif least:
        # Guys and posts start on the ground, and are not meant to clear it.
        aloft = [n for n in cables if not any(is_anchor(frame, end) for end in frame.joins[n])]
        heights = [(members[n]["lowest_height"] - frame.origin[1], frame.member(n)) for n in aloft]
        heights += [(case.positions[n][1], frame.node(n)) for n in case.assembly.layout.free]
        height, part = min(heights, default=(None, "no free node"))
        yield at_least("clearance", words("Clearance", part), height, least, LENGTH)
