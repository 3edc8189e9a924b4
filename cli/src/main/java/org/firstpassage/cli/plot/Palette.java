package org.firstpassage.cli.plot;

import java.awt.Color;
import java.util.List;
import org.firstpassage.kmc.Outcome;

/** The colours that have one meaning in every picture. */
public final class Palette {
    public static final Color SURVIVED = Chart.BLUE;
    public static final Color ANNIHILATED = Chart.GREEN;
    public static final Color ABSORBED = Chart.RED;

    /** The number of targets that can be told apart. */
    public static final int TARGETS = 6;

    /** No blue or green is among them, since all targets absorb. */
    private static final List<Color> OF_TARGETS = List.of(
            new Color(0x882288),
            Chart.ORANGE,
            new Color(0xee6fa8),
            new Color(0x7a4a1e),
            new Color(0xa493e0),
            new Color(0xa50f2d));

    private Palette() {}

    public static Color of(Outcome outcome) {
        return switch (outcome) {
            case ALIVE -> SURVIVED;
            case ANNIHILATED -> ANNIHILATED;
            case ABSORBED -> ABSORBED;
        };
    }

    /** The colour of one of some targets. A lone one, and those past the last colour, have that of any absorption. */
    public static Color target(int index, int count) {
        return count > 1 && index < TARGETS ? OF_TARGETS.get(index) : ABSORBED;
    }

    /** The opacity runs from 0 to 1. */
    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
