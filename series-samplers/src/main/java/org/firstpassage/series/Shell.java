package org.firstpassage.series;

/** A distance r from the centre of the unit disk or ball, with its gap 1 − r. Each keeps its own relative accuracy. */
record Shell(double r, double gap) {
    static final Shell CENTRE = new Shell(0, 1);
    static final Shell RIM = new Shell(1, 0);

    static Shell of(Units units, double radius) {
        return new Shell(units.reduced(radius), units.gap(radius));
    }

    static Shell atRadius(double r) {
        return new Shell(r, 1 - r);
    }

    static Shell atGap(double gap) {
        return new Shell(1 - gap, gap);
    }
}
