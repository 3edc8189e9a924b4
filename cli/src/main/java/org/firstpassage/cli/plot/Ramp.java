package org.firstpassage.cli.plot;

import java.awt.Color;

/**
 * Colours for the values from 0 to 1, from light to dark, so that dark walls stand out against empty space.
 * An outcome has the hue that the {@link Palette} gives it, and the rate is grey, as a microscope's image is.
 */
public enum Ramp {
    RATE(0xf6f5f2, 0xd6d2ca, 0xb3aea4, 0x8e897f, 0x69655d),
    SURVIVED(0xf5f8fb, 0xb5dbe6, 0x5aa5d0, 0x1d69ad, 0x10306b),
    ANNIHILATED(0xf5faf6, 0xbfe5c9, 0x5cbf94, 0x0f8a66, 0x05463a),
    ABSORBED(0xffffff, 0xfcb573, 0xf08a3c, 0xc44e00, 0x6b2100);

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
