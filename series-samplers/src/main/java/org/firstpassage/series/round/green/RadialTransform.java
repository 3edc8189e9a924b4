package org.firstpassage.series.round.green;

import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;
import org.firstpassage.series.math.ComplexBessel.Orders;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RimSeries;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The Laplace transform of the radial Green's function between two radii, at one node q, without its wave
 * e^(−q·separation). It is u(inner)·v(outer), where v meets the wall's condition. If the wall absorbs it is per unit gap
 * at each end, so that an outer radius on the rim gives the exit flux.
 */
public final class RadialTransform {
    /** Within this many 1/Re q of an absorbing wall, a difference of solutions gives way to their Taylor series. */
    private static final double NEAR_RIM = 0.5;

    private final int dimension;
    private final IdealWall wall;
    private final RadiusPair pair;
    private final Complex q;
    private final Complex outerWave;
    private final Complex echo;
    private final Complex separationWave;

    public RadialTransform(RoundSpectrum spectrum, RadiusPair pair, Complex q) {
        dimension = spectrum.dimension();
        wall = spectrum.wall();
        this.pair = pair;
        this.q = q;
        outerWave = q.times(-pair.outer().gap()).exp();
        echo = outerWave.square();
        separationWave = isNearRim(pair.inner()) ? q.times(pair.separation()).exp() : Complex.ZERO;
    }

    /** Whether {@link #green} reads the solutions at the outer radius. */
    boolean needsOuterSolutions() {
        return !isNearRim(pair.outer());
    }

    /** The transform for the angular mode n. */
    public Complex green(double n, RadialSolutions at) {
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
    public Complex green() {
        return green(0, new Lowest().solutions());
    }

    /** The transform of the mass within the inner radius, over r^dimension, from a start on the outer. */
    public Complex massWithin() {
        Lowest lowest = new Lowest();
        double gap = wall.absorbs() ? pair.inner().gap() : 1;
        return green(0, lowest.solutions()).times(lowest.inner.ratio()).times(gap);
    }

    /** The transform of the mass beyond the outer radius, from a start on the inner: u(inner)·∫ v r^(dimension−1) dr. */
    public Complex massBeyond() {
        Lowest lowest = new Lowest();
        RadialSolutions at = lowest.solutions();
        double r = pair.outer().r();
        Complex falling = at.singular().times(lowest.singular.ratio()).over(q);
        Complex rising = at.regular().times(lowest.regular.ratio()).times(echo).times(r);
        Complex area = at.growth().plus(at.decay()).reciprocal().times(dimension == 2 ? r : r * r);
        if (wall.absorbs()) {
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
        return wall.absorbs()
                ? at.singular().minus(reflected).over(wronskian).times(1 / pair.gapProduct())
                : at.singular()
                        .plus(reflected.times(at.decay().over(at.growth())))
                        .over(wronskian);
    }

    private boolean isNearRim(Radius place) {
        return wall.absorbs() && place.gap() * q.re() < NEAR_RIM;
    }

    private Complex rimSeries(double n, Radius place) {
        return place.gap() == 0 ? Complex.ONE : RimSeries.perGap(dimension, n, q.square(), place.gap());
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
