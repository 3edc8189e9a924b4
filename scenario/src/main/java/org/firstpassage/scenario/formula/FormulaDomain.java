package org.firstpassage.scenario.formula;

/** The part of space in which a formula must make sense. Coordinates past the domain's dimension are ignored. */
public interface FormulaDomain {
    /** The low corner of the bounding box. */
    double[] low();

    /** The high corner of the bounding box. */
    double[] high();

    /** Whether the domain and a box have a point in common, erring towards yes. */
    boolean meets(double[] low, double[] high);

    boolean contains(double[] point);

    /** No point of the domain is nearer to the origin. */
    default double minRadius() {
        return 0;
    }

    /** No point of the domain is further from the origin. */
    default double maxRadius() {
        return Double.POSITIVE_INFINITY;
    }
}
