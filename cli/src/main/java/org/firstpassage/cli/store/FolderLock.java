package org.firstpassage.cli.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;

/** Keeps a second run out of a folder. The system lifts the lock when its process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    /** Asks the file system for a lock, and tells whether it was free. */
    interface Locker {
        boolean lock(FileChannel channel) throws IOException;
    }

    private final Path file;
    private final FileChannel channel;

    FolderLock(Path folder, Consumer<String> warnings) throws IOException {
        this(folder, warnings, channel -> channel.tryLock() != null);
    }

    FolderLock(Path folder, Consumer<String> warnings, Locker locker) throws IOException {
        file = folder.resolve(".lock");
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean free;
        try {
            // A run that has just ended may have removed the file, and a lock on that would keep nobody out.
            free = locker.lock(channel) && Files.exists(file);
        } catch (OverlappingFileLockException heldInThisProcess) {
            free = false;
        } catch (IOException noLocks) {
            // Lustre without its flock option, and NFS without its lock service, refuse every lock.
            warnings.accept("cannot lock " + folder + " (" + FileFailure.reason(noLocks)
                    + "), so nothing keeps a second run from writing there; make sure that none does");
            free = true;
        }
        if (!free) {
            channel.close();
            throw new InputException("another run is writing to " + folder + "; wait for it, or choose another --out");
        }
    }

    /** The file goes first, so that whoever gets its lock next can see that it is gone. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        }
    }
}
