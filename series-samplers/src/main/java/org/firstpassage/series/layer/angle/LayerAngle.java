package org.firstpassage.series.layer.angle;

import org.firstpassage.series.Law;
import org.firstpassage.series.layer.Layer;

/** The angle between the start and the end in a round layer. */
public final class LayerAngle {
    private LayerAngle() {}

    /** The law on [0, π], given survival until 0 ≤ τ ≤ ∞ and the end's radius r. On a wall it is that of the exit. */
    public static Law law(Layer layer, double r0, double tau, double r) {
        throw new UnsupportedOperationException();
    }
}
