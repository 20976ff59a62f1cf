"""Practice questions. The cable is a parabola, so H = wL²/8h and V = wL/2 give every answer."""

from math import hypot

import pytest

import sagline
from sagline import SaglineError
from sagline.course.variants import fnv1a, splitmix64
from sagline.page import dispatch

BRIDGE = {
    "units": {"length": "ft", "force": "lb"},
    "span": 200,
    "cable": {"weight": 0, "breaking_strength": 150_000},
    "loads": [{"type": "distributed", "down": 150}],
    "given": {"sag": 20},
}
H, V = 37_500, 15_000
VARY = [
    {"path": "span", "min": 80, "max": 120, "step": 5},
    {"path": "given.sag", "min": 5, "max": 15, "step": 0.5},
]
TWO_SHAPES = {"span": 100, "cable": {"weight": 10}, "given": {"max_tension": 1000}}


def pose(document, seed="", **practice):
    course = {"practice": practice}
    return dispatch("course.pose", {"document": {**document, "course": course}, "seed": seed})


def ask(method, document, **params):
    result = sagline.solve(document).to_dict()
    return dispatch(
        method, {"document": document, "result": result, "tolerance_percent": 2, **params}
    )


def verdict(key, answer, document=BRIDGE):
    return ask("course.check", document, key=key, answer=answer)["verdict"]


def test_the_generator_is_the_published_one():
    assert fnv1a(b"a") == 0xAF63DC4C8601EC8C
    assert fnv1a(b"foobar") == 0x85944171F73967E8
    # From java.util.SplittableRandom(1234567).
    expected = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    assert [splitmix64(1234567, index) for index in range(3)] == expected


@pytest.mark.parametrize(
    ("seed", "span", "sag"),
    [
        ("20260017", 90, 12.5),
        ("Group 4", 80, 11.5),
        ("  GROUP   4 ", 80, 11.5),
        ("M\u00fcller", 80, 12.5),
        ("Mu\u0308ller", 80, 12.5),
        ("", 80, 13),
    ],
)
def test_a_seed_gives_the_same_numbers_in_every_release(seed, span, sag):
    """The numbers come from the same recipe written in Java. They must never change."""
    document = pose(BRIDGE, seed, vary=VARY)["document"]
    assert (document["span"], document["given"]["sag"]) == (span, sag)


def test_a_class_covers_the_range_on_its_steps():
    drawn = [pose(BRIDGE, f"student {n}", vary=VARY)["document"] for n in range(150)]
    assert {document["span"] for document in drawn} == set(range(80, 121, 5))
    # 150 even draws from 189 pairs give 104 different ones on average.
    assert len({(document["span"], document["given"]["sag"]) for document in drawn}) > 90


def test_numbers_with_no_solution_are_drawn_again():
    cable = {"span": 100, "cable": {"weight": 10}, "given": {"length": 110}}
    vary = [{"path": "given.length", "min": 80, "max": 110, "step": 2}]
    lengths = {pose(cable, str(n), vary=vary)["document"]["given"]["length"] for n in range(60)}
    assert lengths == {102, 104, 106, 108, 110}
    with pytest.raises(SaglineError, match="Narrow the ranges") as caught:
        pose(cable, vary=[{"path": "given.length", "min": 10, "max": 90}])
    assert caught.value.path == "course.practice.vary"


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("37500", "right"),
        ("37.5 kip", "right"),
        ("166,8 kN", "right"),
        ("18 3/4 short ton", "right"),
        ("38250", "right"),
        ("36750", "right"),
        ("38251", "wrong"),
        ("36749", "wrong"),
        ("37500 N", "wrong"),
        ("\u221237500", "wrong_sign"),
    ],
)
def test_an_answer_in_any_unit_is_held_to_the_tolerance(answer, expected):
    assert verdict("horizontal_tension", answer) == expected


@pytest.mark.parametrize("answer", ["", "  ", "37500 ft", "?", "nan", "__import__('os').getcwd()"])
def test_an_unreadable_answer_gets_a_message_and_no_verdict(answer):
    with pytest.raises(SaglineError) as caught:
        verdict("horizontal_tension", answer)
    assert caught.value.code == "invalid_input"
    assert str(H) not in caught.value.message.replace(answer or "-", "")


def test_zero_is_the_right_answer_despite_rounding_noise():
    probed = {**TWO_SHAPES, "probes": [{"x": 50}]}
    assert verdict("probes.0.angle", "0", probed) == "right"
    assert verdict("probes.0.angle", "0.1", probed) == "wrong"


def test_either_of_two_shapes_is_right():
    # T = H + w·sag = 1000 N with H·cosh(500 N / H) = T, whose roots are 848.3 N and 235.1 N.
    verdicts = [verdict("sag", answer, TWO_SHAPES) for answer in ("15.17", "76.49", "45")]
    assert verdicts == ["right", "right", "wrong"]


def test_results_that_would_give_the_answer_away_are_hidden_too():
    shown = ask("course.unasked", BRIDGE, solution=0, keys=["max_tension"])
    assert {result["key"] for result in shown} == {
        *("horizontal_tension", "sag", "length", "angle_a", "angle_b")
    }
    assert verdict("max_tension", str(hypot(H, V))) == "right"


def test_an_unknown_is_not_given_in_the_data():
    unknown = {**BRIDGE, "span": "?", "given": {"sag": "240 in", "horizontal_tension": H}}
    data = {row["path"]: row["text"] for row in pose(unknown, ask=["span"])["data"]}
    assert data["span"] == "unknown"
    assert data["given.sag"] == "240 in"
    assert data["loads.0.down"] == "150 lb/ft"
    assert verdict("span", "60.96 m", unknown) == "right"


def test_a_skyline_is_asked_about():
    skyline = {
        "kind": "skyline",
        "span": 80,
        "cable": {"weight": 0.001},
        "given": {"length": 100},
        "carriage": {"down": 6000, "hold": "clamp"},
        "stations": [40],
    }
    # At mid-span the all but weightless rope makes two 3-4-5 triangles.
    posed = pose(skyline, ask=["path.0.max_tension"])
    assert posed["questions"][0]["name"] == "Station 1: greatest tension"
    assert {"label": "Held by", "text": "a clamp"}.items() <= posed["data"][-1].items()
    assert verdict("path.0.max_tension", "5 kN", skyline) == "right"
    assert verdict("path.0.y", "-30", skyline) == "right"


def test_a_line_in_weather_is_asked_about():
    line = {
        "span": 100,
        "cable": {"weight": 4},
        "given": {"sag": 2},
        "states": [{"name": "Gale", "side_load": 3}],
    }
    # A cable that cannot stretch swings whole into the plane of its load.
    assert pose(line, ask=["states.0.swing_angle"])["questions"][0]["name"] == "Gale: swing angle"
    assert verdict("states.0.swing_angle", "0.6435 rad", line) == "right"
    assert verdict("states.0.sag", "160 cm", line) == "right"
