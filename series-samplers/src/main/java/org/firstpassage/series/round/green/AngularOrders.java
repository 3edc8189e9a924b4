package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;

/** A list of angular modes, from mode 0 until they are negligible, and the radial solutions for each. */
interface AngularOrders {
    int size();

    /** The angular order n = μ − ν of entry j. */
    double order(int j);

    /** The solutions at one node. Those at the outer radius are arbitrary unless {@code withOuter}. */
    RadialSolutions[] at(Complex q, boolean withOuter);
}
