package org.firstpassage.kmc.ensemble;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.firstpassage.kmc.check.Checks;

/**
 * The stored form of a tally, big-endian. Format 1 is the version (int32), the layout's fingerprint (int32), the counts
 * (int64), the sums of times for annihilation and absorption, and the CRC-32 of all that. Format 2 has the details
 * before the CRC: their fingerprint (int32), their samples, each channel's sums, curve and histogram, and the two maps.
 *
 * <p>A sum is its length (int32) and its bytes. Other numbers of the details are unsigned LEB128. {@link Counts} are the
 * number of entries, and for each the step from the index before and the count.
 */
public final class TallyFormat {
    private static final int VERSION = 2;

    private TallyFormat() {}

    public static byte[] write(TallyIndex layout, Totals totals) {
        ByteArrayOutputStream tail = new ByteArrayOutputStream();
        put(tail, totals.annihilation);
        put(tail, totals.absorption);
        putInt(tail, layout.detailsFingerprint());
        putNumber(tail, totals.details.samples());
        for (Channel channel : totals.details.channels()) {
            put(tail, channel.times());
            put(tail, channel.curve());
            put(tail, channel.histogram());
        }
        put(tail, totals.details.annihilatedMap());
        put(tail, totals.details.absorbedMap());
        ByteBuffer out = ByteBuffer.allocate(3 * Integer.BYTES + Long.BYTES * totals.counts.length + tail.size());
        out.putInt(VERSION).putInt(layout.fingerprint());
        for (long count : totals.counts) {
            out.putLong(count);
        }
        return out.put(tail.toByteArray()).putInt(checksum(out.array())).array();
    }

    private static void put(ByteArrayOutputStream out, TimeSums times) {
        for (BigInteger sum : List.of(times.sum(), times.squares())) {
            byte[] digits = sum.toByteArray();
            putInt(out, digits.length);
            out.writeBytes(digits);
        }
    }

    private static void put(ByteArrayOutputStream out, Counts counts) {
        putNumber(out, counts.entries());
        for (int entry = 0; entry < counts.entries(); entry++) {
            putNumber(out, (long) counts.index(entry) - (entry == 0 ? 0 : counts.index(entry - 1)));
            putNumber(out, counts.count(entry));
        }
    }

    private static void putInt(ByteArrayOutputStream out, int value) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    private static void putNumber(ByteArrayOutputStream out, long number) {
        long rest = number;
        for (; rest > 0x7f; rest >>>= 7) {
            out.write((int) (rest & 0x7f) | 0x80);
        }
        out.write((int) rest);
    }

    public static Totals read(TallyIndex layout, byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        if (stored.length < 3 * Integer.BYTES || in.getInt(stored.length - Integer.BYTES) != checksum(stored)) {
            throw new IllegalArgumentException("the stored tally is damaged");
        }
        int version = in.getInt();
        if (version < 1 || version > VERSION) {
            throw Checks.refusal("the format of the stored tally", "from 1 to " + VERSION, version);
        }
        if (in.getInt() != layout.fingerprint()) {
            throw new IllegalArgumentException("the stored tally is of other times, cells or walls");
        }
        try {
            long[] counts = new long[layout.size()];
            Arrays.setAll(counts, i -> in.getLong());
            return new Totals(
                    counts, sums(in), sums(in), version == 1 ? Details.none(layout.targets) : details(layout, in));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new IllegalArgumentException("the stored tally is damaged", e);
        }
    }

    private static Details details(TallyIndex layout, ByteBuffer in) {
        if (in.getInt() != layout.detailsFingerprint()) {
            throw new IllegalArgumentException(
                    "the stored tally has other maps, or groups the walls into other targets");
        }
        long samples = number(in);
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < layout.targets.channels(); i++) {
            channels.add(new Channel(sums(in), counts(in), counts(in)));
        }
        return new Details(samples, List.copyOf(channels), counts(in), counts(in));
    }

    private static TimeSums sums(ByteBuffer in) {
        return new TimeSums(sum(in), sum(in));
    }

    private static BigInteger sum(ByteBuffer in) {
        byte[] digits = new byte[Objects.checkIndex(in.getInt(), in.remaining())];
        in.get(digits);
        return new BigInteger(digits);
    }

    private static Counts counts(ByteBuffer in) {
        int[] indices = new int[(int) Objects.checkIndex(number(in), in.remaining())];
        long[] sums = new long[indices.length + 1];
        for (int entry = 0; entry < indices.length; entry++) {
            indices[entry] = (entry == 0 ? 0 : indices[entry - 1]) + (int) number(in);
            sums[entry + 1] = sums[entry] + number(in);
        }
        return new Counts(indices, sums);
    }

    private static long number(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
