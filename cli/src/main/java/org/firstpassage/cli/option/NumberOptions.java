package org.firstpassage.cli.option;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.formula.FormulaException;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Typography;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Numbers on the command line. */
public final class NumberOptions {
    private NumberOptions() {}

    /**
     * Reads a number, "inf", or a constant formula such as pi/2.
     *
     * @throws InputException if it is none of these
     */
    public static double real(String text) {
        if (Typography.plain(text).strip().toLowerCase(Locale.ROOT).matches("[-+]?inf(inity)?")) {
            return Typography.plain(text).contains("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Formula.constant(text, Map.of());
        } catch (FormulaException e) {
            throw new InputException(Typography.quote(text) + " is not a number such as 0.5, 1e-3 or pi/2");
        }
    }

    /** One number, as {@link #real} reads it. */
    public static final class Real implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return real(text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** A whole number, which may be written as 1e6 or 1_000_000. */
    public static class Whole implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return new BigDecimal(Typography.plain(text).strip().replace("_", "")).longValueExact();
            } catch (NumberFormatException | ArithmeticException e) {
                throw new TypeConversionException(
                        Typography.quote(text) + " is not a whole number of up to 18 digits, such as 1000 or 1e6");
            }
        }
    }

    /** A whole number from 1 up. */
    public static final class Count extends Whole {
        @Override
        public Long convert(String text) {
            Long count = super.convert(text);
            if (count < 1) {
                throw new TypeConversionException("it must be 1 or more, but is " + count);
            }
            return count;
        }
    }
}
