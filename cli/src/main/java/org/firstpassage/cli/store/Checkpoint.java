package org.firstpassage.cli.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;

/** All that is needed to take a run up again. docs/methods/stored-files.md gives the layout of the file. */
public final class Checkpoint {
    static final String NAME = "checkpoint.bin";

    private static final SealedFile FRAME = new SealedFile("checkpoint", 2);

    private final Path file;
    private final int format;
    private final Plan plan;
    private final long drawn;
    private final long eventBytes;
    private final byte[] tally;

    private Checkpoint(Path file, DataInputStream in, int format) throws IOException {
        this.file = file;
        this.format = format;
        String version = in.readUTF();
        Map<String, String> fingerprint = SealedFile.readPairs(in);
        long seed = in.readLong();
        long samples = in.readLong();
        long scenarioSamples = in.readLong();
        boolean events = in.readBoolean();
        Map<String, String> settings = format == 1 ? Map.of() : SealedFile.readPairs(in);
        Part part = format == 1 ? Part.WHOLE : new Part(in.readInt(), in.readInt());
        plan = new Plan(version, fingerprint, seed, samples, scenarioSamples, events, settings, part);
        drawn = format == 1 ? 0 : in.readLong();
        eventBytes = in.readLong();
        tally = in.readNBytes(in.readInt());
    }

    /** Reads the checkpoint of a folder, if it has one. */
    public static Optional<Checkpoint> in(Path folder) {
        Path file = folder.resolve(NAME);
        return Files.exists(file)
                ? Optional.of(FRAME.read(file, (in, format) -> new Checkpoint(file, in, format)))
                : Optional.empty();
    }

    /** The first {@code eventBytes} of events.csv hold exactly the samples in the tally. */
    public static void write(Path folder, Plan plan, long eventBytes, Tally tally) throws IOException {
        FRAME.write(folder.resolve(NAME), out -> {
            out.writeUTF(plan.version());
            SealedFile.writePairs(out, plan.fingerprint());
            out.writeLong(plan.seed());
            out.writeLong(plan.samples());
            out.writeLong(plan.scenarioSamples());
            out.writeBoolean(plan.events());
            SealedFile.writePairs(out, plan.settings());
            out.writeInt(plan.part().number());
            out.writeInt(plan.part().count());
            out.writeLong(tally.samples());
            out.writeLong(eventBytes);
            byte[] bytes = tally.toBytes();
            out.writeInt(bytes.length);
            out.write(bytes);
        });
    }

    public Plan plan() {
        return plan;
    }

    /** How far a part has come, which can be told without its scenario. Format 1 has no parts, and gives 0. */
    public long drawn() {
        return drawn;
    }

    public long eventBytes() {
        return eventBytes;
    }

    /** The samples so far. The scenario must be one that finds no changed parts in the plan's fingerprint. */
    public Tally tally(Scenario scenario) {
        Ensemble ensemble = scenario.ensemble(plan.seed());
        boolean roundedOtherwise = format == 1
                && !scenario.fingerprint()
                        .entrySet()
                        .containsAll(plan.fingerprint().entrySet());
        try {
            return ensemble.restore(roundedOtherwise ? FirstReleaseTally.relabelled(tally, ensemble) : tally);
        } catch (IllegalArgumentException e) {
            throw FRAME.unusable(file, "does not fit: " + e.getMessage());
        }
    }
}
