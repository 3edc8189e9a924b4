package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.random.Ziggurat;

/**
 * A path beside a flat reactive wall, with D = 1, whose end is drawn first and whose earlier points are drawn on demand.
 *
 * <p>Let M be the furthest that the free path has advanced towards the wall, and Y how far it has fallen back since.
 * From the gap x, the reflected path has the gap (x − M)⁺ + Y and the local time (M − x)⁺ (Skorokhod). The wall takes
 * it when the local time reaches an exponential variate over κ. The sum M + Y is the length of a Brownian motion in
 * three dimensions, and M is the least value of that sum from then on (Pitman).
 */
final class FlatPath {
    private final UniformRandomProvider rng;
    private double start;
    private double time;
    private double advance;
    private double sum;
    private boolean taken;

    FlatPath(UniformRandomProvider rng) {
        this.rng = rng;
    }

    /** Draws the end at the time root², or on the wall if that takes the particle first. */
    void draw(double gap, double reactivity, double root) {
        start = gap;
        advance = Math.sqrt(2) * root * Math.abs(Ziggurat.gaussian(rng));
        if (advance > gap && reactivity > 0) {
            double fatal = reactivity == Double.POSITIVE_INFINITY ? gap : gap + Ziggurat.exponential(rng) / reactivity;
            if (advance > fatal) {
                // The advance grows as the root of the time, in law.
                endOnWall(fatal, root * fatal / advance);
                return;
            }
        }
        endInside(root);
    }

    /** Draws the end at the time root², given survival. The advance is half-normal, times exp(−κ·local time). */
    void drawSurvivor(double gap, double reactivity, double root) {
        double width = gap + 1 / reactivity;
        if (width > root) {
            do {
                draw(gap, reactivity, root);
            } while (taken);
            return;
        }
        start = gap;
        do {
            advance = width * rng.nextDouble();
            advance = advance < gap ? advance : gap + Ziggurat.exponential(rng) / reactivity;
        } while (advance * advance > 4 * root * root * Ziggurat.exponential(rng));
        endInside(root);
    }

    /** Draws a path that is taken at the time t = root². Its local time ℓ has a density ∝ M·exp(−M²/4t − κℓ). */
    void drawTaken(double gap, double reactivity, double root) {
        start = gap;
        double spread = 4 * root * root;
        double rate = reactivity + 2 * gap / spread;
        double local;
        if (rate * root > 1) {
            do {
                boolean twice = rng.nextDouble() * (1 + gap * rate) < 1;
                local = (Ziggurat.exponential(rng) + (twice ? Ziggurat.exponential(rng) : 0)) / rate;
            } while (local * local > spread * Ziggurat.exponential(rng));
        } else {
            do {
                local = Math.sqrt(gap * gap + spread * Ziggurat.exponential(rng)) - gap;
            } while (reactivity * local > Ziggurat.exponential(rng));
        }
        endOnWall(gap + local, root);
    }

    /** Goes back to an earlier time above 0, along the bridge of the sum. */
    void rewind(double earlier) {
        double span = time - earlier;
        double share = earlier / time;
        double variance = 2 * span * share;
        double along = share * sum + Math.sqrt(variance) * Ziggurat.gaussian(rng);
        double before = Math.sqrt(along * along + 2 * variance * Ziggurat.exponential(rng));
        // The least value m in between has (sum − m)(before − m)/span exponential, given that m > 0.
        double product = span * Ziggurat.exponential(rng);
        double most = sum * before;
        if (product >= most) {
            product = most > 0 ? product - most * Math.floor(product / most) : 0;
        }
        double difference = sum - before;
        double least = 0.5 * (sum + before - Math.sqrt(difference * difference + 4 * product));
        advance = least < advance ? least : advance;
        sum = before;
        time = earlier;
    }

    boolean taken() {
        return taken;
    }

    double time() {
        return time;
    }

    double gap() {
        return closest() + (sum - advance);
    }

    /** The least gap so far. */
    double closest() {
        return advance < start ? start - advance : 0;
    }

    double localTime() {
        return advance > start ? advance - start : 0;
    }

    private void endOnWall(double fatal, double root) {
        taken = true;
        time = root * root;
        advance = fatal;
        sum = fatal;
    }

    private void endInside(double root) {
        taken = false;
        time = root * root;
        sum = Math.sqrt(advance * advance + 4 * time * Ziggurat.exponential(rng));
    }
}
