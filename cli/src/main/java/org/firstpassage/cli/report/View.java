package org.firstpassage.cli.report;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.firstpassage.scenario.Window;

/** A direction to look in, given by the axes that run across the picture and up it. */
record View(int across, int up) {
    static final View ALONG_Z = new View(0, 1);

    static List<View> all(int dimension) {
        return dimension < 3 ? List.of(ALONG_Z) : List.of(ALONG_Z, new View(0, 2), new View(1, 2));
    }

    /** The axis of the line of sight. */
    int depth() {
        return 3 - across - up;
    }

    Rectangle2D of(Window window) {
        return new Rectangle2D.Double(window.low(across), window.low(up), window.side(across), window.side(up));
    }
}
