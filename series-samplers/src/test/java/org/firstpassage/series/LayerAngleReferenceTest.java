package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.junit.jupiter.api.Test;

/** The angles of round layers against the tables of the oracle. */
class LayerAngleReferenceTest {
    @Test
    void meetsEveryRow() {
        for (ReferenceTable.Row row : ReferenceTable.rows("layer_angle.csv")) {
            String shape = row.text("shape");
            Layer layer = Layer.round(
                    shape.equals("disk") || shape.equals("annulus") ? 2 : 3,
                    shape.equals("disk") || shape.equals("ball") ? 0 : 1,
                    row.number("upper"),
                    row.number("lower_wall"),
                    row.number("upper_wall"));
            double end = switch (row.text("end")) {
                case "lower" -> layer.lower();
                case "upper" -> layer.upper();
                default -> row.number("end");
            };
            Law law = LayerAngle.law(layer, row.number("start"), row.number("t"), end);
            assertEquals(row.number("cdf"), law.cumulativeProbability(row.number("angle")), 1e-10, row::toString);
        }
    }
}
