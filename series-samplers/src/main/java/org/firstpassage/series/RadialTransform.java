package org.firstpassage.series;

import org.firstpassage.series.ComplexBessel.Orders;

/**
 * The Laplace transform of the radial Green's function between two shells, at one node q, without its wave
 * e^(−q·separation). It is u(inner)·v(outer), where v meets the wall's condition. If the wall absorbs it is per unit gap
 * at each end, so that an outer shell on the rim gives the exit flux.
 */
final class RadialTransform {
    /** Within this many 1/Re q of an absorbing wall, a difference of solutions gives way to their Taylor series. */
    private static final double NEAR_RIM = 0.5;

    private final int dimension;
    private final boolean absorbing;
    private final ShellPair pair;
    private final Complex q;
    private final Complex outerWave;
    private final Complex echo;
    private final Complex separationWave;

    RadialTransform(RoundSpectrum spectrum, ShellPair pair, Complex q) {
        dimension = spectrum.dimension();
        absorbing = spectrum.absorbing();
        this.pair = pair;
        this.q = q;
        outerWave = q.times(-pair.outer().gap()).exp();
        echo = outerWave.square();
        separationWave = isNearRim(pair.inner()) ? q.times(pair.separation()).exp() : Complex.ZERO;
    }

    /** Whether {@link #green} reads the solutions on the outer shell. */
    boolean needsOuterSolutions() {
        return !isNearRim(pair.outer());
    }

    /** The transform for the angular mode n. */
    Complex green(double n, RadialSolutions at) {
        if (isNearRim(pair.inner())) {
            // u = C − u′(1)·S, and C·S is entire in s, so it inverts to 0.
            return at.growth()
                    .times(rimSeries(n, pair.inner()))
                    .times(rimSeries(n, pair.outer()))
                    .times(separationWave)
                    .times(-1);
        }
        return at.inner().times(wallSolution(n, at));
    }

    /** The transform for mode 0. */
    Complex green() {
        return green(0, new Lowest().solutions());
    }

    /** The transform of the mass within the inner shell, over r^dimension, from a start on the outer. */
    Complex massWithin() {
        Lowest lowest = new Lowest();
        double gap = absorbing ? pair.inner().gap() : 1;
        return green(0, lowest.solutions()).times(lowest.inner.ratio()).times(gap);
    }

    /** The transform of the mass beyond the outer shell, from a start on the inner: u(inner)·∫ v r^(dimension−1) dr. */
    Complex massBeyond() {
        Lowest lowest = new Lowest();
        RadialSolutions at = lowest.solutions();
        double r = pair.outer().r();
        Complex falling = at.singular().times(lowest.singular.ratio()).over(q);
        Complex rising = at.regular().times(lowest.regular.ratio()).times(echo).times(r);
        Complex area = at.growth().plus(at.decay()).reciprocal().times(dimension == 2 ? r : r * r);
        if (absorbing) {
            Complex integral =
                    falling.plus(rising).times(area).minus(outerWave.over(q).over(q));
            return at.inner().times(integral).times(1 / pair.inner().gap());
        }
        return at.inner()
                .times(area)
                .times(falling.minus(rising.times(at.decay().over(at.growth()))));
    }

    private Complex wallSolution(double n, RadialSolutions at) {
        if (isNearRim(pair.outer())) {
            return rimSeries(n, pair.outer())
                    .times(outerWave)
                    .times(1 / pair.inner().gap());
        }
        Complex reflected = at.regular().times(echo);
        Complex wronskian = at.growth().plus(at.decay());
        return absorbing
                ? at.singular().minus(reflected).over(wronskian).times(1 / pair.gapProduct())
                : at.singular()
                        .plus(reflected.times(at.decay().over(at.growth())))
                        .over(wronskian);
    }

    private boolean isNearRim(Shell shell) {
        return absorbing && shell.gap() * q.re() < NEAR_RIM;
    }

    private Complex rimSeries(double n, Shell shell) {
        return shell.gap() == 0 ? Complex.ONE : RimSeries.perGap(dimension, n, q.square(), shell.gap());
    }

    /** The Bessel functions of mode 0. */
    private final class Lowest {
        private final Orders inner =
                ComplexBessel.regular(dimension, q.times(pair.inner().r()));
        private final Orders regular =
                ComplexBessel.regular(dimension, q.times(pair.outer().r()));
        private final Orders singular =
                ComplexBessel.singular(dimension, q.times(pair.outer().r()));

        RadialSolutions solutions() {
            Orders rimRegular = ComplexBessel.regular(dimension, q);
            Orders rimSingular = ComplexBessel.singular(dimension, q);
            return new RadialSolutions(
                    inner.value().over(rimRegular.value()),
                    regular.value().over(rimRegular.value()),
                    singular.value().over(rimSingular.value()),
                    q.times(q.times(rimRegular.ratio())),
                    q.times(rimSingular.ratio()));
        }
    }
}
