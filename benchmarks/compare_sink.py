"""Compares a run of examples/oscillating-sink.toml with the PDE solution. Needs NumPy and Matplotlib.

Usage: compare_sink.py RESULTS PICTURE
"""

import json
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

REFERENCE = Path(__file__).resolve().parent.parent / "reference"
OUTCOMES = ("survived", "annihilated", "absorbed")


def read(path):
    return np.genfromtxt(path, delimiter=",", names=True)


def read_cells(path):
    return np.sort(read(path), order=("t", "x_low", "y_low"))


def scores(actual, expected, samples):
    """Deviations in standard errors, where at least 100 samples are expected on either side."""
    kept = np.minimum(expected, 1 - expected) * samples >= 100
    return (actual - expected)[kept] / np.sqrt(expected * (1 - expected) / samples)[kept]


def row(name, actual, expected, samples):
    z = scores(actual, expected, samples)
    print(f"| {name} | {abs(actual - expected).max():.1e} | {abs(z).max():.1f} | {np.sqrt(np.mean(z**2)):.2f} |")


def draw(curves, pde_curves, cells, picture):
    figure, (left, right) = plt.subplots(1, 2, figsize=(10, 2.9), width_ratios=(1, 1.35), layout="constrained")
    for outcome, colour in zip(OUTCOMES, ("#0072b2", "#009e73", "#d55e00")):
        left.plot(pde_curves["t"], pde_curves[outcome], color=colour, label=outcome)
        left.plot(curves["t"], curves[outcome], ".", color="black", markersize=2.5)
    left.set(xlim=(0, 70), ylim=(0, 1.02), xlabel="t", ylabel="share", title="KMC (dots) and PDE (lines)")
    left.legend(frameon=False, loc="center right")
    density = cells["probability"][cells["t"] == 20].reshape(50, 25).T / 0.2**2
    image = right.imshow(density, origin="lower", extent=(0, 10, 0, 5), cmap="Blues", vmin=0)
    right.add_patch(plt.Circle((5, 1.25), 1.25, fill=False, linestyle="--"))
    right.axvline(10, color="#d55e00", linewidth=5)
    right.set(xlabel="x", ylabel="y", title="Survivors at t = 20; sink dashed, exit red")
    figure.colorbar(image, label="density")
    figure.savefig(picture, dpi=110)


def main(results, picture):
    samples = json.loads((results / "summary.json").read_text())["samples"]
    curves, pde_curves = read(results / "curves.csv"), read(REFERENCE / "sink_curves.csv")
    cells, pde_cells = read_cells(results / "cells.csv"), read_cells(REFERENCE / "sink_cells.csv")
    print("| | Largest deviation | The largest in standard errors | Their root mean square |\n|---|---|---|---|")
    for outcome in OUTCOMES:
        row(f"{outcome}, 200 times", curves[outcome], pde_curves[outcome], samples)
    for t in np.unique(cells["t"]):
        at = cells["t"] == t
        row(f"t = {t:g}, 1,250 cells", cells["probability"][at], pde_cells["probability"][at], samples)
    draw(curves, pde_curves, cells, picture)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
