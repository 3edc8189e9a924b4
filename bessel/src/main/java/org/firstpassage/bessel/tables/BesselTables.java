package org.firstpassage.bessel.tables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.firstpassage.bessel.stored.StoredTables;
import org.firstpassage.bessel.zeros.PreciseZero;
import org.firstpassage.bessel.zeros.ZeroEstimate;
import org.firstpassage.bessel.zeros.ZeroKind;

/** Builds every precomputed resource of this module. It reads none of them, and gives the same bytes everywhere. */
public final class BesselTables {
    private static final String FOLDER = StoredTables.FOLDER;

    private BesselTables() {}

    /** Returns the bytes of each resource by its path, which has no leading slash. */
    public static Map<String, byte[]> generate() {
        Map<String, byte[]> resources = new TreeMap<>();
        resources.put(FOLDER + StoredTables.TAYLOR_J0, bytes(TaylorTable.ofOrder(0)));
        resources.put(FOLDER + StoredTables.TAYLOR_J1, bytes(TaylorTable.ofOrder(1)));
        resources.put(FOLDER + StoredTables.TAYLOR_Y0, bytes(SecondKindTable.ofY(0)));
        resources.put(FOLDER + StoredTables.TAYLOR_Y1, bytes(SecondKindTable.ofY(1)));
        resources.put(FOLDER + StoredTables.TAYLOR_K0, bytes(SecondKindTable.ofScaledK(0)));
        resources.put(FOLDER + StoredTables.TAYLOR_K1, bytes(SecondKindTable.ofScaledK(1)));
        resources.put(FOLDER + StoredTables.INVERSE_GAMMA, bytes(ElementaryTables.inverseGamma()));
        resources.put(FOLDER + StoredTables.SINES, bytes(ElementaryTables.sines()));
        resources.put(FOLDER + StoredTables.LOGARITHMS, bytes(ElementaryTables.logarithms()));
        resources.put(FOLDER + StoredTables.ZEROS, bytes(zeros()));
        return resources;
    }

    private static double[] zeros() {
        DoubleStream.Builder zeros = DoubleStream.builder();
        for (ZeroKind kind : EnumSet.range(ZeroKind.J, ZeroKind.SPHERICAL_J_DERIVATIVE)) {
            for (int order = 0; order <= StoredTables.LAST_ZERO_ORDER; order++) {
                for (int k = 1; k <= StoredTables.zeroCount(order); k++) {
                    zeros.add(PreciseZero.near(kind, order, ZeroEstimate.of(kind, order, k)));
                }
            }
        }
        return zeros.build().toArray();
    }

    private static byte[] bytes(double[] values) {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asDoubleBuffer().put(values);
        return buffer.array();
    }
}
