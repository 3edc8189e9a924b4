"""Writes round_extremes.csv: the disk and ball far in their tails, at the ends of their ranges, and where methods meet.

Usage: round_extremes.py FOLDER SEED
"""

import csv
import math
import random
import sys
from pathlib import Path

import mpmath as mp

import laws
from generate import ROUND, exact, near


def logs(*values):
    return [mp.log(v) for v in values]


def exit_times(rng):
    for shape, dim in ROUND.items():
        cases = [(1 - near(rng, gap), t) for gap in (1e-12, 1e-7, 0.4) for t in (1e-20, 1e-13, 0.012, 0.018, 1e6)]
        cases += [(near(rng, r), t) for r in (1e-4, 0.02, 0.1, 0.3, 0.5) for t in (5e-4, 3e-3, 0.009, 0.015, 0.05)]
        for start, t in ((start, near(rng, t)) for start, t in cases):
            yield "exit-time", f"{shape}-a", start, "", "", t, *logs(*laws.round_exit(dim, *exact(start, t)))


def radii(rng):
    for shape, dim in ROUND.items():
        for wall in "ar":
            for t in (near(rng, t) for t in (1e-20, 1e-9, 2e-3, 0.02, 0.06, 1e6)):
                step = min(math.sqrt(t), 0.08)
                low, high = near(rng, 0.5 * step), 1 - near(rng, 0.3 * step)
                pairs = [(1 - 1e-12, 1 - 9 * step), (1 - 1e-12, high), (1 - 8 * step, high), (high, 1 - 1e-4 * step)]
                pairs += [(low, 1e-4 * step), (low, 9 * step), (8 * step, low)]
                for start, r in pairs:
                    def lower(y):
                        return laws.round_radius(dim, wall, *exact(start, t), y)

                    x, h = mp.mpf(r), mp.mpf(min(r, 1 - r, step)) / 10**9
                    below, above = lower(x - h), lower(x + h)
                    mass = (below + above) / 2
                    yield "radius", f"{shape}-{wall}", start, t, "", r, *logs((above - below) / (2 * h), mass, 1 - mass)


def angles(rng):
    for shape, dim in ROUND.items():
        for wall, at_exit in (("a", True), ("a", False), ("r", False)):
            for t in (near(rng, t) for t in (3e-4, 3e-3, 0.015, 0.2)):
                step = min(math.sqrt(t), 0.2)
                for start, r in ((1 - 1e-12, 1 - 0.1 * step), (1 - step, 1 - 2 * step), (rng.random(), 1 - 0.1 * t)):
                    radius = None if at_exit else r
                    modes = laws.angular_modes(dim, wall, *exact(start, t, radius))
                    concentration = start * (radius or 1) / (2 * t)
                    for exponent in (1, 12, 30, 55):
                        if exponent < 2 * concentration or exponent == 1:
                            angle = math.acos(1 - min(1.9, exponent / concentration))
                            mass = laws.angle_distribution(dim, modes, mp.mpf(angle))
                            density = mp.diff(lambda a: laws.angle_distribution(dim, modes, a), mp.mpf(angle))
                            row = f"{shape}-{wall}", start, t, radius or 1.0, angle
                            yield "angle", *row, *logs(density, mass, 1 - mass)


if __name__ == "__main__":
    folder, seed = sys.argv[1:]
    with Path(folder, "round_extremes.csv").open("w") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["law", "domain", "start", "t", "radius", "x", "log_density", "log_cdf", "log_survival"])
        for rows in (exit_times, radii, angles):
            for row in rows(random.Random(f"{seed}/{rows.__name__}")):
                writer.writerow([mp.nstr(v, 22) if isinstance(v, mp.mpf) else v for v in row])
