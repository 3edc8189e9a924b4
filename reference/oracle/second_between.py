"""Y, K, plain I, negative orders and zeros between the rows of second_*.csv: extreme orders and arguments, and both
sides of each switch of method. Usage: second_between.py PREFIX SEED ROUNDS. It writes PREFIX_values.csv and
PREFIX_zeros.csv, with the columns of second_values.csv and second_zeros.csv."""

import csv
import math
import random
import sys
from fractions import Fraction

import mpmath as mp

import second_kind
from bessel_between import LARGE_ORDER, decay, j_pair, log_i, log_uniform

mp.mp.dps = 50


def y_pair(nu, x):
    """Y and Y', by the forward recurrence in fixed point unless mpmath is quick."""
    order, z = mp.mpf(nu), mp.mpf(x)
    if nu < LARGE_ORDER or x > nu * nu:
        with mp.workdps(400 if 0 < nu < 1e-20 else 50):
            value, above = (mp.bessely(order + i, z, **second_kind.PATIENT) for i in (0, 1))
            return value, order / z * value - above
    bits = 150
    part, ratio = Fraction(nu) % 1, 2 / Fraction(x)
    value, above = (int(mp.ldexp(mp.bessely(mp.frac(order) + i, z), bits)) for i in (0, 1))
    divisor = part.denominator * ratio.denominator
    for k in range(1, int(nu) + 1):
        value, above = above, above * (part.numerator + k * part.denominator) * ratio.numerator // divisor - value
    return mp.ldexp(value, -bits), mp.ldexp(order / z * value - above, -bits)


def oscillating_rows(nu, x, negative):
    if decay(nu, x) > 1100:
        return
    (j, j_slope), (y, y_slope) = j_pair(nu, x), y_pair(nu, x)
    cos, sin = mp.cospi(nu), mp.sinpi(nu)
    for suffix, first, second in (("", j, y), ("prime", j_slope, y_slope)):
        modulus = mp.hypot(first, second)
        yield "y" + suffix, nu, x, second, modulus
        if negative and nu > 0:
            # Each term is measured as it is at the positive order.
            size = abs(first) if x <= max(nu, 1) else modulus
            yield "j" + suffix, -nu, x, cos * first - sin * second, abs(cos) * size + abs(sin) * modulus
            yield "y" + suffix, -nu, x, sin * first + cos * second, abs(sin) * size + abs(cos) * modulus
    if nu % 1 == 0.5:
        z = mp.mpf(x)
        factor = mp.sqrt(mp.pi / (2 * z))
        yield "sphericaly", int(nu), x, factor * y, factor * mp.hypot(j, y)
        slope = y_slope - y / (2 * z)
        yield "sphericalyprime", int(nu), x, factor * slope, factor * mp.hypot(j_slope - j / (2 * z), slope)


def modified_rows(nu, x, negative):
    with mp.workdps(50 + int(math.log10(max(nu, x, 1)))):
        z = mp.mpf(x)
        log_k = second_kind.EXACT["logk"](mp.mpf(nu), z) if x > 1e-6 or nu > 30 else mp.log(mp.besselk(nu, z))
        log_first = log_i(nu, x) + z
        yield "logk", nu, x, log_k, max(1, abs(log_k))
        for name, log in (("k", log_k), ("kscaled", log_k + z), ("i", log_first)):
            if abs(log) < 710:
                yield name, -nu if negative and name != "i" else nu, x, mp.exp(log), mp.exp(log)
        if negative and nu % 1 and x < 1e10:
            first, second = mp.exp(log_first), 2 / mp.pi * mp.sinpi(nu) * mp.exp(log_k)
            value, size = first + second, first + abs(second)
            yield "i", -nu, x, value, size
            yield "iscaled", -nu, x, value * mp.exp(-z), size * mp.exp(-z)
            if value > 0:
                yield "ilog", -nu, x, mp.log(value), max(1, abs(mp.log(value))) * size / value


def orders(rng):
    yield from (0, 1, rng.randint(2, 40), rng.randint(40, 130), rng.randint(0, 3) + 0.5, rng.randint(4, 40) + 0.5)
    yield rng.randint(101, 300) + 0.5
    yield from (log_uniform(rng, 1e-300, 1e-18), log_uniform(rng, 1e-18, 0.1), rng.random(), rng.uniform(1, 10))
    yield rng.randint(1, 40) + rng.choice((-1, 1)) * log_uniform(rng, 1e-14, 1e-3)
    yield rng.randint(0, 3) + 0.5 + rng.choice((-1, 1)) * log_uniform(rng, 1e-14, 1e-3)
    yield from (rng.uniform(10, 40), rng.uniform(40, 130), log_uniform(rng, 130, 1e4))
    if rng.random() < 0.25:
        yield log_uniform(rng, 1e4, 1e6)


def beside(rng, switches):
    return (switch * (1 + rng.uniform(-1, 1) * log_uniform(rng, 1e-9, 0.1)) for switch in rng.sample(switches, 3))


def small_arguments(rng, nu):
    overflow = 10 ** (-306 / max(nu, 0.95)) * (nu + 1) / 1.4
    return overflow * log_uniform(rng, 1, 1 + 3 / (nu + 1)), log_uniform(rng, overflow, nu + 1), rng.uniform(0, 4)


def oscillating_arguments(rng, nu):
    width = (nu + 1) ** (1 / 3)
    yield from small_arguments(rng, nu)
    yield from (rng.uniform(3, 25), rng.uniform(25, 130), log_uniform(rng, 130, 1e10), log_uniform(rng, 1e10, 1e308))
    yield from (nu + width * rng.uniform(-1, 1), nu + width * rng.uniform(-12, 14), nu - width * rng.uniform(8, 80))
    yield from beside(rng, (1 / 16, 1, 3, 8, nu, 25, 128, nu * nu / 4, 2**22, nu + 10 * width + 20))


def modified_arguments(rng, nu):
    yield from small_arguments(rng, nu)
    yield from (log_uniform(rng, 5e-324, 1e-3), rng.uniform(2, 35), rng.uniform(35, 720), log_uniform(rng, 1, 1e308))
    yield (nu + 1) ** 2 / log_uniform(rng, 0.01, 1400)
    if nu <= 1e6:
        yield 0.6627 * nu + rng.uniform(-300, 300)
    yield from beside(rng, (1 / 16, 1.7, 128, math.sqrt(900 - nu * nu) if nu < 30 else nu * 2**20))


def value_rows(rng):
    for nu in orders(rng):
        for arguments, rows in ((oscillating_arguments, oscillating_rows), (modified_arguments, modified_rows)):
            for x in arguments(rng, nu):
                if x > 0:
                    yield from rows(nu, x, rng.random() < 0.3)
    for nu in (log_uniform(rng, 1e6, 1e10), log_uniform(rng, 1e10, 1e100)):
        for x in modified_arguments(rng, nu):
            if x > 0:
                yield from modified_rows(nu, x, False)


def zero_rows(rng):
    for nu in (0, log_uniform(rng, 1e-9, 0.5), rng.uniform(0.5, 3), rng.randint(1, 20) + 1e-9, rng.uniform(20, 300)):
        ratios = (1 + log_uniform(rng, 1e-3, 0.1), rng.uniform(1.1, 5), log_uniform(rng, 5, 1e3))
        for function, ratio in (("y", 0), ("yprime", 0), *(("cross", r) for r in ratios)):
            for index in (1, int(log_uniform(rng, 2, 200))):
                yield function, nu, ratio, index, mp.nstr(second_kind.zero(function, nu, ratio, index), 21)


def write(path, header, rows):
    with open(path, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows((header, *rows))


def main(prefix, seed, rounds):
    rng = random.Random(seed)
    values = (row for _ in range(rounds) for row in value_rows(rng) if 1e-300 < row[4] < 1.7e308)
    shown = ((*row[:3], mp.nstr(mp.mpf(row[3]), 21), mp.nstr(mp.mpf(row[4]), 3)) for row in values)
    write(prefix + "_values.csv", ("function", "order", "x", "value", "scale"), shown)
    zeros = (row for _ in range(rounds) for row in zero_rows(rng))
    write(prefix + "_zeros.csv", ("function", "order", "ratio", "index", "zero"), zeros)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
