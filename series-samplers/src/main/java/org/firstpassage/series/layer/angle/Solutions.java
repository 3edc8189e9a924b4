package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;

/** A {@link Solution} for each order. Each loop has a short method of its own, which the compiler inlines in full. */
record Solutions(ComplexArray values, ComplexArray slopes) {
    Solutions(int size) {
        this(new ComplexArray(size), new ComplexArray(size));
    }

    /** The same solution for every order. */
    Solutions(int size, Complex value, Complex slope) {
        this(ComplexArray.filled(size, value), ComplexArray.filled(size, slope));
    }

    /** The solutions of value 1 with the given slopes. */
    Solutions(ComplexArray slopes) {
        this(ComplexArray.filled(slopes.size(), Complex.ONE), slopes);
    }

    /** The sums of a growing and a fading wave, from their amplitudes and logarithmic slopes {@code gain} and −{@code loss}. */
    static Solutions mix(ComplexArray growing, ComplexArray gain, ComplexArray fading, ComplexArray loss) {
        Solutions sums = new Solutions(gain.size());
        for (int j = 0; j < gain.size(); j++) {
            Complex first = growing.get(j);
            Complex second = fading.get(j);
            sums.values.set(j, first.plus(second));
            sums.slopes.set(j, first.times(gain.get(j)).minus(second.times(loss.get(j))));
        }
        return sums;
    }

    /** value·weight + sign·slope, which is the Wronskian with a wave of value 1. */
    ComplexArray against(ComplexArray weights, double sign) {
        ComplexArray sums = new ComplexArray(values.size());
        for (int j = 0; j < values.size(); j++) {
            sums.set(j, values.get(j).times(weights.get(j)).plus(slopes.get(j).times(sign)));
        }
        return sums;
    }

    /** The Wronskians with solutions that come the other way. */
    ComplexArray wronskians(Solutions opposite) {
        ComplexArray wronskians = new ComplexArray(values.size());
        for (int j = 0; j < values.size(); j++) {
            Complex first = slopes.get(j).times(opposite.values.get(j));
            wronskians.set(j, first.plus(values.get(j).times(opposite.slopes.get(j))));
        }
        return wronskians;
    }

    /** The solutions after a signed length from a radius, by {@link RadialTaylor}. */
    Solutions carried(Orders orders, Complex s, double from, double length) {
        Solutions carried = new Solutions(orders.size());
        for (int j = 0; j < orders.size(); j++) {
            Solution start = new Solution(values.get(j), slopes.get(j));
            Solution end = RadialTaylor.carry(start, orders.get(j), s, from, length);
            carried.values.set(j, end.value());
            carried.slopes.set(j, end.slope());
        }
        return carried;
    }
}
