package org.firstpassage.properties.series;

/** The law of the exit point of a disk or ball at any time, in closed form. */
final class PoissonKernel {
    private PoissonKernel() {}

    /** The probability that the exit lies within an angle of the start's direction. */
    static double share(Problem problem, double angle) {
        double r = problem.start();
        double gap = (problem.size() - problem.r0()) / problem.size();
        if (problem.shape() == Problem.Shape.DISK) {
            return 2 / Math.PI * Math.atan((1 + r) / gap * Math.tan(angle / 2));
        }
        // (1 − r²)/2r·(1/gap − 1/chord), without its cancellation.
        double square = Math.pow(Math.sin(angle / 2), 2);
        double chord = Math.sqrt(gap * gap + 4 * r * square);
        return 2 * (1 + r) * square / (chord * (chord + gap));
    }
}
