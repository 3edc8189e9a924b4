package org.firstpassage.scenario.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the elementary functions round in the constants of one reading of a scenario. Constants go into fingerprints, so
 * they come from StrictMath, which is the same everywhere. Release 1.0.0 took them from Math, whose last bits depend on
 * the JDK and the processor; {@link #ofFirstRelease} lists what it may have got. Not thread-safe.
 */
public final class Rounding {
    /** Math promises 2.5 ulp for the hyperbolic functions, which some JDKs take from StrictMath and others do not. */
    private static final int[] ULPS = {0, 1, -1, 2, -2};

    /** Enough for every combination of three different calls, since each variant costs a reading of the scenario. */
    private static final int MAX_VARIANTS = 125;

    /** The argument is a float, so that a call is known again when an earlier one has rounded differently. */
    private record Call(Operation operation, float argument) {}

    private final boolean strict;
    private final Map<Call, Integer> shifts;
    private final Set<Call> hyperbolicCalls = new LinkedHashSet<>();
    private boolean used;

    private Rounding(boolean strict, Map<Call, Integer> shifts) {
        this.strict = strict;
        this.shifts = shifts;
    }

    public static Rounding strict() {
        return new Rounding(true, Map.of());
    }

    /** The other ways in which the calls made so far may have rounded, the likeliest first. */
    public List<Rounding> ofFirstRelease() {
        List<Rounding> variants = new ArrayList<>();
        if (used) {
            variants.add(new Rounding(false, Map.of()));
        }
        double combinations = hyperbolicCalls.isEmpty() ? 0 : Math.pow(ULPS.length, hyperbolicCalls.size());
        for (int variant = 0; variant < Math.min(combinations, MAX_VARIANTS); variant++) {
            Map<Call, Integer> shifted = new HashMap<>();
            int digits = variant;
            for (Call call : hyperbolicCalls) {
                shifted.put(call, ULPS[digits % ULPS.length]);
                digits /= ULPS.length;
            }
            variants.add(new Rounding(false, shifted));
        }
        return variants;
    }

    /** The value of a node whose operands are constants. */
    double value(Node node) {
        double a = node.a.constant + 0.0;
        double b = node.b.constant + 0.0;
        double local = node.value(0, 0, 0, 0);
        Double portable = Double.isNaN(local) ? null : strictValue(node.operation, a, b);
        if (portable == null) {
            return local;
        }
        used = true;
        if (node.operation == Operation.SINH || node.operation == Operation.COSH || node.operation == Operation.TANH) {
            Call call = new Call(node.operation, (float) a);
            hyperbolicCalls.add(call);
            Integer ulps = shifts.get(call);
            if (ulps != null) {
                return portable + ulps * Math.ulp(portable);
            }
        }
        return strict ? portable : local;
    }

    /** Null for an operation that IEEE 754 rounds in one way only. */
    private static @Nullable Double strictValue(Operation operation, double a, double b) {
        return switch (operation) {
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case POWER -> StrictMath.pow(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            default -> null;
        };
    }
}
