package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;

/** A radial solution at one radius: its value f, and r·f′ in the direction in which it is being carried. */
record Solution(Complex value, Complex slope) {
    /** The solution at a wall of the given slope, from −1/2 to ∞. */
    static Solution atWall(double slope) {
        return slope > 1
                ? new Solution(new Complex(1 / slope, 0), Complex.ONE)
                : new Solution(Complex.ONE, new Complex(slope, 0));
    }
}
