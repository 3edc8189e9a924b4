package org.firstpassage.cli.plot;

import java.awt.Color;

/** Colours for the values from 0 to 1, from light to dark, so that dark walls stand out against empty space. */
public enum Ramp {
    RATE(0xf7f5f0, 0xf3d98b, 0x8fbf6a, 0x2c8a6e, 0x0c4a4f),
    DENSITY(0xf5f8fb, 0xb5dbe6, 0x5aa5d0, 0x3a62b0, 0x35236f);

    @SuppressWarnings("ImmutableEnumChecker") // The array never leaves this class.
    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    int rgb(double share) {
        double position = (share > 0 ? Math.min(share, 1) : 0) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        float[] mixed = new Color(stops[below]).getRGBColorComponents(null);
        float[] above = new Color(stops[below + 1]).getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += (float) (position - below) * (above[i] - mixed[i]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]).getRGB();
    }
}
