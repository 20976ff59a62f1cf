"""What the page asks of a structure: its view, working, exports, pasted rows and DXF lines."""

import base64
import csv
import io
import json
from math import cosh, sinh

import ezdxf
import pytest

import sagline
from kinds.structure import forward
from kinds.structure.drawings import cable, node, structure, support
from sagline import SaglineError
from sagline.kinds.structure import cases
from sagline.kinds.structure.template_forms import template
from sagline.page import dispatch, respond

KN = {"force": "kN"}


def test_the_view_draws_a_cable_on_its_catenary():
    nodes = [support("A", 0, 5, 2), support("B", 24, 5, 34)]
    document = structure(
        nodes, [cable("AB", 1, length=60 * sinh(2 / 3))], [{"node": "A", "down": 3}]
    )
    view = dispatch("structure.view", {"document": document})
    (case,) = view["cases"]
    assert len(case["bends"][0]) > 10
    for x, y, z in case["bends"][0]:
        assert z - 2 == pytest.approx(x * 4 / 3, abs=1e-4)
        assert y - 5 == pytest.approx(30 * (cosh((x / 0.6 - 20) / 30) - cosh(2 / 3)), abs=1e-4)
    assert case["forces"] == pytest.approx([30 * cosh(2 / 3)])
    assert case["loads"] == [[0, 0, -3, 0]]


def test_a_drawing_is_given_even_if_it_cannot_be_solved():
    document = structure([node("A", 0, 0), node("B", 3, 1)], [cable("AC", length=4)])
    assert dispatch("structure.drawing", {"document": document})["plane"] == "z"


def test_a_solve_reports_progress():
    shares = []
    assert "value" in respond(
        "structure.view", json.dumps({"document": template("net")}), shares.append
    )
    assert shares and shares == sorted(shares) and shares[0] >= 0 and shares[-1] <= 1


def blocks(parts, kind):
    return [
        b for part in parts for step in part["steps"] for b in step["blocks"] if b["type"] == kind
    ]


@pytest.mark.parametrize("seed", range(24))
def test_every_joint_of_any_structure_is_shown_in_balance(seed):
    document = forward.Built(seed).document()
    for each in document["nodes"][-3:]:
        parts = dispatch("working.steps", {"document": document, "joint": each["name"], "case": 1})[
            "parts"
        ]
        assert f"joint {each['name']}" in parts[0]["title"]
        sums = [line for line in blocks(parts, "line") if line["symbol"]["text"].startswith("ΣF")]
        assert [line["result"]["number"] for line in sums] == ["0"] * 6
        joined = sum(each["name"] in member["nodes"] for member in document["members"])
        assert sum(step["title"].startswith("Member") for step in parts[0]["steps"]) >= min(
            joined, 8
        )


@pytest.mark.parametrize("form", ["lens", "concave"])
def test_the_parabolic_estimate_is_close_for_a_shallow_truss_of_many_panels(form):
    rope = {"weight": 0, "ea": 4e4}
    document = template(
        "truss", KN, form=form, panels=20, sag=1.2, camber=1.8, load=0.1, cable=rope
    )
    parts = dispatch("working.steps", {"document": document})["parts"]
    errors = [float(row[3].replace("−", "-")[:-1]) for row in blocks(parts[1:], "table")[0]["rows"]]
    assert len(errors) == 3 and max(map(abs, errors)) < 1
    document["nodes"][3]["y"] += 0.1
    assert len(dispatch("working.steps", {"document": document})["parts"]) == 1


def test_csv_has_a_row_for_each_member_in_each_case():
    document = template("mast", KN, levels=1)
    text = dispatch("exports.csv", {"document": document})["text"]
    rows = [row for row in csv.reader(io.StringIO(text)) if row[:1] in (["Base case"], ["Wind"])]
    found = sagline.solve(document).solutions[0]
    assert len(rows) == 8
    assert float(rows[5][14]) == pytest.approx(found.states[0].members[1].tension_a)


def read_dxf(text, **params):
    data = base64.b64encode(text.encode()).decode()
    return dispatch("structure.read_dxf", {"data": data, **params})


def test_a_structure_goes_out_to_cad_with_z_up_and_comes_back():
    document = template("mast", KN, levels=2, height=30)
    text = dispatch("exports.dxf", {"document": document})["text"]
    struts = ezdxf.read(io.StringIO(text, None)).modelspace().query('LINE[layer=="STRUTS"]')
    assert max(line.dxf.end.z for line in struts) == pytest.approx(30, abs=0.01)
    back = read_dxf(text)

    def lines(each):
        at = {n["name"]: tuple(round(n[axis], 4) for axis in "xyz") for n in each["nodes"]}
        return sorted((m["type"], sorted(at[name] for name in m["nodes"])) for m in each["members"])

    assert lines(back) == lines(document)
    assert sum(each.get("fixed") == "xyz" for each in back["nodes"]) == 4
    truss = read_dxf(dispatch("exports.dxf", {"document": template("truss", panels=3)})["text"])
    assert sorted(each["fixed"] for each in truss["nodes"]) == ["xyz"] * 2 + ["z"] * 4


def test_lines_from_cad_are_joined_where_their_ends_nearly_meet():
    drawing = ezdxf.new(units=4)
    space = drawing.modelspace()
    space.add_lwpolyline([(0, 0), (3000, -1000), (6000, 0)], dxfattribs={"layer": "Rope"})
    space.add_line((3000.01, -1000), (3000, -4000), dxfattribs={"layer": "S-Struts"})
    space.add_line((6000, 0), (3000, -1000), dxfattribs={"layer": "Rope"})
    space.add_line((0, 900), (6000, 900), dxfattribs={"layer": "Dimensions"})
    file = io.StringIO()
    drawing.write(file)
    rope = {"type": "cable", "cable": {"weight": 1, "ea": 1e5}, "given": {"pretension": 40}}
    found = read_dxf(file.getvalue(), up="y", layers={"Dimensions": None, "Rope": rope})
    assert [(n["x"], n["y"], n.get("fixed")) for n in found["nodes"]] == [
        *((0, 0, "xyz"), (3, -1, None), (6, 0, "xyz"), (3, -4, "xyz"))
    ]
    assert [member["type"] for member in found["members"]] == ["cable", "cable", "strut"]
    assert sagline.solve(structure(found["nodes"], found["members"])).solutions[0].stable
    none = read_dxf(file.getvalue(), layers=dict.fromkeys(("Dimensions", "Rope", "S-Struts")))
    assert (none["members"], len(none["layers"])) == ([], 3)


def pasted(table, text, **params):
    return dispatch("structure.paste", {"table": table, "text": text, **params})


def test_pasted_nodes_follow_their_headings_and_units():
    found = pasted(
        "nodes",
        "Y (ft)\tNode\tx [m]\tSupport\tRemark\r\n10\t007\t1,5\tyes\tleft\r\n-2\tB\t3\t\t\r\n",
    )
    assert found["rows"] == [
        {"name": "007", "x": 1.5, "y": "10 ft", "fixed": "xyz"},
        {"name": "B", "x": 3, "y": "-2 ft"},
    ]
    assert "Remark" in found["notes"][0]
    assert pasted("nodes", "A\t1e999\t1,250")["rows"] == [{"name": "A", "x": "1e999", "y": "1,250"}]
    for text in ("A\t2.400\t1,5", "A\t2,400\t1.5"):
        assert pasted("nodes", text)["rows"] == [{"name": "A", "x": 2400, "y": 1.5}]
    plain = pasted("nodes", "A\t0\t1\t2\tz")
    assert plain["rows"] == [{"name": "A", "x": 0, "y": 1, "z": 2, "fixed": "z"}]


@pytest.mark.parametrize(
    "text",
    [
        "Roof loads\nnode,right,down\n,kN,[kN]\nA,1,2\nTotal,1,2\n",
        "sep=;\nLoads;Forces\nnode;right (kN);down (kN)\n-;-;-\nA;1;2\n",
        "node,right \uff08kN\uff09,down (kN)\nA,\uff11,2\n",
    ],
)
def test_pasted_headings_may_have_a_title_and_a_row_of_units(text):
    assert pasted("loads", text)["rows"] == [{"node": "A", "right": "1 kN", "down": "2 kN"}]


def test_pasted_members_take_what_they_lack_from_another_but_no_strength_of_another_rope():
    like = cable("AB", 2, 1e5, 900, pretension=50)
    rows = pasted("members", "A\tB\nB\tC\t5\t\t70", like=like)["rows"]
    assert rows[0] == like
    assert rows[1] == {
        "type": "cable",
        "nodes": ["B", "C"],
        "cable": {"weight": 5},
        "given": {"pretension": 70},
    }
    rows = pasted("members", "type;from;via;to;EA\nstrut;A;;B;2e5\ncable;A;P > Q;B;\n")["rows"]
    assert rows[0] == {"type": "strut", "nodes": ["A", "B"], "ea": 2e5}
    assert rows[1]["nodes"] == ["A", "P", "Q", "B"]


def test_a_pasted_force_along_y_points_up():
    rows = pasted("loads", "Joint\tFx\tFy (kN)\nA\t1\t-2\nB\t\t3")["rows"]
    assert rows == [{"node": "A", "right": 1, "down": "2 kN"}, {"node": "B", "down": "-3 kN"}]


@pytest.mark.parametrize("text", ["", "type\tfrom\tto\nbeam\tA\tB", "\t".join("123456789") * 3])
def test_rows_that_cannot_be_read_are_refused(text):
    with pytest.raises(SaglineError):
        pasted("members", text)


def test_a_course_asks_for_a_members_tension():
    course = {"inputs": [{"path": "loads.0.down"}], "practice": {"ask": ["members.0.tension_a"]}}
    posed = dispatch(
        "course.pose", {"document": {**template("bridle"), "course": course}, "seed": ""}
    )
    assert [question["name"] for question in posed["questions"]] == [
        "Member 1: tension at its first node"
    ]


def test_a_student_is_told_what_joins_what_and_each_cable_once():
    document = {
        **template("mast", levels=1),
        "course": {"inputs": [{"path": "members.3.cable.weight"}]},
    }
    rows = dispatch("course.pose", {"document": document, "seed": ""})["data"]
    told = {(row["group"], row["label"]): row["text"] for row in rows}
    assert told["Foot", "Held along"] == "xyz"
    assert (told["Member 1", "Kind"], told["Member 1", "Nodes"]) == ("strut", "Foot – Level 1")
    assert told["Member 3", "Cable"] == "as in Member 2"
    assert [group for group, label in told if label == "Breaking strength"] == [
        "Member 2",
        "Member 4",
    ]
    assert told["State 1, load 1", "Node"] == "Level 1"


def test_states_that_the_work_does_not_reach_are_left_out_and_not_checked(monkeypatch):
    nodes = [support("A", 0, 0), node("C", 5, -2), support("B", 10, 0)]
    members = [cable(ends, 1, length=5.5) for ends in ("AC", "CB")]
    states = [{"loads": [{"node": "C", "down": 10 * n}]} for n in range(1, 21)]
    document = {**structure(nodes, members), "states": states, "limits": {"max_tension": 1e4}}
    whole = sagline.solve(document).solutions[0]
    monkeypatch.setattr(cases, "MOST_WORK", 2_000)
    result = dispatch("structure.view", {"document": document})["result"]
    (cut,), count = result["solutions"], len(result["solutions"][0]["states"])
    assert 0 < count < 20 and cut["states"] == whole.to_dict()["states"][:count]
    assert (whole.verdict.status, cut["verdict"]["status"]) == ("ok", "unchecked")
    assert "search_cut_short" in {each["code"] for each in result["warnings"]}
    monkeypatch.setattr(cases, "MOST_WORK", 1)
    with pytest.raises(SaglineError, match="bound on its work"):
        sagline.solve(document)
