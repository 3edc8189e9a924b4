package org.firstpassage.kmc.ensemble;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums finite doubles that are 0 or more, and their squares, with no rounding, so that the order of the terms cannot
 * matter. A double is a whole number of units of 2^−1074; the sums are kept in 32-bit digits with room for carries.
 */
final class ExactSum {
    /** A term adds less than 2³⁴ to a digit. */
    private static final int TERMS_BETWEEN_CARRIES = 1 << 28;

    private static final long DIGIT = 0xffff_ffffL;

    private final long[] sumDigits = new long[2048 / 32 + 3];
    private final long[] squareDigits = new long[4096 / 32 + 5];
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;
    private int terms;

    void add(double value) {
        long bits = Double.doubleToRawLongBits(Math.abs(value));
        int shift = Math.max(0, (int) (bits >>> 52) - 1);
        long mantissa = bits - ((long) shift << 52);
        addWord(sumDigits, mantissa, shift);
        addWord(squareDigits, mantissa * mantissa, 2 * shift);
        addWord(squareDigits, Math.multiplyHigh(mantissa, mantissa), 2 * shift + 64);
        if (++terms == TERMS_BETWEEN_CARRIES) {
            carry();
        }
    }

    private static void addWord(long[] digits, long unsigned, int shift) {
        int index = shift / 32;
        long low = (unsigned & DIGIT) << (shift % 32);
        long high = (unsigned >>> 32) << (shift % 32);
        digits[index] += low & DIGIT;
        digits[index + 1] += (low >>> 32) + (high & DIGIT);
        digits[index + 2] += high >>> 32;
    }

    TimeSums finish() {
        carry();
        return new TimeSums(sum, squares);
    }

    private void carry() {
        sum = sum.add(drain(sumDigits));
        squares = squares.add(drain(squareDigits));
        terms = 0;
    }

    private static BigInteger drain(long[] digits) {
        BigInteger total = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            total = total.shiftLeft(32).add(BigInteger.valueOf(digits[i]));
        }
        Arrays.fill(digits, 0);
        return total;
    }
}
