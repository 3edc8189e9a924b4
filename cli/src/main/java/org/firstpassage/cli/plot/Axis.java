package org.firstpassage.cli.plot;

import org.firstpassage.scenario.text.Decimals;

/**
 * The span of an axis, and the units in which it is shown. Values far from 1 are shown in a power of ten, and a narrow
 * span from its middle, so that tick labels stay short.
 */
public final class Axis {
    private static final double NARROW = 1e-3;

    /** A logarithmic axis of more decades gets short labels, and not at every decade, so that they stay apart. */
    private static final int FEW_DECADES = 4;

    private static final int MOST_LABELS = 9;

    private final String name;
    private final double low;
    private final double high;
    private final boolean logarithmic;
    private final double origin;
    private final double unit;

    private Axis(String name, double low, double high, boolean logarithmic) {
        this.name = name;
        this.low = low;
        this.high = high;
        this.logarithmic = logarithmic;
        double span = high - low;
        boolean shifted = !logarithmic && span < NARROW * Math.abs(low);
        origin = shifted ? roundWithin(low, high) : 0;
        int power = (int) Math.floor(Math.log10(Math.max(Math.abs(low - origin), Math.abs(high - origin))));
        unit = logarithmic || (power >= -2 && power <= 4) ? 1 : Double.parseDouble("1e" + power);
    }

    /** An empty span is widened, since it cannot be drawn. */
    public static Axis linear(String name, double low, double high) {
        return new Axis(name, low, high > low ? high : low + Math.max(1, Math.abs(low)), false);
    }

    public static Axis logarithmic(String name, double low, double high) {
        return new Axis(name, low, high, true);
    }

    /** A logarithmic axis that reaches just past whole powers of ten, so that it has ticks however narrow the span is. */
    public static Axis decades(String name, double low, double high) {
        long first = (long) Math.floor(Math.log10(low) + 1e-9);
        long last = Math.max(first + 1, (long) Math.ceil(Math.log10(high) - 1e-9));
        return logarithmic(name, 0.9 * Double.parseDouble("1e" + first), 1.1 * Double.parseDouble("1e" + last));
    }

    private static double roundWithin(double low, double high) {
        for (int digits = 1; digits < Decimals.ALL_DIGITS; digits++) {
            double rounded = Double.parseDouble(Decimals.rounded(low + (high - low) / 2, digits));
            if (rounded >= low && rounded <= high) {
                return rounded;
            }
        }
        return low;
    }

    /** The value at a share of the way along the axis. */
    public double at(double share) {
        double value = logarithmic ? Math.pow(low, 1 - share) * Math.pow(high, share) : low + share * (high - low);
        return Math.min(value, high);
    }

    double span() {
        return high - low;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** Whether grid lines would run together. */
    boolean isCrowded() {
        return logarithmic && Math.log10(high) - Math.log10(low) > MOST_LABELS;
    }

    double shown(double value) {
        return (value - origin) / unit;
    }

    String title() {
        String shifted = origin == 0 ? name : name + (origin > 0 ? " - " : " + ") + Decimals.exact(Math.abs(origin));
        return unit == 1 ? shifted : shifted + "  (× 1e" + Math.round(Math.log10(unit)) + ")";
    }

    String label(double shown) {
        if (logarithmic && Math.log10(high) - Math.log10(low) > FEW_DECADES) {
            long power = Math.round(Math.log10(shown));
            long stride = (long) Math.ceil((Math.log10(high) - Math.log10(low)) / MOST_LABELS);
            return power % stride != 0 ? " " : Math.abs(power) > 2 ? "1e" + power : Decimals.rounded(shown, 6);
        }
        boolean zero = !logarithmic && Math.abs(shown) < 1e-9 * span() / unit;
        return Decimals.rounded(zero ? 0 : shown, 6);
    }
}
