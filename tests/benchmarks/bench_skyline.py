"""A five-span skyline in Pyodide: its path, its safe load, its studies, and how the cost grows.

Each time is the median of fresh calls of `sagline.solve`. `--native` runs them in this Python.
"""

import statistics
import sys
import time
from bisect import bisect_right
from itertools import pairwise
from math import hypot, sin
from pathlib import Path

import sagline
from sagline.kinds import kind_of
from sagline.kinds.skyline import equilibrium
from sagline.kinds.skyline.door import read_job
from sagline.kinds.skyline.layout.estimate import Estimates
from sagline.kinds.skyline.layout.site import Site

GROUND = [[0, 900], [70, 880], [140, 868], [200, 836], [260, 822], [330, 778], [390, 756]]
GROUND += [[450, 708], [500, 680], [550, 638], [600, 610]]
LIMITS = {"safety_factor": 3, "clearance": 7, "end_zone_b": 50}
STUDIES = ("payload", "standing", "live", "design_table", "constant_tension")


def rough_ground(count):
    points = []
    for step in range(count):
        x = 600 * step / (count - 1)
        piece = min(bisect_right(GROUND, x, key=lambda point: point[0]), len(GROUND) - 1)
        (x0, y0), (x1, y1) = GROUND[piece - 1 : piece + 1]
        points.append(
            [x, y0 + (y1 - y0) * (x - x0) / (x1 - x0) + 0.3 * sin(x) + 0.05 * sin(37 * x)]
        )
    return points


def line(stations=100, terrain=GROUND, **keys):
    return {
        "kind": "skyline",
        "units": {"force": "kN"},
        "terrain": terrain,
        "ends": {"a": {"x": 0, "height": 11}, "b": {"x": 600, "height": 4}},
        "supports": [{"x": x, "height": 13} for x in (140, 260, 390, 500)],
        "cable": {"weight": 0.0232, "ea": 26600, "breaking_strength": 424},
        "given": {"pretension": 110},
        "carriage": {"down": 15, "hold": "haul_line", "haul_line": {"to": "a", "weight": 0.006}},
        "stations": [600 * (step + 0.5) / stations for step in range(stations)],
        **keys,
    }


def estimated(document):
    """The towers, and a function that estimates the kink at the middle of each span."""
    searched = {**document, "given": {}, "find_supports": {}}
    job = read_job(kind_of(searched).read(searched))
    spans = list(pairwise(job.line.towers))
    cubes = sum(hypot(b.x - a.x, b.y - a.y) ** 3 for a, b in spans)
    site = Site(job.line, job.rigged_by, [], 1)
    estimates = Estimates(site, [job.line], lambda chord: cubes - chord**3)
    climb = job.line.rope.weight * (estimates.middle - job.line.towers[0].y)
    [case] = estimates.cases(document["given"]["pretension"] + climb)
    return job.line.towers, lambda: [estimates.kinks(case, *span, (0.5,))[0][0] for span in spans]


def milliseconds(document, runs, clock):
    times = []
    for _ in range(runs):
        start = clock()
        sagline.solve(document)
        times.append(1000 * (clock() - start))
    return statistics.median(times)


def main(native=False):
    """Rows of (what, milliseconds, target in milliseconds or None)."""
    clock = time.process_time if native else time.perf_counter
    rows = [
        ["100 stations", milliseconds(line(), 9, clock), 150],
        ["100 stations and the safe load", milliseconds(line(limits=LIMITS), 7, clock), 1000],
    ]
    for name, counts, build in (
        ("stations", (50, 500, 5000), lambda count: line(count)),
        (
            "terrain points, with the safe load",
            (200, 2000, 20_000, 200_000),
            lambda count: line(terrain=rough_ground(count), limits=LIMITS),
        ),
    ):
        target = None
        for count in counts:
            taken = milliseconds(build(count), 3, clock)
            rows.append([f"{count:,} {name}", taken, target])
            target = 10 * taken
    for study in STUDIES:
        taken = milliseconds(line(limits=LIMITS, studies=[study]), 1, clock)
        rows.append([f'with the study "{study}"', taken, None])
    for name, state in (("frost", {"temperature": -20}), ("wind", {"side_load": 0.015})):
        cable = {"weight": 0.0232, "ea": 26600, "breaking_strength": 424, "expansion": 12e-6}
        document = line(limits=LIMITS, cable=cable, temperature=15, states=[state])
        rows.append([f"with a state of {name}", milliseconds(document, 1, clock), None])
    fast = equilibrium.in_still_air
    equilibrium.in_still_air = lambda *arguments: equilibrium.in_any_air(*arguments[:-1])
    taken = milliseconds(line(limits=LIMITS), 1, clock)
    equilibrium.in_still_air = fast
    rows.append(["the safe load without the fast path", taken, None])
    _, kinks = estimated(line(limits=LIMITS))
    start = clock()
    for _ in range(1000):
        kinks()
    rows.append(["5,000 stations by the search's estimates", 1000 * (clock() - start), None])
    for down in (10, 20, 30, 60):
        document = line(limits=LIMITS, supports=[], given={}, find_supports={})
        document["carriage"]["down"] = down
        taken = milliseconds(document, 1, clock)
        rows.append([f"find supports for {down} kN", taken, 3000 if native else 8000])
    return rows


if __name__ == "__main__":
    if "--native" in sys.argv:
        results = main(native=True)
    else:
        from harness.pyodide import run_in_pyodide

        results = run_in_pyodide(Path(__file__), "main")
    print(f"{'five spans, rolling carriage, heavy haul line':<48}{'ms':>9}{'target':>9}")
    for what, taken, target in results:
        verdict = f"{target:>9.0f}  {'met' if taken < target else 'MISSED'}" if target else ""
        print(f"{what:<48}{taken:>9.1f}{verdict}")
