"""Distances along a line that was surveyed on a map."""

import math
from itertools import accumulate, pairwise

# WGS 84
_EQUATOR_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 0.00669437999014


def along_and_across(east: list[float], north: list[float]) -> tuple[list[float], list[float]]:
    """Each point's distance along the line from the first point to the last, and beside it."""
    run_east, run_north = east[-1] - east[0], north[-1] - north[0]
    length = math.hypot(run_east, run_north)
    to_east, to_north = (run_east / length, run_north / length) if length else (0.0, 0.0)
    offsets = [(e - east[0], n - north[0]) for e, n in zip(east, north, strict=True)]
    return (
        [e * to_east + n * to_north for e, n in offsets],
        [n * to_east - e * to_north for e, n in offsets],
    )


def along_path(east: list[float], north: list[float]) -> list[float]:
    """Each point's distance from the first, by way of all those between."""
    steps = (math.dist(a, b) for a, b in pairwise(zip(east, north, strict=True)))
    return list(accumulate(steps, initial=0.0))


def local_metres(longitude: list[float], latitude: list[float]) -> tuple[list[float], list[float]]:
    """Metres east and north of the first point, by the ellipsoid's radii halfway along."""
    middle = math.radians((latitude[0] + latitude[-1]) / 2)
    bulge = 1 - _ECCENTRICITY_SQUARED * math.sin(middle) ** 2
    parallel = _EQUATOR_RADIUS / math.sqrt(bulge) * math.cos(middle)
    meridian = _EQUATOR_RADIUS * (1 - _ECCENTRICITY_SQUARED) / bulge**1.5
    return (
        [parallel * math.radians(math.remainder(value - longitude[0], 360)) for value in longitude],
        [meridian * math.radians(value - latitude[0]) for value in latitude],
    )
