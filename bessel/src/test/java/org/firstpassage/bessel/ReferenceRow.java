package org.firstpassage.bessel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of a table of high-precision values. The function of a zero starts with "zero-". */
record ReferenceRow(String function, double order, double argument, BigDecimal exact, double scale) {
    /** The points between those of the main tables; the property bessel.between names another file. */
    static final String BETWEEN = System.getProperty("bessel.between", "src/test/resources/bessel_between.csv");

    static List<ReferenceRow> read(String file) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .skip(1)
                    .map(ReferenceRow::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceRow parse(String line) {
        String[] cells = line.split(",");
        boolean zeroTable = cells.length == 4;
        return new ReferenceRow(
                zeroTable ? "zero-" + cells[0] : cells[0],
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2]),
                new BigDecimal(cells[3]),
                Double.parseDouble(cells[cells.length - 1]));
    }

    boolean isZero() {
        return function.startsWith("zero-");
    }

    double computed() {
        return switch (function) {
            case "j" -> BesselJ.value(order, argument);
            case "jprime" -> BesselJ.derivative(order, argument);
            case "iscaled" -> BesselI.scaled(order, argument);
            case "ilog" -> BesselI.log(order, argument);
            case "sphericalj" -> SphericalBesselJ.value((int) order, argument);
            case "sphericaljprime" -> SphericalBesselJ.derivative((int) order, argument);
            case "i" -> BesselI.value(order, argument);
            case "y" -> BesselY.value(order, argument);
            case "yprime" -> BesselY.derivative(order, argument);
            case "sphericaly" -> SphericalBesselY.value((int) order, argument);
            case "sphericalyprime" -> SphericalBesselY.derivative((int) order, argument);
            case "k" -> BesselK.value(order, argument);
            case "kscaled" -> BesselK.scaled(order, argument);
            case "logk" -> BesselK.log(order, argument);
            case "zero-j" -> BesselZeros.ofJ(order).get((int) argument);
            case "zero-jprime" -> BesselZeros.ofJDerivative(order).get((int) argument);
            case "zero-sphericalj" -> BesselZeros.ofSphericalJ((int) order).get((int) argument);
            case "zero-sphericaljprime" ->
                BesselZeros.ofSphericalJDerivative((int) order).get((int) argument);
            default -> throw new IllegalArgumentException(function);
        };
    }

    /** Returns the error over the scale, or in ulp for a zero. */
    double error(double value) {
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal difference = new BigDecimal(value).subtract(exact).abs();
        BigDecimal unit = new BigDecimal(isZero() ? Math.ulp(value) : Math.max(scale, Double.MIN_VALUE));
        return difference.divide(unit, MathContext.DECIMAL64).doubleValue();
    }
}
