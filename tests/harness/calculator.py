"""A student's calculator for a printed working. It shares no code with the working itself."""

import math
import re

KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "sinh", "cosh", "pi")},
    "coth": lambda x: math.cosh(x) / math.sinh(x),
    "arsinh": math.asinh,
    "arcosh": math.acosh,
    "sin": lambda x: math.sin(x * math.pi / 180),
    "cos": lambda x: math.cos(x * math.pi / 180),
    "tan": lambda x: math.tan(x * math.pi / 180),
    "arctan": lambda x: math.atan(x) * 180 / math.pi,
    "ln": math.log,
    "max": max,
    "min": min,
}
_TEXT = {"−": "-", "×": "*", "√": "sqrt", "²": "**2", "³": "**3", "⁴": "**4", "°": "", "π": "pi"}

#: Steps that only prepare a number, for which a book has no figure.


def calculate(text, memory=None):
    """The value of a printed substitution."""
    for sign, typed in _TEXT.items():
        text = text.replace(sign, typed)
    return eval(text, {"__builtins__": {}}, KEYS | (memory or {}))


def calculate_tex(pieces, memory=None):
    """The value of what a typeset substitution shows."""
    tex = " ".join(pieces).replace("{}", "").replace(r"\left", "").replace(r"\right", "")
    tex = re.sub(r"_\{(?:\\mathrm\{(\w+)\}|(\w+))\}", lambda m: f"_{m[1] or m[2]}", tex)
    tex = re.sub(r"\\operatorname\{(\w+)\}", r"\1", tex)
    tex = tex.replace(r"\times", "*").replace(r"\sqrt", "sqrt").replace("^", "**")
    # The last fraction holds no other.
    while (start := tex.rfind(r"\dfrac")) >= 0:
        middle = _group_end(tex, start + len(r"\dfrac"))
        end = _group_end(tex, middle)
        tex = f"{tex[:start]}({tex[start + 6 : middle]}/{tex[middle:end]}){tex[end:]}"
    return calculate(tex.replace("{", "(").replace("}", ")"), memory)


def _group_end(tex, start):
    depth = 0
    for index in range(start, len(tex)):
        depth += {"{": 1, "}": -1}.get(tex[index], 0)
        if depth == 0:
            return index + 1
    raise AssertionError(f"unbalanced: {tex}")


def last_place(number, digits):
    place = 10 ** (math.floor(math.log10(abs(number))) + 1 - digits)
    return place if abs(number) >= 1e12 else min(place, 1)


def blocks_of(parts):
    return [block for part in parts for step in part["steps"] for block in step["blocks"]]


def printed(parts, symbol):
    """The last result that is printed for a symbol."""
    lines = [b for b in blocks_of(parts) if b["type"] == "line" and "result" in b]
    return calculate([b for b in lines if b["symbol"]["text"] == symbol][-1]["result"]["number"])


def check_working(parts, solution, digits=5):
    """Every substitution gives its result, and every result is the solver's."""
    sizes = solution.get("worst", solution)
    length = solution["unstretched_length"]
    force = max([sizes["max_tension"], *(s["max_tension"] for s in solution.get("states", ()))])
    keys = set()
    for part in parts:
        for step in part["steps"]:
            _check_newton(step["blocks"], digits)
            check_figures(step)
        for line in blocks_of([part]):
            if line["type"] == "line" and "result" in line:
                _check_line(line, digits, max(length, force, length * force, 90))
            if "key" in line:
                keys.add(line["key"])
                _check_key(line, solution, digits, max(length, force, 90))
        closing = part["steps"][-1]
        assert closing["title"] == "Sums of forces and moments"
        sums = [b for b in closing["blocks"] if b.get("symbol", {}).get("text", "")[:1] == "Σ"]
        assert len(sums) >= 3
        assert all(line["result"]["number"] == "0" for line in sums), sums
    return keys


def check_figures(step):
    """A step that works something out has a figure. Gives the count of its free bodies."""
    title, blocks = step["title"], step["blocks"]
    figures = [block for block in blocks if block["type"] == "diagram"]
    bodies = [figure for figure in figures if not figure["sketch"]]
    assert figures or not any(block["type"] in ("line", "equation") for block in blocks), title
    sums = [block.get("name") or block.get("symbol") or {"text": ""} for block in blocks]
    is_balanced = any(each["text"].startswith(("ΣF", "ΣM")) for each in sums)
    is_loaded = bodies or not is_balanced or not _has_forces(blocks)
    assert is_loaded, title
    # A bar's two pulls, and a weightless segment's, need no equation.
    assert is_balanced or all(len(body["forces"]) in (2, 4) for body in bodies), title
    for body in bodies:
        forces = [(f["at"], [f["amount"] * n for n in f["toward"]]) for f in body["forces"]]
        size = max(math.hypot(*force) for _, force in forces)
        reach = max(math.hypot(*at) for at, _ in forces)
        for axis in (0, 1):
            assert abs(sum(force[axis] for _, force in forces)) <= 1e-7 * size, (title, body)
        turn = sum(x * fy - y * fx for (x, y), (fx, fy) in forces)
        assert abs(turn) <= 1e-7 * size * reach, (title, body)
    return len(bodies)


def _has_forces(blocks):
    return any("forms" in block or "substitution" in block for block in blocks)


def _check_line(line, digits, scale):
    result = calculate(line["result"]["number"])
    assert calculate_tex([line["result"]["tex"]]) == result or "e" in line["result"]["number"]
    if "substitution" not in line:
        return
    text = line["substitution"]["text"]
    for value in (calculate(text), calculate_tex(line["substitution"]["tex"])):
        if result:
            assert abs(value - result) <= 0.501 * last_place(result, digits), (line, value)
        elif line["result"]["rough"]:
            uncancelled = abs(calculate(text.replace("−", "+")))
            assert abs(value) <= max(uncancelled, scale) * 10 ** (1 - digits), (line, value)
        else:
            assert abs(value) <= 1e-10 * scale, (line, value)


def _check_key(line, solution, digits, scale):
    solved = solution
    for name in line["key"].split("."):
        solved = solved[int(name) if name.isdigit() else name]
    result = calculate(line["result"]["number"])
    allowed = 0.51 * last_place(result, digits) if result else 0
    assert abs(result - solved) <= allowed + 1e-9 * min(
        scale, abs(solved) * 100 if result else scale
    ), (line, solved)


def _check_newton(blocks, digits):
    tables = [b for b in blocks if b["type"] == "table" and b["caption"] == "Newton's method"]
    if not tables:
        return
    equations = [b for b in blocks if b["type"] == "line" and "result" not in b][:-1]
    names = [column["symbol"]["text"] for column in tables[0]["columns"]]

    def worked(trial):
        memory = {names[0]: trial}
        for line in equations:
            form = line.get("substitution") or line["formula"]
            text = form["text"] if "substitution" in line else _with_signs(form["text"])
            memory[line["symbol"]["text"]] = calculate(text, memory)
            if "substitution" in line:
                typeset = calculate_tex(form["tex"], memory)
                assert math.isclose(typeset, memory[line["symbol"]["text"]], abs_tol=1e-7), line
        return memory

    rows = [dict(zip(names, map(calculate, row), strict=True)) for row in tables[0]["rows"]]
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        trial, better = row[names[0]], row[names[-1]]
        memory, place = worked(trial), last_place(better, digits + 1)
        assert abs(memory["f"] - row["f"]) <= 10**-digits * abs(row["f"]) + abs(row["f′"]) * place
        for name in names[1:-3]:
            assert math.isclose(memory[name], row[name], rel_tol=10 ** (2 - digits), abs_tol=1e-4)
        # A taut cable needs a wide difference, and a sharply curved f a narrow one.
        slopes = (
            (worked(trial + nudge)["f"] - worked(trial - nudge)["f"]) / (2 * nudge)
            for nudge in (1e-7 * trial, 1e-3 * trial)
        )
        assert any(math.isclose(slope, row["f′"], rel_tol=1e-3) for slope in slopes)
        assert abs(trial - row["f"] / row["f′"] - better) <= 0.501 * place
        assert not following or following[names[0]] == better
    assert abs(better - trial) <= 1.5 * place


def _with_signs(formula):
    """Symbols that stand side by side are multiplied."""
    return re.sub(r"(?<=[\w)²]) (?=[\w(√])", " × ", formula)
