package org.firstpassage.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.firstpassage.cli.report.Results;
import org.firstpassage.kmc.Event;
import org.firstpassage.scenario.input.Location;

/** Streams events.csv. */
final class EventLog implements AutoCloseable {
    private static final int BUFFERED = 1 << 16;

    private final FileChannel channel;
    private final StringBuilder pending = new StringBuilder();

    /** Keeps the first bytes of the file, which a checkpoint vouches for, and drops what a broken run added. */
    EventLog(Path file, long keptBytes, int dimension) throws IOException {
        if (keptBytes > 0 && (!Files.exists(file) || Files.size(file) < keptBytes)) {
            throw new Location(file, 0)
                    .error("the file is missing, or shorter than the checkpoint says; put it back, or start again with"
                            + " --overwrite");
        }
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.truncate(keptBytes).position(keptBytes);
        if (keptBytes == 0) {
            pending.append("sample,outcome,t,")
                    .append("x,y,z,", 0, 2 * dimension)
                    .append("wall\n");
        }
    }

    void add(Event event, long index) {
        pending.append(index + 1)
                .append(',')
                .append(Results.name(event.outcome()))
                .append(',')
                .append(event.time());
        for (double coordinate : event.position()) {
            pending.append(',').append(coordinate);
        }
        pending.append(',').append(event.wall().orElse("")).append('\n');
        if (pending.length() >= BUFFERED) {
            try {
                drain();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Puts every event so far on the disk, and returns the length of the file. */
    long commit() throws IOException {
        drain();
        channel.force(false);
        return channel.position();
    }

    private void drain() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(pending.toString().getBytes(US_ASCII));
        pending.setLength(0);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
