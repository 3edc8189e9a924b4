package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.firstpassage.series.ReferenceTable.Row;
import org.firstpassage.series.math.GaussLegendre;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sector's laws against the tables, closed forms, the disk and the wedge. */
class SectorLawsTest {
    /** Powers of two change the units and no digit of a row. */
    private static final double SIZE = 0x1p-23;

    private static final double DIFFUSION = 0x1p-40;
    private static final double TIME = SIZE * SIZE / DIFFUSION;

    @ParameterizedTest
    @ValueSource(strings = {"sector.csv"})
    void theTables(String file) {
        for (Row row : ReferenceTable.rows(file)) {
            Sector sector = Sector.of(row.number("opening"), SIZE, DIFFUSION);
            double r0 = SIZE * row.number("start_radius");
            double t = TIME * row.number("t");
            Law law = row.text("end").equals("exit")
                    ? sector.exitAngle(r0, row.number("start_angle"), t)
                    : sector.angle(r0, row.number("start_angle"), t, SIZE * row.number("end"));
            assertEquals(row.number("cdf"), law.cumulativeProbability(row.number("angle")), 1e-12, row::toString);
            assertEquals(1 - row.number("cdf"), law.survivalProbability(row.number("angle")), 1e-12, row::toString);
        }
    }

    /** The map (r, θ) → (r^k, kθ) with k = π/Θ takes the sector to a half disk, where Poisson's kernel holds. */
    static double everExitsBelow(double opening, double r0, double angle0, double angle) {
        double k = Math.PI / opening;
        double power = Math.pow(r0, k);
        double sum = k * angle;
        for (double phase : new double[] {k * (angle - angle0), k * (angle + angle0)}) {
            sum += Math.atan2(power * Math.sin(phase), 1 - power * Math.cos(phase));
        }
        return sum / Math.PI;
    }

    @ParameterizedTest
    @CsvSource({"6.283185307179586, 0.01, 6", "4.4, 0.5, 0", "2.2, 0.999, 1", "0.17, 0.9, 0.02"})
    void exitsAtAllTimesAddUpToPoissonsKernel(double opening, double r0, double angle0) {
        Sector sector = Sector.of(opening, 1, 1);
        Law time = sector.exitTime(r0);
        double angle = Math.min(angle0 + 1 - r0, opening - 0.1);
        double sum = 0;
        for (double log = Math.log(time.inverseCumulativeProbability(1e-14)); log < 2; log++) {
            sum += GaussLegendre.SIXTEEN.integrate(
                    u -> Math.exp(u + time.logDensity(Math.exp(u)))
                            * sector.exitAngle(r0, angle0, Math.exp(u)).cumulativeProbability(angle),
                    log,
                    log + 1);
        }
        assertEquals(everExitsBelow(opening, r0, angle0, angle), sum, 1e-11);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1e-8, 1",
        "0.9999, 1e-8, 0.9998",
        "1e-7, 1e-8, 1",
        "0.99, 0.025, 0.98",
        "0.2, 0.01, 0.97",
        "0.1, 0.02, 0.1"
    })
    void aHalfDiskFromOneSideIsTheDisk(double r0, double t, double r) {
        Law inDisk = Disk.of(1, 1, Wall.ABSORBING).angle(r0, t, r);
        Law law = Sector.of(Math.PI, 1, 1).angle(r0, 0, t, r);
        for (double p : new double[] {0.01, 0.5, 0.999}) {
            assertEquals(p, law.cumulativeProbability(inDisk.inverseCumulativeProbability(p)), 1e-12);
        }
    }

    /** The arc is just in reach of the first start and just out of reach of the second, which has the wedge's law. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 4.4, 2 * Math.PI})
    void joinsTheWedge(double opening) {
        for (double t : new double[] {1e-6, 0.006, 0.012, 0.018}) {
            double r = 1 - Math.sqrt(44 * t);
            Law law = Sector.of(opening, 1, 1).angle(r, 0.3, t, r);
            Law inWedge = Wedge.of(opening, 1).angle(r, 0.3, t, r);
            for (double p : new double[] {0.01, 0.5, 0.999}) {
                assertEquals(p, law.cumulativeProbability(inWedge.inverseCumulativeProbability(p)), 1e-12);
            }
        }
    }

    @Test
    void theStartIsForgottenFromTheApexLateOrBetweenCloseSides() {
        Law[] laws = {
            Sector.of(5, 2, 3).exitAngle(0, 1, 1e-9),
            Sector.of(5, 2, 3).angle(1, 1, 0.1, 0),
            Sector.of(5, 2, 3).angle(2, 1, 1e6, 2),
            Sector.of(5, 2, 3).exitAngle(1, 1, Double.POSITIVE_INFINITY),
            Sector.of(1e-300, 2, 3).exitAngle(2, 0, 1e-8),
            Sector.of(0.1, 1, 1).angle(0.5, 0.02, 0.2, 0.5)
        };
        for (Law law : laws) {
            assertEquals(0.3, law.cumulativeProbability(0.3 * law.getSupportUpperBound()), 1e-15);
        }
        assertEquals(1, Sector.of(5, 2, 3).exitAngle(1, 1, 0).inverseCumulativeProbability(0.3));
    }

    @Test
    void logarithmsStayFiniteInTheShadowOfTheApex() {
        Law law = Sector.of(2 * Math.PI, 1, 1).exitAngle(0.5, 0, 1e-8);
        // The shortest path passes through the apex, and is longer than the radial one by 2r₀.
        double exponent = (1.5 * 1.5 - 0.5 * 0.5) / 4e-8;
        assertEquals(-exponent, law.logDensity(5), 30);
        assertEquals(-exponent, law.logSurvivalProbability(5), 30);
        assertTrue(law.logSurvivalProbability(5) > law.logSurvivalProbability(6));
    }

    @Test
    void badParametersAreRefusedByName() {
        Sector sector = Sector.of(1, 2, 3);
        assertRefused("opening", () -> Sector.of(7, 1, 1));
        assertRefused("opening", () -> Sector.of(Double.NaN, 1, 1));
        assertRefused("radius", () -> Sector.of(1, Double.POSITIVE_INFINITY, 1));
        assertRefused("diffusion", () -> Sector.of(1, 1, 0));
        assertRefused("r0 must", () -> sector.exitTime(2.1));
        assertRefused("t must", () -> sector.radius(1, -1));
        assertRefused("angle0 must", () -> sector.exitAngle(1, 1.1, 1));
        assertRefused("r must", () -> sector.angle(1, 1, 1, Double.NaN));
    }
}
