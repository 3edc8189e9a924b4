package reactions;

import org.firstpassage.series.Wall;

/**
 * Two species in a periodic cube. An A and a B touch at the distance {@code contact}, where they react with the intrinsic
 * rate constant {@code intrinsicRate}. Particles of one species pass through each other.
 */
record Model(double side, double contact, double diffusionA, double diffusionB, double intrinsicRate) {
    double relativeDiffusion() {
        return diffusionA + diffusionB;
    }

    /** The contact sphere as a wall: k = 4πσ²κ. */
    Wall contactWall() {
        return Wall.reactive(intrinsicRate / (4 * Math.PI * contact * contact));
    }

    /** k·k_D/(k + k_D), with Smoluchowski's k_D = 4πσD. */
    double effectiveRate() {
        return 1 / (1 / intrinsicRate + 1 / (4 * Math.PI * contact * relativeDiffusion()));
    }

    /** From the nearest image of one point to another. */
    double[] separation(double[] from, double[] to) {
        return new double[] {nearest(to[0] - from[0]), nearest(to[1] - from[1]), nearest(to[2] - from[2])};
    }

    /** The distance that two points lack to touch. */
    double gap(double[] one, double[] other) {
        double[] r = separation(one, other);
        return Math.sqrt(r[0] * r[0] + r[1] * r[1] + r[2] * r[2]) - contact;
    }

    private double nearest(double difference) {
        return difference - side * Math.rint(difference / side);
    }
}
