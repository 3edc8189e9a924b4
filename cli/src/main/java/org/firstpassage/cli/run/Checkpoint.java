package org.firstpassage.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;

/** All that is needed to take a run up again. docs/commands.md gives the layout of the file. */
final class Checkpoint {
    private static final byte[] MAGIC = "firstpassage checkpoint\n".getBytes(US_ASCII);
    private static final int FORMAT = 1;

    /**
     * What a run set out to do.
     *
     * @param version the program that began the run
     * @param samples the number to reach
     * @param scenarioSamples the number in the scenario file, which --samples may have overridden
     */
    record Plan(
            String version,
            SortedMap<String, String> fingerprint,
            long seed,
            long samples,
            long scenarioSamples,
            boolean events) {}

    private final Plan plan;
    private final long eventBytes;
    private final byte[] tally;

    /** The first {@code eventBytes} of events.csv hold exactly the samples in the tally. */
    Checkpoint(Plan plan, long eventBytes, byte[] tally) {
        this.plan = plan;
        this.eventBytes = eventBytes;
        this.tally = tally;
    }

    Plan plan() {
        return plan;
    }

    long eventBytes() {
        return eventBytes;
    }

    byte[] tally() {
        return tally;
    }

    void write(Path file) throws IOException {
        AtomicFile.write(file, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            DataOutputStream out = new DataOutputStream(checked);
            out.write(MAGIC);
            out.writeInt(FORMAT);
            out.writeUTF(plan.version);
            out.writeInt(plan.fingerprint.size());
            for (Map.Entry<String, String> part : plan.fingerprint.entrySet()) {
                out.writeUTF(part.getKey());
                out.writeUTF(part.getValue());
            }
            out.writeLong(plan.seed);
            out.writeLong(plan.samples);
            out.writeLong(plan.scenarioSamples);
            out.writeBoolean(plan.events);
            out.writeLong(eventBytes);
            out.writeInt(tally.length);
            out.write(tally);
            out.writeInt((int) checked.getChecksum().getValue());
        });
    }

    static Checkpoint read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            verify(file, bytes);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            in.skipNBytes(MAGIC.length + Integer.BYTES);
            String version = in.readUTF();
            SortedMap<String, String> fingerprint = new TreeMap<>();
            for (int parts = in.readInt(); parts > 0; parts--) {
                fingerprint.put(in.readUTF(), in.readUTF());
            }
            Plan plan = new Plan(version, fingerprint, in.readLong(), in.readLong(), in.readLong(), in.readBoolean());
            return new Checkpoint(plan, in.readLong(), in.readNBytes(in.readInt()));
        } catch (IOException e) {
            throw unusable(file, "cannot be read: " + FileFailure.reason(e));
        }
    }

    private static void verify(Path file, byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        if (end < MAGIC.length + Integer.BYTES || !Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))) {
            throw unusable(file, "is damaged, or not from firstpassage");
        }
        int format = ByteBuffer.wrap(bytes).getInt(MAGIC.length);
        if (format != FORMAT) {
            throw new Location(file, 0)
                    .error("the checkpoint has format version " + format + ", and this program reads version " + FORMAT
                            + "; resume with the release that wrote it, or a newer one");
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, end);
        if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
            throw unusable(file, "is damaged");
        }
    }

    static InputException unusable(Path file, String problem) {
        return new Location(file, 0)
                .error("the checkpoint " + problem + "; restore a copy, or start again with --overwrite");
    }
}
