package org.firstpassage.series.layer.law;

import org.firstpassage.series.layer.transform.DecayRate;
import org.jspecify.annotations.Nullable;

/**
 * A factor exp(−distance²/4t − rate·t) that is left out of densities. Ratios of densities then keep their digits where
 * the logarithms themselves are huge.
 */
record Frame(double distance, @Nullable DecayRate rate) {
    static final Frame NONE = new Frame(0, null);

    /** How much faster than the frame a mode decays. */
    double excess(DecayRate mode) {
        return rate == null ? mode.rate() : mode.minus(rate);
    }
}
