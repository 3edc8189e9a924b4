package org.firstpassage.cli.store;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.firstpassage.kmc.Ensemble;

/**
 * A stored tally carries a checksum of its times and its bounding box. Release 1.0.0 took a scenario's constants from
 * Math, so where it says {@code until = "exp(1)"}, that checksum may be of a number a few ulp from today's.
 */
final class FirstReleaseTally {
    /** Every format of a tally begins with its version and this checksum, and ends with a CRC-32 of the whole. */
    private static final int LAYOUT_CHECKSUM_AT = Integer.BYTES;

    private FirstReleaseTally() {}

    /** The same counts, marked as those of this ensemble. The caller must know that its scenario is the same. */
    static byte[] relabelled(byte[] stored, Ensemble ensemble) {
        int layout = ByteBuffer.wrap(ensemble.run(0, 0).toBytes()).getInt(LAYOUT_CHECKSUM_AT);
        ByteBuffer tally = ByteBuffer.wrap(stored.clone()).putInt(LAYOUT_CHECKSUM_AT, layout);
        int end = stored.length - Integer.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(tally.array(), 0, end);
        return tally.putInt(end, (int) checksum.getValue()).array();
    }
}
