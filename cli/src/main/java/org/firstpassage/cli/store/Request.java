package org.firstpassage.cli.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.scenario.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide what is simulated. A sweep stores them, since its later points have no checkpoint yet.
 *
 * @param settings the values in place of the scenario's parameters, at every point
 * @param seed null for the scenario's
 * @param samples null for the scenario's
 */
public record Request(
        Map<String, String> settings,
        Sweep sweep,
        @Nullable Long seed,
        @Nullable Long samples,
        boolean events,
        Part part) {
    static final String NAME = "sweep.bin";

    private static final SealedFile FRAME = new SealedFile("sweep", 1);

    /** The request of the run in a folder. That of a single run leaves seed, samples and events to its checkpoint. */
    public static Optional<Request> in(Path folder) {
        Path file = folder.resolve(NAME);
        if (Files.exists(file)) {
            return Optional.of(FRAME.read(file, (in, format) -> read(in)));
        }
        return Checkpoint.in(folder)
                .map(Checkpoint::plan)
                .map(plan -> new Request(plan.settings(), Sweep.NONE, null, null, false, plan.part()));
    }

    /** Options that are not given again keep the values that the run in the folder has. */
    public Request resuming(Path folder) {
        Request old = in(folder).orElse(this);
        if (!part.isWhole() && !part.equals(old.part)) {
            throw new InputException(folder + " holds " + old.part + ", not " + part + "; choose another --out");
        }
        if (!sweep.isNone() && old.sweep.isNone()) {
            throw new InputException(folder + " holds a single run, not a sweep; choose another --out");
        }
        return new Request(
                settings.isEmpty() ? old.settings : settings,
                sweep.isNone() ? old.sweep : sweep,
                seed == null ? old.seed : seed,
                samples == null ? old.samples : samples,
                events || old.events,
                old.part);
    }

    /** The request of all parts together. */
    public Request whole() {
        return new Request(settings, sweep, seed, samples, events, Part.WHOLE);
    }

    /** Stores the request of a sweep. A single run needs only its checkpoint. */
    public void write(Path folder) throws IOException {
        if (sweep.isNone()) {
            return;
        }
        FRAME.write(folder.resolve(NAME), out -> {
            SealedFile.writePairs(out, settings);
            out.writeInt(sweep.parameters().size());
            for (Sweep.Parameter parameter : sweep.parameters()) {
                out.writeUTF(parameter.name());
                out.writeInt(parameter.values().size());
                for (double value : parameter.values()) {
                    out.writeDouble(value);
                }
            }
            writeOptional(out, seed);
            writeOptional(out, samples);
            out.writeBoolean(events);
            out.writeInt(part.number());
            out.writeInt(part.count());
        });
    }

    private static Request read(DataInputStream in) throws IOException {
        Map<String, String> settings = SealedFile.readPairs(in);
        List<Sweep.Parameter> parameters = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            List<Double> values = new ArrayList<>();
            for (int count = in.readInt(); count > 0; count--) {
                values.add(in.readDouble());
            }
            parameters.add(new Sweep.Parameter(name, values));
        }
        return new Request(
                settings,
                new Sweep(parameters),
                readOptional(in),
                readOptional(in),
                in.readBoolean(),
                new Part(in.readInt(), in.readInt()));
    }

    private static void writeOptional(DataOutputStream out, @Nullable Long number) throws IOException {
        out.writeBoolean(number != null);
        if (number != null) {
            out.writeLong(number);
        }
    }

    private static @Nullable Long readOptional(DataInputStream in) throws IOException {
        return in.readBoolean() ? Long.valueOf(in.readLong()) : null;
    }
}
