"""Values that are read as written, but may not be what was meant."""

import pytest

import sagline
from harness.documents import read_document
from sagline.document.fields import parse_quantity
from sagline.document.paths import value_at
from sagline.document.units import AREA, DENSITY, PRESSURE, SPEED, Units
from sagline.kinds import KINDS, kind_named
from sagline.page import dispatch

KN = {"length": "m", "force": "kN"}
US = {"length": "ft", "force": "lb", "temperature": "F"}


def span(units, state=None, **cable):
    cable = {"weight": "1 kg/m", "diameter": "20 mm", **cable}
    return {
        "units": units,
        "span": 100,
        "cable": cable,
        "given": {"sag": 2},
        "states": [state or {}],
    }


@pytest.mark.parametrize(
    ("document", "path", "meant"),
    [
        (span(KN, diameter=22), "cable.diameter", "22 mm"),
        (span(KN, diameter="22"), "cable.diameter", "22 mm"),
        (span(US, diameter=0.75), "cable.diameter", "0.75 in"),
        (span(US, diameter=0.125, weight=0.029), "cable.diameter", "0.125 in"),
        (span(KN, weight=1.67), "cable.weight", "1.67 kg/m"),
        (span({}, ea=20_000, breaking_strength="279 kN"), "cable.ea", "20000 kN"),
        (span(KN, ea="20 MN", breaking_strength=279e3), "cable.breaking_strength", "279000 kg"),
        (span(KN, breaking_strength=18_000), "cable.breaking_strength", "18000 kg"),
        (
            span({**US, "force": "kip"}, breaking_strength=40_000),
            "cable.breaking_strength",
            "40000 lb",
        ),
        (span(KN, modulus=70, area="240 mm2"), "cable.modulus", "70 GPa"),
        (span(US, modulus=9e6, area="1 in2"), "cable.modulus", "9000000 psi"),
        (span(KN, modulus="70 GPa", area=240), "cable.area", "240 mm²"),
        (span(US, {"ice_thickness": 0.5}), "states.0.ice_thickness", "0.5 in"),
        (span(US, {"ice_thickness": 0.25}), "states.0.ice_thickness", "0.25 in"),
        (span(US, {"wind_speed": 90}), "states.0.wind_speed", "90 mph"),
        (span(KN, {"wind_speed": 90}), "states.0.wind_speed", "90 km/h"),
        (span(KN, {"wind_pressure": 380}), "states.0.wind_pressure", "380 Pa"),
        (span({}, {"wind_pressure": 0.5}), "states.0.wind_pressure", "0.5 kPa"),
        (span({"length": "ft"}, {"temperature": 120}), "states.0.temperature", "120 °F"),
        (span({"temperature": "K"}, {"temperature": 15}), "states.0.temperature", "15 °C"),
        (span(KN, {"temperature": 288}), "states.0.temperature", "288 K"),
        (
            span(KN, {"limits": {"percent_of_strength": 0.25}}, breaking_strength=200),
            "states.0.limits.percent_of_strength",
            "25%",
        ),
    ],
)
def test_an_unlikely_number_keeps_its_meaning_and_names_the_likely_unit(document, path, meant):
    read = read_document(document)
    assert value_at(read.values, path) == float(value_at(document, path))
    ((code, message, place),) = (warning.values() for warning in read.warnings)
    assert (code, place) == ("unlikely_value", path)
    assert f'write "{meant}"' in message


@pytest.mark.parametrize(
    "document",
    [
        span(KN, {"ice_thickness": 0.012, "wind_speed": 35, "temperature": 80}, diameter=0.02),
        span(US, {"ice_thickness": 0.0417, "wind_pressure": 8, "temperature": 212}, diameter=0.07),
        span(US, {"ice_thickness": "0.5 ft", "wind_speed": "90 ft/s"}, diameter="1 ft"),
        span(KN, {"wind_speed": 0, "ice_thickness": 0}),
        span(KN, weight="23 g/m", diameter="6 mm", breaking_strength=43),  # HMPE, at 190 km
        span(KN, weight=41, diameter=0.82),  # a suspension bridge's main cable
        span(US, weight=0.3, diameter=0.0104),  # lamps on a thin wire
    ],
)
def test_a_likely_number_or_a_stated_unit_is_not_doubted(document):
    assert not read_document(document).warnings


def test_doubts_reach_the_result_and_the_page_once():
    document = {**span(US), "given": {"angle_b": "15 Grad"}, "states": [{"wind_speed": 90}] * 30}
    skyline = {**span(KN, diameter=22), "kind": "skyline", "carriage": {"down": 1}}
    del skyline["states"]
    for data, method, codes in (
        (document, "span.view", ["ambiguous_unit", "unlikely_value"]),
        (skyline, "skyline.view", ["unlikely_value"]),
    ):
        for result in (
            sagline.solve(data).to_dict(),
            dispatch(method, {"document": data})["result"],
        ):
            assert [each["code"] for each in result["warnings"] if "path" in each] == codes


@pytest.mark.parametrize("kind", KINDS)
def test_no_field_is_left_in_a_unit_that_nobody_uses(kind):
    fields = dict(kind_named(kind).schema().quantities(""))
    odd = {path for path, f in fields.items() if f.dimension in (AREA, DENSITY, PRESSURE, SPEED)}
    assert {path for path in odd if not (fields[path].customary or "drag_area" in path)} == set()
    for field in fields.values():
        for unit in (*field.customary.metric, *field.customary.us) if field.customary else ():
            assert parse_quantity(f"1 {unit}", field.dimension, Units()) > 0


def test_a_change_of_units_raises_no_doubt():
    document = span(
        KN, {"wind_speed": 25, "ice_thickness": 0.012, "temperature": 80}, diameter=0.02
    )
    converted = dispatch("inputs.convert", {"document": document, "units": US})["document"]
    read = read_document(converted)
    assert not read.warnings
    assert read.values["states"][0]["wind_speed"] == pytest.approx(25 / 0.3048)


def test_a_sag_of_one_over_a_number_is_a_length_and_is_doubted():
    result = sagline.solve({"span": 100, "cable": {"weight": 10}, "given": {"sag": "1/50"}})
    assert result.solutions[0].sag == pytest.approx(0.02)
    assert any(w.code == "ambiguous_unit" and '"L/50"' in w.message for w in result.warnings)
