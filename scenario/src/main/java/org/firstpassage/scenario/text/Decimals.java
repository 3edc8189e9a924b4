package org.firstpassage.scenario.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale: 200, 0.25, 3.1726e-9, Infinity. */
public final class Decimals {
    /** The digits that identify any double. */
    public static final int ALL_DIGITS = 17;

    private static final int PLAIN_FROM = -4;
    private static final int PLAIN_BELOW = 15;

    private Decimals() {}

    /** The shortest text that reads back as the same double. Jackson's digits are the same on every JDK, and quick. */
    public static String exact(double value) {
        if (value == 0) {
            return "0";
        }
        String digits = NumberOutput.toString(value, true);
        int mark = digits.indexOf('E');
        if (mark < 0) {
            return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
        }
        int exponent = Integer.parseInt(digits, mark + 1, digits.length(), 10);
        if (exponent >= PLAIN_FROM && exponent < PLAIN_BELOW) {
            return new BigDecimal(digits).stripTrailingZeros().toPlainString();
        }
        return digits.substring(0, digits.startsWith(".0", mark - 2) ? mark - 2 : mark) + "e" + exponent;
    }

    /** At most so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? text(round(value, digits).stripTrailingZeros()) : Double.toString(value);
    }

    /** Exactly so many significant digits, with any zeros at the end, as a table has them. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return exact(value);
        }
        BigDecimal rounded = round(value, digits);
        return text(rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY));
    }

    /** An estimate and its standard error, both to the second digit of the error. */
    public static String withError(double value, double error) {
        if (!(error > 0 && Double.isFinite(error) && Double.isFinite(value))) {
            return rounded(value, 6) + (error == 0 ? " +/- 0" : "");
        }
        BigDecimal shownError = new BigDecimal(significant(error, 2));
        return text(new BigDecimal(value).setScale(shownError.scale(), RoundingMode.HALF_EVEN)) + " +/- "
                + text(shownError);
    }

    /** A point, as in (0, 5). */
    public static String point(double[] coordinates) {
        return Arrays.stream(coordinates).mapToObj(Decimals::exact).collect(Collectors.joining(", ", "(", ")"));
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static String text(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        if (value.signum() == 0) {
            return "0";
        }
        return exponent >= PLAIN_FROM && exponent < PLAIN_BELOW
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
