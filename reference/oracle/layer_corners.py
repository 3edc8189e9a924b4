"""Writes layer_corners.csv: exits at the ends of every parameter's range. Usage: layer_corners.py FOLDER SEED [ROWS]"""

import csv
import math
import random
import sys
from pathlib import Path

import mpmath as mp

from generate_layers import INF, PROBLEM, make


def decades(rng, low, high):
    return float(f"{10 ** rng.uniform(low, high):.4g}")


def problem(rng):
    def wall():
        return rng.choice((0, INF, decades(rng, -8, 8), decades(rng, -8, 8)))

    shape = rng.choice(("interval",) * 6 + ("shell", "shell", "annulus", "ball", "disk"))
    if shape in ("disk", "ball"):
        return shape, 1, 0, decades(rng, -8, 8), 0, 0, 0
    bounded = rng.random() < 0.75
    walls = (wall(), wall() if bounded else 0)
    if shape != "interval":
        return shape, 1 + decades(rng, -3, 3) if bounded else INF, *walls, 0, 0, 0
    drift = rng.choice((0, 1, -1, -1)) * decades(rng, -1, 3)
    sink = (rng.choice((0.5, decades(rng, -5, -0.1))), decades(rng, -8, 8)) if rng.random() < 0.4 else (0, 0)
    return shape, 1 if bounded else INF, *walls, drift, *sink


def probability(layer, start, way):
    """With drift the slowest rate can be e^(-1000), and the transform must be taken nearer to 0 than that."""
    if layer.dim > 1:
        return layer.exit_probability(start, way)
    with mp.workdps(1600):
        return mp.re(layer._exit_transform(layer.solutions(abs(layer.drift) / 2 + mp.mpf(10) ** -520), start, way))


def logarithms(layer, start, t, way):
    """Those of the probability, and of the density and both tails given the way; None if two contours differ."""
    def attempt(fineness):
        with mp.workdps(40 + 6 * fineness + int(abs(layer.drift) * mp.sqrt(t))):
            total = probability(layer, start, way)
            pdf, cdf = (value / total for value in layer.exit_flux(start, t, way, fineness))
            return total, pdf, cdf, 1 - cdf

    for fineness in (7,) if layer.dim == 2 else (7, 13):
        first, second = attempt(fineness), attempt(fineness + 1)
        if all(b > 0 and abs(a - b) < 1e-16 * b for a, b in zip(first, second)) and second[3] > 1e-45:
            return [mp.log(value) for value in second]
    return None


def rows(rng):
    while True:
        row = problem(rng)
        layer, lower, upper, width = make(row)
        gap = decades(rng, -12, -0.3) * width
        places = [lower, lower + gap, lower + width - gap, lower + rng.random() * width]
        start = rng.choice(places + [min(1, row[5] + gap), row[5]] * (row[6] > 0))
        t = width * width * rng.choice((decades(rng, -14, 6), decades(rng, -4, 1)))
        singular = (start, INF) in ((lower, row[2]), (upper, row[3])) or (layer.solid and start == 0)
        if layer.exits() and not singular and abs(row[4]) * math.sqrt(t) < 60:
            way = rng.choice(sorted(layer.exits()))
            if (start - layer.exits()[way]) ** 2 < 2e4 * t:
                if values := logarithms(layer, mp.mpf(start), mp.mpf(t), way):
                    yield *row, start, t, way, *values


if __name__ == "__main__":
    folder, seed, count = (*sys.argv[1:], 99)[:3]
    with Path(folder, "layer_corners.csv").open("w", buffering=1) as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow((*PROBLEM, "start", "t", "exit", "log_probability", "log_pdf", "log_cdf", "log_survival"))
        for _, row in zip(range(int(count)), rows(random.Random(seed))):
            writer.writerow(mp.nstr(v, 22) if isinstance(v, mp.mpf) else "Infinity" if v == INF else v for v in row)
