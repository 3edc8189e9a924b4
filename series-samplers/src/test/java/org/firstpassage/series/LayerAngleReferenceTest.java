package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The angles of round layers against the tables of the oracle, in two systems of units. */
class LayerAngleReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"layer_angle.csv", "layer_angle_extremes.csv"})
    void meetsEveryRow(String table) {
        for (ReferenceTable.Row row : ReferenceTable.rows(table)) {
            double angle = row.number("angle");
            assertEquals(row.number("cdf"), law(row, 1, 1).cumulativeProbability(angle), 1e-10, row::toString);
            assertEquals(row.number("cdf"), law(row, 3e-9, 7e-13).cumulativeProbability(angle), 1e-10, row::toString);
        }
    }

    private static Law law(ReferenceTable.Row row, double size, double diffusion) {
        String shape = row.text("shape");
        String end = row.text("end");
        double upper = size * row.number("upper");
        Wall inner = Wall.reactive(row.number("lower_wall") * diffusion / size);
        Wall outer = Wall.reactive(row.number("upper_wall") * diffusion / size);
        double r0 = size * row.number("start");
        double t = size * size / diffusion * row.number("t");
        if (shape.equals("disk") || shape.equals("ball")) {
            RoundDomain solid =
                    shape.equals("disk") ? Disk.of(size, diffusion, outer) : Ball.of(size, diffusion, outer);
            return end.equals("upper") ? solid.exitAngle(r0, t) : solid.angle(r0, t, size * row.number("end"));
        }
        HollowDomain hollow;
        if (Double.isInfinite(upper)) {
            hollow = shape.equals("annulus")
                    ? Annulus.outside(size, diffusion, inner)
                    : Shell.outside(size, diffusion, inner);
        } else {
            hollow = shape.equals("annulus")
                    ? Annulus.of(size, upper, diffusion, inner, outer)
                    : Shell.of(size, upper, diffusion, inner, outer);
        }
        return switch (end) {
            case "lower" -> hollow.exitAngle(r0, t, Exit.LOWER);
            case "upper" -> hollow.exitAngle(r0, t, Exit.UPPER);
            default -> hollow.angle(r0, t, size * row.number("end"));
        };
    }
}
