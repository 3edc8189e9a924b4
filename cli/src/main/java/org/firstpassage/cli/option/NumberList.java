package org.firstpassage.cli.option;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A list of numbers on the command line. Commas outside parentheses part its items. An item is a number, or a range:
 *
 * <ul>
 *   <li>{@code A..B:N} is N evenly spaced values from A to B;
 *   <li>{@code A..B:N:log} is N values in a constant ratio;
 *   <li>{@code A..B} goes from A to B in steps of 1.
 * </ul>
 *
 * <p>The usual A:B:C is refused, since NumPy, MATLAB and Python's slices each read it in another way.
 */
public final class NumberList {
    /** For the help of an option. */
    public static final String HELP = "A LIST holds numbers and ranges, with commas between them: 0..1:11 is 11 evenly"
            + " spaced values, 1e-3..1:4:log is 4 values in a constant ratio, and 1..5 has steps of 1.";

    /** So many doubles take 80 MB. */
    private static final int MAX_VALUES = 10_000_000;

    /** Rounding to these digits makes the powers of 10 in a logarithmic range exact. */
    private static final MathContext TIDY = new MathContext(14);

    private final double[] values;

    private NumberList(double[] values) {
        this.values = values;
    }

    /** For an option whose field is a list of these, one for each time that the option is given. */
    public static final class Converter implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            try {
                return new NumberList(parse(text));
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** The values of all the lists, in order. */
    public static double[] joined(List<NumberList> lists) {
        return lists.stream()
                .flatMapToDouble(list -> Arrays.stream(list.values))
                .toArray();
    }

    /**
     * Returns the values of a list: at least one.
     *
     * @throws InputException with the cause, but not the name of the option
     */
    public static double[] parse(String text) {
        List<NumberList> parts = new ArrayList<>();
        long count = 0;
        for (String item : items(text)) {
            double[] values = item.contains("..") ? range(item) : new double[] {number(item)};
            count += values.length;
            if (count > MAX_VALUES) {
                throw tooLong(text);
            }
            parts.add(new NumberList(values));
        }
        return joined(parts);
    }

    /**
     * Splits a list of anything at its commas outside parentheses. A comma may follow the last item, as some versions
     * of seq write it.
     *
     * @throws InputException if an item is empty
     */
    public static List<String> items(String text) {
        List<String> items = split(Typography.plain(text), ',');
        if (items.size() > 1 && items.get(items.size() - 1).isEmpty()) {
            items.remove(items.size() - 1);
        }
        if (items.contains("")) {
            throw new InputException("the list " + Typography.quote(text)
                    + (items.stream().allMatch(String::isEmpty) ? " is empty" : " has an empty item"));
        }
        return items;
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == separator && depth <= 0) {
                parts.add(text.substring(from, i).strip());
                from = i + 1;
            }
        }
        parts.add(text.substring(from).strip());
        return parts;
    }

    private static double number(String item) {
        if (item.contains(":")) {
            throw notARange(item);
        }
        return NumberOptions.real(item);
    }

    private static double[] range(String item) {
        List<String> parts = split(item, ':');
        String[] ends = parts.get(0).split("\\.\\.", -1);
        boolean logarithmic = parts.size() == 3 && Names.normal(parts.get(2)).equals("log");
        if (ends.length != 2
                || ends[0].isBlank()
                || ends[1].isBlank()
                || item.contains("...")
                || parts.size() > (logarithmic ? 3 : 2)
                || (parts.size() == 2 && Names.normal(parts.get(1)).equals("log"))) {
            throw notARange(item);
        }
        double from = NumberOptions.real(ends[0]);
        double to = NumberOptions.real(ends[1]);
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new InputException("the range " + Typography.quote(item) + " needs finite ends");
        }
        int count = parts.size() == 1 ? unitSteps(item, from, to) : count(item, parts.get(1));
        if (logarithmic && Math.signum(from) * Math.signum(to) <= 0) {
            throw new InputException("the logarithmic range " + Typography.quote(item) + " must not reach or cross 0");
        }
        double[] values = new double[count];
        for (int i = 1; i < count - 1; i++) {
            values[i] = logarithmic ? geometric(from, to, i, count - 1) : linear(from, to, i, count - 1);
        }
        values[0] = from;
        values[count - 1] = to;
        return values;
    }

    private static int unitSteps(String item, double from, double to) {
        BigDecimal steps =
                BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from)).abs();
        if (steps.stripTrailingZeros().scale() > 0) {
            throw new InputException("steps of 1 do not reach the end of " + Typography.quote(item)
                    + "; give the number of values, as in 0..0.5:11");
        }
        if (steps.doubleValue() >= MAX_VALUES) {
            throw tooLong(item);
        }
        return steps.intValue() + 1;
    }

    private static int count(String item, String text) {
        double count = NumberOptions.real(text);
        if (!(count >= 2 && count == Math.rint(count))) {
            throw new InputException("in the range " + Typography.quote(item)
                    + ", the number of values must be a whole number from 2 up; it is not a step");
        }
        if (count > MAX_VALUES) {
            throw tooLong(item);
        }
        return (int) count;
    }

    /** Decimal arithmetic gives 0.3 where the user means it, and not 0.30000000000000004. */
    private static double linear(double from, double to, int step, int steps) {
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(steps - step))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(step)))
                .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** StrictMath gives the same values on every machine. A value that rounding would push past an end is that end. */
    private static double geometric(double from, double to, int step, int steps) {
        double exponent = linear(StrictMath.log10(Math.abs(from)), StrictMath.log10(Math.abs(to)), step, steps);
        double size = Math.min(StrictMath.pow(10, exponent), Double.MAX_VALUE);
        double value = Math.copySign(new BigDecimal(size, TIDY).doubleValue(), from);
        return Math.max(Math.min(from, to), Math.min(value, Math.max(from, to)));
    }

    private static InputException notARange(String item) {
        return new InputException(Typography.quote(item) + " is not a range; write 0..1:11 for 11 evenly spaced values,"
                + " 1e-3..1:4:log for 4 in a constant ratio, or 1..5 for steps of 1");
    }

    private static InputException tooLong(String text) {
        return new InputException(Typography.quote(text) + " has more than " + MAX_VALUES + " values");
    }
}
