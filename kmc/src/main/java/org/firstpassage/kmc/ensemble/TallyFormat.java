package org.firstpassage.kmc.ensemble;

import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.firstpassage.kmc.check.Checks;

/**
 * The stored form of a tally, big-endian: the version, the layout's fingerprint, the counts, four sums of times that
 * each follow their length, and the CRC-32 of all that.
 */
public final class TallyFormat {
    private static final int VERSION = 1;
    private static final int SUMS = 4;

    private TallyFormat() {}

    public static byte[] write(TallyIndex layout, long[] counts, BigInteger[] sums) {
        byte[][] digits = Arrays.stream(sums).map(BigInteger::toByteArray).toArray(byte[][]::new);
        int size = (3 + SUMS) * Integer.BYTES
                + Long.BYTES * counts.length
                + Arrays.stream(digits).mapToInt(sum -> sum.length).sum();
        ByteBuffer out = ByteBuffer.allocate(size).putInt(VERSION).putInt(layout.fingerprint());
        for (long count : counts) {
            out.putLong(count);
        }
        for (byte[] sum : digits) {
            out.putInt(sum.length).put(sum);
        }
        return out.putInt(checksum(out.array())).array();
    }

    public static Totals read(TallyIndex layout, byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        if (stored.length < 3 * Integer.BYTES || in.getInt(stored.length - Integer.BYTES) != checksum(stored)) {
            throw new IllegalArgumentException("the stored tally is damaged");
        }
        int version = in.getInt();
        if (version != VERSION) {
            throw Checks.refusal("the format of the stored tally", "version " + VERSION, version);
        }
        if (in.getInt() != layout.fingerprint()) {
            throw new IllegalArgumentException("the stored tally is of other times, cells or walls");
        }
        try {
            long[] counts = new long[layout.size()];
            Arrays.setAll(counts, i -> in.getLong());
            BigInteger[] sums = new BigInteger[SUMS];
            for (int i = 0; i < SUMS; i++) {
                int length = in.getInt();
                sums[i] = new BigInteger(stored, in.position(), length);
                in.position(in.position() + length);
            }
            return new Totals(counts, sums);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new IllegalArgumentException("the stored tally is damaged", e);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
