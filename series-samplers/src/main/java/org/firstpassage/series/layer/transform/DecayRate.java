package org.firstpassage.series.layer.transform;

/**
 * The rate k² + v²/4 of a mode, and the square k² of its wave number, which is negative for a mode that the drift binds
 * to a wall. Either may be tiny beside v², so each is kept.
 */
public record DecayRate(double rate, double waveSquared) {
    /** This rate less another of the same drift. */
    public double minus(DecayRate other) {
        return waveSquared >= 0 && other.waveSquared >= 0 ? waveSquared - other.waveSquared : rate - other.rate;
    }
}
