"""Writes layer_angle_extremes.csv: angles in thin, wide and open layers, late, early and beside absorbing walls.

Usage: layer_angle_extremes.py FOLDER SEED
"""

import csv
import math
import random
import sys
from pathlib import Path

import mpmath as mp

import laws
from generate import exact, near
from layers import Layer

INF = math.inf

# Upper radius, lower and upper wall, start, time and end. The inner radius is 1, but 0 if the upper one is 1.
BY_TRANSFORM = [
    (INF, INF, 0, 1 + 1e-9, 1e6, 1.3),
    (INF, 1e8, 0, 1.0, 30, 1 + 1e-7),
    (INF, 1e-8, 0, 2.0, 1e3, 1.0),
    (INF, 3, 0, 900.0, 2e5, 1.0),
    (1000, INF, INF, 1.5, 3e5, 1.0),
    (1000, 1e-8, 1e-8, 700.0, 1e6, 1000),
    (1000, 1e3, INF, 1.2, 1e5, 1000),
    (1.3, INF, 1e4, 1.3 - 1e-8, 0.2, 1.3 - 1e-9),
    (1.2, 8, INF, 1.05, 0.02, 1.0),
    (1, 0, 1e8, 1 - 1e-9, 0.04, 1),
    (1, 0, 5, 1e-5, 0.3, 2e-5),
    (1, 0, 0.7, 0.9, 3, 1),
    (INF, 40, 0, 1.01, 4e-4, 1.0),
]

BY_SLOWEST_MODE = [
    (1.001, INF, INF, 1.0003, 0.05, 1.0009),
    (1.001, 1e3, INF, 1.0, 2, 1.0005),
    (1.001, 1e-8, 1e8, 1.0002, 0.3, 1.0),
    (1.05, 30, 2, 1.05, 0.1, 1.01),
    (1.2, INF, 0, 1.1, 0.6, 1.2),
]


def slowest_modes(layer, start, t, end):
    """Modes relative to mode 0 from each order's slowest eigenfunction, for a time many times the squared width."""
    nu, width = mp.mpf(layer.dim) / 2 - 1, layer.upper - layer.lower

    def misfit(function, mu, k, r, wall, inward):
        value = function(mu, k * r)
        slope = (mu - nu) / r * value - k * function(mu + 1, k * r)
        return value if wall == INF else (value * wall - inward * slope) / (1 + wall)

    def eigenfunction(mu, k):
        j, y = (misfit(f, mu, k, layer.lower, layer.lower_wall, 1) for f in (mp.besselj, mp.bessely))
        return lambda order, x: y * mp.besselj(order, x) - j * mp.bessely(order, x)

    def secular(mu, k):
        return misfit(eigenfunction(mu, k), mu, k, layer.upper, layer.upper_wall, -1)

    grid = [mp.pi / width * i / 16 for i in range(1, 18)]
    k = next(b for a, b in zip(grid, grid[1:]) if secular(nu, a) * secular(nu, b) < 0)
    modes = []
    for n in range(int(mp.sqrt(40 / t) * layer.upper) + 2):
        mu = nu + n
        k = mp.findroot(lambda x: secular(mu, x), (k, k * 1.001))
        f = eigenfunction(mu, k)
        # Lommel's integral of r f^2.
        low, high = (r * r * (f(mu, k * r) ** 2 - f(mu - 1, k * r) * f(mu + 1, k * r)) for r in (layer.lower, layer.upper))
        modes.append(f(mu, k * start) * f(mu, k * end) * mp.exp(-k * k * t) / (high - low))
    return [m / modes[0] for m in modes]


def transformed_modes(layer, start, t, end):
    ways = [way for way, place in layer.exits().items() if place == end]
    return layer.angular_modes(start, t, ways[0] if ways else end)


def rows(rng):
    for method, cases in ((slowest_modes, BY_SLOWEST_MODE), (transformed_modes, BY_TRANSFORM)):
        for upper, lower_wall, upper_wall, start, t, end in cases:
            for dim, shape in zip((2, 3), ("disk", "ball") if upper == 1 else ("annulus", "shell")):
                time = near(rng, t)
                layer = Layer(dim, *(mp.mpf(x) for x in (0 if upper == 1 else 1, upper, lower_wall, upper_wall)))
                modes = method(layer, *exact(start, time, end))
                for multiple in (0.5, 2):
                    angle = multiple * min(1.1, math.sqrt(2 * time / (start * end)))
                    cdf = mp.nstr(laws.angle_distribution(dim, modes, mp.mpf(angle)), 22)
                    yield shape, upper, lower_wall, upper_wall, start, time, end, angle, cdf


if __name__ == "__main__":
    folder, seed = sys.argv[1:]
    mp.mp.dps = 50
    with Path(folder, "layer_angle_extremes.csv").open("w", buffering=1) as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["shape", "upper", "lower_wall", "upper_wall", "start", "t", "end", "angle", "cdf"])
        for row in rows(random.Random(seed)):
            writer.writerow(["Infinity" if v == INF else v for v in row])
