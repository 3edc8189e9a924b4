package org.firstpassage.series.layer;

import org.firstpassage.series.law.Arguments;

/**
 * The passage between a caller's units and a {@link Layer}. The unit of length is the power of two at or below the
 * shape's size, so lengths change no digit, and a gap of 1e-12 to a wall is as exact there as the caller gave it.
 */
public final class LayerUnits {
    private final double length;
    private final double perLength;
    private final double diffusion;
    private final double timeScale;
    private final double perTime;

    public LayerUnits(String sizeName, double size, double diffusion) {
        long exponent = Double.doubleToRawLongBits(Arguments.positive(sizeName, size)) & 0x7ff0000000000000L;
        this.diffusion = Arguments.positive("diffusion", diffusion);
        length = Double.longBitsToDouble(exponent);
        perLength = Double.longBitsToDouble(0x7fe0000000000000L - exponent);
        timeScale = length / diffusion * length;
        perTime = diffusion * perLength * perLength;
        if (!(timeScale >= Double.MIN_NORMAL && perTime >= Double.MIN_NORMAL)) {
            throw Arguments.beyondRange(sizeName, size, diffusion);
        }
    }

    public double diffusion() {
        return diffusion;
    }

    /** A caller's length in the layer. */
    public double reduced(double x) {
        return x * perLength;
    }

    /** A length of the layer in the caller's units. */
    public double length(double reduced) {
        return reduced * length;
    }

    /** A caller's time in the layer. */
    public double tau(double t) {
        return t * perTime;
    }

    /** A time of the layer in the caller's units. */
    public double time(double tau) {
        return tau * timeScale;
    }

    /** A caller's drift or reactivity in the layer. */
    public double speed(double velocity) {
        return velocity * perLength * timeScale;
    }
}
