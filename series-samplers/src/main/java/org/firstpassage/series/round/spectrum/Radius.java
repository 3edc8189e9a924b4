package org.firstpassage.series.round.spectrum;

import org.firstpassage.series.law.Units;

/** A distance r from the centre of the unit disk or ball, with its gap 1 − r. Each keeps its own relative accuracy. */
public record Radius(double r, double gap) {
    public static final Radius CENTRE = new Radius(0, 1);
    public static final Radius RIM = new Radius(1, 0);

    public static Radius of(Units units, double radius) {
        return new Radius(units.reduced(radius), units.gap(radius));
    }

    public static Radius atRadius(double r) {
        return new Radius(r, 1 - r);
    }

    public static Radius atGap(double gap) {
        return new Radius(1 - gap, gap);
    }
}
