package org.firstpassage.properties.series;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.firstpassage.properties.series.Problem.Shape;

/** The kinds of random problem that the properties draw on. */
interface Problems {
    @Provide
    default Arbitrary<Problem> any() {
        return of(false, Shape.values());
    }

    @Provide
    default Arbitrary<Problem> absorbing() {
        return of(true, Shape.INTERVAL, Shape.BOX, Shape.DISK, Shape.BALL);
    }

    @Provide
    default Arbitrary<Problem> angular() {
        return of(false, Shape.DISK, Shape.BALL, Shape.WEDGE);
    }

    @Provide
    default Arbitrary<Problem> round() {
        return of(true, Shape.DISK, Shape.BALL);
    }

    private static Arbitrary<Problem> of(boolean mustAbsorb, Shape... shapes) {
        return Arbitraries.randomValue(random -> Problem.random(random, List.of(shapes), mustAbsorb));
    }
}
