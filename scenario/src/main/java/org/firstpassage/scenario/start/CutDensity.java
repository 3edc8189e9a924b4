package org.firstpassage.scenario.start;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.scenario.formula.DensityFormula;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.text.Decimals;

/** A density that is 0 outside the domain, where its formula need not make sense. */
record CutDensity(DensityFormula formula, FormulaDomain domain, List<Sphere> spheres) {
    /** A negative value within this share of the bound nearby is a zero that was rounded, as in sin(2*pi). */
    private static final double ROUNDING = 1e-9;

    /** Whether the density at a point is above a share of its bound. The domain is asked last, as it costs more. */
    boolean exceeds(double[] point, double share, double bound) {
        double level = share * bound;
        double value = formula.value(point);
        return !(value >= 0 && value <= level) && domain.contains(point) && checked(value, point, bound) > level;
    }

    /** The value at a point that is known to be in the domain. */
    double inside(double[] point, double bound) {
        return checked(formula.value(point), point, bound);
    }

    private static double checked(double value, double[] point, double bound) {
        if (value >= -ROUNDING * bound) {
            return Math.max(0, value);
        }
        throw new IllegalArgumentException("the density is " + Decimals.rounded(value, 6) + " at " + place(point) + ": "
                + (value < 0
                        ? "a density cannot be negative; cut it off with max(0, ...)"
                        : "look for a root or logarithm of a negative number, for 0/0, or for an overflow, and guard it"
                                + " with if(...)"));
    }

    static String place(double[] point) {
        return Arrays.stream(point)
                .mapToObj(coordinate -> Decimals.rounded(coordinate, 6))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
