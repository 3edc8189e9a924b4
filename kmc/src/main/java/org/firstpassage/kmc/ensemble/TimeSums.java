package org.firstpassage.kmc.ensemble;

import java.math.BigInteger;

/** The sum of some times and of their squares, without rounding. */
public record TimeSums(BigInteger sum, BigInteger squares) {
    /** The sum counts units of 2^−UNIT_BITS, and the sum of squares the square of that. */
    public static final int UNIT_BITS = 1074;

    static final TimeSums ZERO = new TimeSums(BigInteger.ZERO, BigInteger.ZERO);

    public TimeSums plus(TimeSums other) {
        return new TimeSums(sum.add(other.sum), squares.add(other.squares));
    }
}
