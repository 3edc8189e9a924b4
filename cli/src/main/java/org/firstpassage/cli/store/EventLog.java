package org.firstpassage.cli.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.firstpassage.scenario.input.Location;

/** Streams events.csv. */
public final class EventLog implements AutoCloseable {
    static final String NAME = "events.csv";

    private final FileChannel channel;
    private final byte[] header;

    /** Keeps the first bytes of the file, which a checkpoint vouches for, and drops what a broken run added. */
    public EventLog(Path folder, long keptBytes, int dimension) throws IOException {
        require(folder, keptBytes);
        header = EventRows.header(dimension);
        channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.truncate(keptBytes).position(keptBytes);
        if (keptBytes == 0) {
            add(header);
        }
    }

    /** Refuses a folder that lacks some of the bytes that its checkpoint vouches for. */
    public static void require(Path folder, long bytes) throws IOException {
        Path file = folder.resolve(NAME);
        if (bytes > 0 && (!Files.exists(file) || Files.size(file) < bytes)) {
            throw new Location(file, 0)
                    .error("the file is missing, or shorter than the checkpoint says; put it back, or start that run"
                            + " again with --overwrite");
        }
    }

    public void add(byte[] rows) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(rows);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    /** Adds the rows in the first bytes of another folder's file. */
    public void addAll(Path folder, long bytes) throws IOException {
        for (long done = header.length; done < bytes; ) {
            require(folder, bytes);
            try (FileChannel source = FileChannel.open(folder.resolve(NAME))) {
                done += source.transferTo(done, bytes - done, channel);
            }
        }
    }

    /** Puts every event so far on the disk, and returns the length of the file. */
    public long commit() throws IOException {
        channel.force(false);
        return channel.position();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
