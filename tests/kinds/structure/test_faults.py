"""Structures that are unstable, and those that are refused."""

import random
from math import hypot, sqrt

import pytest

import sagline
from kinds.structure.drawings import cable, node, refusal, structure, strut, support, warned


def mast(load, side=0.0):
    """Held by level springs of 10 each way, so it buckles as a rigid bar under 10 * 5."""
    nodes = [
        support("foot", 0, 0),
        node("top", 0, 5),
        support("X", 500, 5),
        support("Z", 0, 5, 500),
    ]
    springs = [{"type": "spring", "nodes": ["top", end], "stiffness": 10} for end in "XZ"]
    loads = [{"node": "top", "down": load, "right": side}]
    return structure(nodes, [strut(("foot", "top")), *springs], loads)


@pytest.mark.parametrize("side", [0, 1e-7, 0.01])
def test_a_mast_is_stable_up_to_its_critical_load(side):
    under, over = (sagline.solve(mast(load, side)).solutions[0] for load in (49, 52))
    assert (under.stable, under.verdict.status) == (True, "unchecked")
    assert (over.stable, over.verdict.status) == (False, "fails")
    assert over.nodes[1].y == pytest.approx(5, abs=1e-3)
    assert '"top"' in warned(mast(52, side))["unstable"]
    assert "49 N" in warned(mast(49, side))["buckling_not_modelled"]


def test_a_frame_that_folds_up_is_a_mechanism_and_fails():
    nodes = [
        support("A", 0, 0),
        node("B", 0, 3, 0, "z"),
        node("C", 4, 3, 0, "z"),
        support("D", 4, 0),
    ]
    members = [strut(ends, ea=1e6) for ends in ("AB", "BC", "CD")]
    document = structure(nodes, members, [{"node": "B", "right": 10, "down": 5}])
    assert sagline.solve(document).solutions[0].verdict.status == "fails"
    assert "member" in warned(document)["mechanism"]


def test_a_node_that_nothing_places_is_named():
    nodes = [support("A", 0, 0), node("idle", 1, -1), support("B", 3, 0)]
    document = structure(nodes, [cable(("A", "idle"), 0, 1e3, length=4), strut(("idle", "B"))])
    document["members"][0]["given"] = {"unstretched_length": 4}
    assert not sagline.solve(document).solutions[0].stable
    assert '"idle"' in warned(document)["mechanism"]
    assert "member 1" in warned(document)["slack"]


@pytest.mark.parametrize(("share", "snaps"), [(0.95, False), (1.05, True)])
def test_a_shallow_arch_that_snaps_through_fails(share, snaps):
    """Von Mises's truss carries at most 2 EA (h / L)^3 / (3 sqrt 3)."""
    limit = 2 * 1e5 * (0.5 / hypot(5, 0.5)) ** 3 / sqrt(27)
    nodes = [support("A", 0, 0), node("T", 5, 0.5, fixed="z"), support("B", 10, 0)]
    struts = [strut("AT", ea=1e5), strut("TB", ea=1e5)]
    document = structure(nodes, struts, [{"node": "T", "down": share * limit}])
    assert (sagline.solve(document).solutions[0].verdict.status == "fails") == snaps
    assert ("snaps through" in warned(document).get("unstable", "")) == snaps


ENDS = [support("A", 0, 0), support("B", 4, 0)]
TIE = cable("AB", 1, 1e4, pretension=50)
DOWN = [{"node": "C", "down": 1}]
FAULTS = {
    "a loose node": (structure([*ENDS, node("C", 1, 1)], [TIE]), "nodes.2", '"C"'),
    "no support": (structure([node("A", 0, 0), node("B", 4, 0)], [TIE]), "nodes.0.fixed", '"A"'),
    "a plane structure free along z": (
        structure([node("A", 0, 0, 0, "xy"), node("B", 4, 0, 0, "xy")], [TIE]),
        "nodes.0.fixed",
        "along z",
    ),
    "no length": (structure([ENDS[0], support("B", 0, 0)], [TIE]), "members.0.nodes", "member 1"),
    "an unknown node": (structure(ENDS, [cable("Ab", length=5)]), "members.0.nodes.1", '"B"'),
    "a load on no node": (structure(ENDS, [TIE], DOWN), "loads.0.node", '"C"'),
    "a name twice": (structure([*ENDS, node("A", 1, 1)], [TIE]), "nodes.2.name", '"A"'),
    "no fact": (structure(ENDS, [cable("AB")]), "members.0.given", "member 1"),
    "two facts": (
        structure(ENDS, [cable("AB", 1, sag=1, length=5)]),
        "members.0.given.length",
        "2",
    ),
    "too little pretension": (
        structure(ENDS, [cable("AB", 1, pretension=3)]),
        "members.0.given.pretension",
        # The least tension of a level catenary is 0.7544 w L.
        "3.018 N",
    ),
    "too short": (structure(ENDS, [cable("AB", 1, length=3)]), "members.0.given", "4 m apart"),
    "rigid and straight under a load": (
        structure([*ENDS, node("C", 2, 0)], [cable(e, length=2) for e in ("AC", "CB")], DOWN),
        "members.",
        "endless",
    ),
    "rigid and too short to meet": (
        structure([*ENDS, node("C", 2, -1)], [cable(e, 1, length=1.9) for e in ("AC", "CB")]),
        "members.",
        "endless",
    ),
    "two sheaves that run together": (
        structure(
            [*ENDS, node("C", 1, -1), node("D", 3, -1)],
            [cable("ACDB", 0, 1e4, length=5)],
            [{"node": name, "down": 1} for name in "CD"],
        ),
        "nodes.2",
        'meets node "D"',
    ),
    "under the ground": (structure(ENDS, [TIE], ground={"y": 1}), "nodes.0.y", "1 m"),
    "wind on rough ground": (
        structure(
            ENDS,
            [cable("AB", 1, length=5)],
            ground={"y": -0.5, "friction": 0.5},
            states=[{"side_load": 0.1}],
        ),
        "states.0",
        "drag",
    ),
    "too many members": (structure(ENDS, [TIE] * 10_001), "members", "10,000"),
    "too many states": (structure(ENDS, [TIE] * 1000, states=[{}] * 101), "states", "100,000"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_named(name):
    document, path, words = FAULTS[name]
    error = refusal(document)
    assert error.path.startswith(path)
    assert words in error.message


def test_densely_joined_nodes_are_refused_before_any_solving():
    chance = random.Random(0)
    nodes = [node(str(n), n, n % 7, n % 11, "" if n else "xyz") for n in range(2500)]
    pairs = [(n, chance.randrange(n)) for n in range(1, 2500) for _ in range(4)]
    members = [strut((str(a), str(b))) for a, b in pairs]
    assert refusal(structure(nodes, members)).code == "too_large"
