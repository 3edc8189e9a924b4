package org.firstpassage.series;

import java.util.Locale;

/** The problem that a row of a layer table begins with, in units where its lengths and D are multiplied as given. */
record LayerRow(ReferenceTable.Row row, double length, double diffusion) {
    double time() {
        return length / diffusion * length;
    }

    double start() {
        return length * row.number("start");
    }

    double t() {
        return time() * row.number("t");
    }

    Exit exit() {
        return Exit.valueOf(row.text("exit").toUpperCase(Locale.ROOT));
    }

    ExitLaws shape() {
        double upper = length * row.number("upper");
        boolean open = upper == Double.POSITIVE_INFINITY;
        Wall inner = Wall.reactive(speed("lower_wall"));
        Wall outer = Wall.reactive(speed("upper_wall"));
        return switch (row.text("shape")) {
            case "interval" ->
                (open ? Interval.halfLine(diffusion, inner) : Interval.of(upper, diffusion, inner, outer))
                        .withDrift(speed("drift"))
                        .withSink(length * row.number("sink_at"), speed("sink"));
            case "disk" -> Disk.of(upper, diffusion, outer);
            case "ball" -> Ball.of(upper, diffusion, outer);
            case "annulus" ->
                open ? Annulus.outside(length, diffusion, inner) : Annulus.of(length, upper, diffusion, inner, outer);
            default ->
                open ? Shell.outside(length, diffusion, inner) : Shell.of(length, upper, diffusion, inner, outer);
        };
    }

    Law position() {
        ExitLaws shape = shape();
        if (shape instanceof Interval interval) {
            return interval.position(start(), t());
        }
        return shape instanceof RoundDomain solid
                ? solid.radius(start(), t())
                : ((HollowDomain) shape).radius(start(), t());
    }

    private double speed(String column) {
        return row.number(column) * (diffusion / length);
    }
}
