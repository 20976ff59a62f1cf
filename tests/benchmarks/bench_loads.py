"""Loaded spans, natively and in Pyodide, and how time and memory grow with the loads."""

import time
from statistics import median

import sagline


def span(count, kind, given, unknown=False):
    """An inclined elastic cable with `count` loads that total about 1,500 N."""
    loads = []
    for index in range(count):
        place, down = 100 * (index + 0.5) / count, (1000 + 100 * (index % 10)) / count
        if kind in ("distributed", "varying"):
            ends, q = {"from": place - 40 / count, "to": place + 40 / count}, down * count / 80
            rate = q if kind == "distributed" else [q / 2, 3 * q / 2]
            loads.append({"type": "distributed", **ends, "down": rate})
        else:
            loads.append({"type": "point", kind[index % len(kind)]: place, "down": down})
    if unknown:
        loads[count // 2]["down"] = "?"
    cable = {"weight": 10, "ea": 1e7}
    return {"sagline": 1, "span": 100, "rise": 20, "cable": cable, "loads": loads, "given": given}


def problems():
    kinds = {"x": "point loads", "s": "clamped loads", "distributed": "distributed loads"}
    facts = [{"horizontal_tension": 4000}, {"unstretched_length": 105}, {"sag": 10}]
    pairs = [{"sag": 10, "horizontal_tension": 5000}, {"sag": 10, "max_tension": 5000}]
    for kind, words in kinds.items():
        for given in (*facts, {"max_tension": 5000}, *pairs):
            name = f"10 {words}, by {' and '.join(given)}" + (', one "?"' if given in pairs else "")
            yield name, span(10, kind, given, given in pairs)
    for kind, words in kinds.items():
        for count in (20, 200, 2000):
            yield f"{count} {words}, by sag", span(count, kind, {"sag": 10})
    for given in (facts[1], pairs[0]):
        known = f"by {' and '.join(given)}" + (', one "?"' if given in pairs else "")
        for kind, words in {"varying": "varying loads", "xs": "loads, half clamped"}.items():
            yield f"10 {words}, {known}", span(10, kind, given, given in pairs)
        grounded = {**span(10, "x", given, given in pairs), "ground": {"y": -2}}
        yield f"10 point loads, grounded, {known}", grounded


def milliseconds(document):
    """The median time to the result as JSON data, over half a second or five runs."""
    times = []
    while len(times) < 5 or sum(times) < 0.5:
        start = time.perf_counter()
        sagline.solve(document).to_dict()
        times.append(time.perf_counter() - start)
    return 1000 * median(times)


def peak_kilobytes(document):
    import tracemalloc

    tracemalloc.start()
    sagline.solve(document).to_dict()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def main():
    from harness.pyodide import pyodide_running

    print(f"{'':66}{'native ms':>10}{'Pyodide ms':>12}{'peak kB':>9}")
    with pyodide_running(__file__) as in_pyodide:
        for name, document in problems():
            native, browser = milliseconds(document), in_pyodide("milliseconds", document)
            print(
                f"{name:66}{native:10.2f}{browser:12.1f}{peak_kilobytes(document):9.0f}", flush=True
            )


if __name__ == "__main__":
    main()
