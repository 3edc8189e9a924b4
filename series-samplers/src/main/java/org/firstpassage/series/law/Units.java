package org.firstpassage.series.law;

import org.firstpassage.series.Law;

/**
 * The passage between a caller's units and unit size with D = 1. Differences of lengths are taken before dividing:
 * x/size is off by 1e-16, which is much of a gap of 1e-12 or of a cloud of width 1e-10.
 */
public final class Units {
    private final double size;
    private final double timeScale;
    private final double rate;

    public Units(String sizeName, double size, double diffusion) {
        this.size = Arguments.positive(sizeName, size);
        timeScale = size / Arguments.positive("diffusion", diffusion) * size;
        rate = diffusion / size / size;
        if (!(timeScale >= Double.MIN_NORMAL && rate >= Double.MIN_NORMAL)) {
            throw Arguments.beyondRange(sizeName, size, diffusion);
        }
    }

    public double size() {
        return size;
    }

    /** The time size²/D. */
    public double timeScale() {
        return timeScale;
    }

    /** The reduced time τ = D·t/size². */
    public double tau(double t) {
        return t * rate;
    }

    /** The time at reduced time τ. */
    public double time(double tau) {
        return tau * timeScale;
    }

    /** The length x/size. */
    public double reduced(double x) {
        return x / size;
    }

    /** The gap 1 − x/size, to full relative accuracy. */
    public double gap(double x) {
        return (size - x) / size;
    }

    /** The law of t, from the law of τ. */
    public Law timeLaw(AbstractLaw ofTau) {
        return new ScaledLaw(ofTau, timeScale);
    }
}
