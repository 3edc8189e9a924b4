"""firstpassage from Python through JPype, with NumPy arrays in and out. Usage: draws.py JAR [--time]"""

import sys
import time
from pathlib import Path

import jpype
import jpype.imports
import numpy as np

jpype.addClassPath(Path(sys.argv[1]).resolve())
jpype.startJVM()

from org.apache.commons.rng.simple import RandomSource
from org.firstpassage.bessel import BesselFunction
from org.firstpassage.series import ArrayForms, Ball, Exit, Interval, Shell, Wall

COUNT = 1_000_000
rng = RandomSource.XO_SHI_RO_256_PP.create(jpype.JLong(1))


def to_java(values):
    """A flat Java array: one copy, with no call for each element."""
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values, dtype=float).ravel())


def hop(domain, starts, horizon):
    """Each particle's exit time, which is inf if it is still inside at the horizon, and its new position."""
    positions = to_java(starts)
    times = ArrayForms.hop(domain, positions, float(horizon), rng)
    return np.asarray(times), np.asarray(positions).reshape(np.shape(starts))


def check(name, value, exact, tolerance):
    print(f"{name}: {value:.6f} (exact: {exact:.6f})")
    if not abs(value - exact) <= tolerance:
        sys.exit(f"{name} is off by more than {tolerance:.1e}")


def check_mean(name, draws, exact):
    check(name, draws.mean(), exact, 5 * draws.std() / np.sqrt(draws.size))


def show():
    x = np.linspace(0.5, 10, 20)
    k = np.asarray(BesselFunction.K_SCALED.values(0.5, to_java(x)))
    check("sum of exp(x) K_1/2(x)", k.sum(), np.sqrt(np.pi / (2 * x)).sum(), 1e-12)

    ball = Ball.of(1.0, 1.0, Wall.ABSORBING)
    check_mean("mean exit time from a ball", np.asarray(ArrayForms.sample(ball.exitTime(0.0), COUNT, rng)), 1 / 6)

    rod = Interval.of(1.0, 1.0, Wall.ABSORBING, Wall.ABSORBING).withDrift(2.0)
    median = np.asarray(ArrayForms.inverseCumulativeProbability(rod.exitTime(0.3, Exit.UPPER), to_java([0.5])))
    print(f"median time to the right wall, with drift: {median[0]:.6f}")
    _, ends = hop(rod, np.full(COUNT, 0.3), np.inf)
    check_mean("share that ends there", ends == 1, np.expm1(-2 * 0.3) / np.expm1(-2))

    outside = Shell.outside(1.0, 1.0, Wall.reactive(3.0))
    times, _ = hop(outside, np.tile([2.0, 0, 0], (COUNT // 10, 1)), np.inf)
    check_mean("share that reacts with a sphere", np.isfinite(times), 3 / (3 + 1) / 2)


def seconds(action):
    start = time.thread_time()
    action()
    return time.thread_time() - start


def compare(name, in_java, from_python):
    """The least of several turns each. Java's time is that of the same loop on arrays that stay in Java."""
    turns = [(in_java(), seconds(from_python)) for _ in range(12)]
    java, python = np.min(turns, axis=0)
    print(f"{name}: {java * 1e3:.0f} ms in Java, {python * 1e3:.0f} ms from NumPy to NumPy, ratio {python / java:.2f}")


def measure():
    law = Ball.of(1.0, 1.0, Wall.ABSORBING).exitTime(0.0)
    compare(
        "a million exit times from the centre of a ball",
        lambda: seconds(lambda: ArrayForms.sample(law, COUNT, rng)),
        lambda: np.asarray(ArrayForms.sample(law, COUNT, rng)),
    )
    for name, domain, starts in (
        ("an interval", Interval.of(1.0, 1.0, Wall.ABSORBING, Wall.ABSORBING), np.linspace(0, 1, COUNT)),
        ("a ball", Ball.of(1.0, 1.0, Wall.ABSORBING), np.tile([0.5, 0, 0], (COUNT, 1))),
    ):
        def in_java():
            positions = to_java(starts)
            return seconds(lambda: ArrayForms.hop(domain, positions, 0.1, rng))

        compare(f"a million hops in {name}", in_java, lambda: hop(domain, starts, 0.1))


if __name__ == "__main__":
    measure() if "--time" in sys.argv[2:] else show()
