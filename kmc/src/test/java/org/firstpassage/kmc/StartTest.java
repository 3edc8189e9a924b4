package org.firstpassage.kmc;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Mean exit times, averaged over each kind of start. */
class StartTest {
    private static Tally run(Geometry geometry, Start start) {
        return Ensemble.of(Simulation.of(geometry, 1), start).run(Expect.SAMPLES / 4);
    }

    @Test
    void aUniformStartLeavesABallInAFifteenthOfItsTime() {
        Geometry ball = Geometry.ball(1).withAllWalls(ABSORBING);
        Expect.near(1.0 / 15, run(ball, Start.uniform(ball)).meanEventTime());
    }

    @Test
    void wallsAreChosenByTheirLength() {
        // The time from x is (4 − x²)/2: it is 2 on x-min, which has a third of the length, and 4/3 along y-min.
        Geometry box = Geometry.box(2, 1).with(ABSORBING, "x-max");
        Expect.near(
                2.0 / 3 + 8.0 / 9, run(box, Start.onWall(box, "x-min", "y-min")).meanEventTime());
        assertEquals(0, run(box, Start.onWall(box, "x-max")).meanEventTime().value());
    }

    @Test
    void impossibleStartsAreRefused() {
        Expect.refusal(() -> Start.uniform(Geometry.open(3)), "open space");
        Expect.refusal(() -> Start.onWall(Geometry.disk(1), "edge-1"), "rim");
        Expect.refusal(() -> Start.onWall(Geometry.disk(1)), "1 or more");
        Expect.refusal(() -> Start.among(new double[2], new double[3]), "each start");
    }
}
