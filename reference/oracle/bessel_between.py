"""Bessel values and zeros between the rows of the main tables: extreme orders and arguments, and both sides of each
switch of method. Usage: bessel_between.py FILE SEED ROUNDS. The columns are those of bessel_reported.csv."""

import csv
import math
import random
import sys
from fractions import Fraction

import mpmath as mp
import numpy as np
from scipy import optimize

import special_values

mp.mp.dps = 50
LARGE_ORDER = 300


def j_pair(nu, x):
    """J and J'. At a large order mpmath's series is slow, so recur upwards with enough bits to outlast the loss."""
    order, y = mp.mpf(nu), mp.mpf(x)
    with mp.workdps(400 if nu < 1e-20 else 50):
        if nu < LARGE_ORDER or x < 0.3 * nu or x > nu * nu:
            value, above = (mp.besselj(order + i, y, **special_values.PATIENT) for i in (0, 1))
            return value, order / y * value - above
    bits = 250 + int(3 * decay(nu, x))
    part, ratio = Fraction(nu) % 1, 2 / Fraction(x)
    with mp.workprec(bits):
        value, above = (int(mp.ldexp(mp.besselj(mp.frac(order) + i, y), bits)) for i in (0, 1))
    divisor = part.denominator * ratio.denominator
    for k in range(1, int(nu) + 1):
        value, above = above, above * (part.numerator + k * part.denominator) * ratio.numerator // divisor - value
    return mp.ldexp(value, -bits), mp.ldexp(order / y * value - above, -bits)


def decay(nu, x):
    """About -ln J."""
    return nu * math.acosh(min(nu / x, 1e300)) - math.sqrt(nu * nu - x * x) if x < nu else 0


def log_i(nu, x):
    """ln I - x. At a large order, Poisson's integral with t = tanh u, by the trapezoid rule around its peak."""
    nu, x = mp.mpf(nu), mp.mpf(x)
    if nu < LARGE_ORDER:
        return mp.log(mp.besseli(nu, x, **special_values.PATIENT) * mp.exp(-x))
    with mp.workdps(60 + int(mp.log10(nu))):
        power = 2 * nu + 1
        peak = mp.asinh(2 * x / power) / 2
        step = 1 / mp.sqrt(power * (1 + mp.tanh(peak) ** 2)) / 3
        nodes = (peak + i * step for i in range(-54, 55))
        total = mp.fsum(mp.exp(-power * mp.log(mp.cosh(u)) - 2 * x / (mp.exp(2 * u) + 1)) for u in nodes)
        return mp.log(total * step / mp.sqrt(mp.pi)) + nu * mp.log(x / 2) - mp.loggamma(nu + 0.5)


def j_rows(order, x, spherical):
    """The value and the derivative, each with the scale of special_values.value_and_scale."""
    nu = order + 0.5 * spherical
    if decay(nu, x) > 1100:
        return
    value, slope = j_pair(nu, x)
    y = mp.mpf(x)
    wave_number = mp.sqrt(max(1 - (nu / y) ** 2, (nu + 1) ** (-2 / 3)))
    amplitude = mp.hypot(value, slope / wave_number) if x > max(order, 1) else 0
    name, factor = ("sphericalj", mp.sqrt(mp.pi / (2 * y))) if spherical else ("j", 1)
    if spherical:
        slope = slope - value / (2 * y) if order else -j_pair(1.5, x)[0]
    yield name, order, x, factor * value, factor * max(abs(value), amplitude)
    yield name + "prime", order, x, factor * slope, factor * max(abs(slope), amplitude * wave_number)


def i_rows(order, x):
    log = log_i(order, x)
    if log > -700:
        yield "iscaled", order, x, mp.exp(log), mp.exp(log)
    yield "ilog", order, x, log + x, max(1, abs(log + x))


def zero_row(function, order, index):
    """The zero is counted by SciPy's sign changes, or far out by its phase, and finished by Newton's method."""
    prime, shift = function.endswith("prime"), 0.5 * function.startswith("spherical")
    nu = order + shift
    if prime and 0 < order < 1e-3 and index == 1:
        x = math.sqrt(2 * order)
    elif index > 5000:
        beta = (index + (prime and order == 0) + nu / 2 - (0.75 if prime else 0.25)) * math.pi
        x = beta - nu * nu / (2 * beta)
    else:
        def f(t):
            return special_values.DOUBLE[function](order, t)

        count = index - (prime and 0 < order < 1e-3)
        spacing = 0.5 * (1 + nu) ** (1 / 3) / index ** (1 / 3) if index < nu else 0.5
        grid = (order if order >= 1e-3 else 0.1) + spacing * np.arange(16 * index + 16)
        signs = np.sign(f(grid))
        i = np.flatnonzero(signs[:-1] * signs[1:] < 0)[count - 1]
        x = optimize.brentq(f, grid[i], grid[i + 1], xtol=1e-300)
    while True:
        y = mp.mpf(x)
        value, slope = j_pair(nu, x)
        slope -= shift * value / y
        second = -(1 + 2 * shift) * slope / y - (1 - order * (order + 2 * shift) / y**2) * value
        root = y - (slope / second if prime else value / slope)
        if abs(root - y) < 1e-15 * y:
            return "zero-" + function, order, index, root, root
        x = float(root)


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def orders(rng):
    yield from (0, 1, rng.randint(2, 33), rng.randint(33, 130), rng.randint(0, 60) + 0.5)
    yield from (log_uniform(rng, 1e-300, 1e-18), log_uniform(rng, 1e-18, 0.1), rng.random(), rng.uniform(1, 10))
    yield rng.randint(1, 40) + rng.choice((-1, 1)) * log_uniform(rng, 1e-14, 1e-3)
    yield from (rng.uniform(10, 40), rng.uniform(40, 130), log_uniform(rng, 130, 1e4))
    if rng.random() < 0.25:
        yield log_uniform(rng, 1e4, 1e6)


def j_arguments(rng, nu):
    width = (nu + 1) ** (1 / 3)
    yield from (log_uniform(rng, 5e-324, 1e-290), log_uniform(rng, 10 ** (-300 / (nu + 1)) * (nu + 1) / 1.5, nu + 1))
    yield from (rng.uniform(0, 25), rng.uniform(25, 130), log_uniform(rng, 130, 1e10), log_uniform(rng, 1e10, 1e308))
    yield from (nu + width * rng.uniform(-1, 1), nu + width * rng.uniform(-12, 14), nu * log_uniform(rng, 1, 30))
    yield nu - width * rng.uniform(8, 80)
    switches = (math.sqrt(3 * nu + 3), math.sqrt(2 * nu), nu, 25, 128, nu * nu / 4, 2**22, nu + 10 * width + 20)
    for switch in rng.sample(switches, 3):
        yield switch * (1 + rng.uniform(-1, 1) * log_uniform(rng, 1e-9, 0.1))


def i_arguments(rng, nu):
    yield from (log_uniform(rng, 5e-324, 1e-3), rng.uniform(0, 35), log_uniform(rng, 1, 1e308))
    yield (nu + 1) ** 2 / log_uniform(rng, 0.01, 1400)
    yield (math.sqrt(900 - nu * nu) if nu < 30 else nu * 2**20) * rng.uniform(0.99, 1.01)


def rows(rng):
    for order in orders(rng):
        for x in j_arguments(rng, order):
            if x > 0:
                yield from j_rows(order, x, False)
                if order == int(order) or (order > 130 and rng.random() < 0.3):
                    yield from j_rows(int(order), x, True)
        for x in i_arguments(rng, order):
            yield from i_rows(order, x)
        indices = (1, rng.randint(2, 45), int(log_uniform(rng, 45, 400)), int(log_uniform(rng, 1e8, 2**31)))
        for index in indices:
            function = rng.choice(list(special_values.DOUBLE))
            if index < 5000 or order < 1e4:
                yield zero_row(function, int(order) if function.startswith("spherical") else order, index)
    for order in (log_uniform(rng, 1e6, 1e10), log_uniform(rng, 1e10, 1e100)):
        for x in i_arguments(rng, order):
            yield from i_rows(order, x)


def main(path, seed, rounds):
    rng = random.Random(seed)
    with open(path, "w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("function", "order", "x_or_index", "value", "scale"))
        for _ in range(rounds):
            for function, order, x, value, scale in rows(rng):
                if 1e-300 < scale < 1.7e308:
                    writer.writerow((function, order, x, mp.nstr(mp.mpf(value), 21), mp.nstr(mp.mpf(scale), 3)))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
