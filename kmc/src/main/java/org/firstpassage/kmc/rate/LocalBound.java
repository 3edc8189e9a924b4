package org.firstpassage.kmc.rate;

/** An upper bound of the rate over a closed box and window; infinity or NaN if none is known. */
public interface LocalBound {
    double over(double[] low, double[] high, double from, double to);
}
