"""The reference cases give the same figures in the page's Python as in this one."""

import json

import pytest

import sagline
from web.build.tools import ROOT

CASE_FILES = sorted(ROOT.glob("tests/cases/*.json"))
SOLVE_ALL = """async (text) => JSON.stringify(await Promise.all(JSON.parse(text).map(
    (problem) => sagline.solve(problem).catch(({code, path}) => ({error: {code, path}})))))"""


def natively(problem):
    try:
        return sagline.solve(problem).to_dict()
    except sagline.SaglineError as error:
        return {"error": {"code": error.code, "path": error.path}}


def leaves(data, path=""):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, f"{path}.{key}")
    else:
        yield path, data


@pytest.mark.parametrize("file", CASE_FILES, ids=lambda file: file.stem)
def test_the_same_figures(app, file):
    cases = json.loads(file.read_bytes())
    problems = [case["problem"] for case in cases]
    in_page = json.loads(app.evaluate(SOLVE_ALL, json.dumps(problems)))
    assert any("solutions" in result for result in in_page)
    for case, result in zip(cases, in_page, strict=True):
        # The two Pythons have different maths libraries, which differ in the last bit.
        expected = pytest.approx(dict(leaves(natively(case["problem"]))), rel=1e-9, abs=1e-8)
        assert dict(leaves(result)) == expected, case["name"]
