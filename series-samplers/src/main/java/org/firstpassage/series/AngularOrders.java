package org.firstpassage.series;

/** A list of angular modes, from mode 0 until they are negligible, and the radial solutions for each. */
interface AngularOrders {
    int size();

    /** The angular order n = μ − ν of entry j. */
    double order(int j);

    /** The solutions at one node. Those on the outer shell are arbitrary unless {@code withOuter}. */
    RadialSolutions[] at(Complex q, boolean withOuter);
}
