package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** Values and sequences allocate nothing, by any method, even before the compiler has seen them. */
class AllocationTest {
    private static final double[] ORDERS = {0, 1e-9, 0.125, 0.5, 1, 5, 10.3, 50, 500, 1e4};
    private static final double[] ARGUMENTS = {1e-310, 0.01, 0.515, 3, 9, 24, 49, 100, 490, 510, 3000, 1e4, 1e6, 1e20};

    private final double[] out = new double[20];

    @Test
    void callsDoNotAllocate() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double expected = sweep();
        // The first sweep loads classes, and the JVM may charge a thread for a compilation that it sets off.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            double sum = sweep();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertEquals(expected, sum);
        }
        assertTrue(threads.isThreadAllocatedMemoryEnabled());
        assertEquals(0, least);
    }

    private double sweep() {
        double sum = BesselZeros.ofJ(3).get(5)
                + BesselZeros.ofJ(3).get(500)
                + BesselZeros.ofJ(3).get(50_000);
        for (double nu : ORDERS) {
            for (double x : ARGUMENTS) {
                sum += BesselJ.value(nu, x) + BesselJ.derivative(nu, x) + BesselI.scaled(nu, x) + BesselI.log(nu, x);
                sum += SphericalBesselJ.value((int) nu, x) + SphericalBesselJ.derivative((int) nu, x);
                sum += Math.atan(BesselY.value(nu, x))
                        + Math.atan(BesselY.derivative(-nu, x))
                        + Math.atan(BesselJ.value(-nu, x));
                sum += Math.atan(BesselK.value(nu, x)) + Math.atan(BesselK.scaled(nu, x)) + BesselK.log(nu, x);
                sum += Math.atan(BesselI.value(-nu, x)) + Math.atan(SphericalBesselY.derivative((int) nu, x));
                BesselY.sequence(-nu, x, out);
                SphericalBesselY.sequence((int) nu, x, out);
                BesselK.scaledSequence(nu, x, out);
                BesselJ.sequence(nu, x, out);
                SphericalBesselJ.sequence((int) nu, x, out);
                BesselI.scaledSequence(nu, x, out);
            }
        }
        return sum;
    }
}
