package org.firstpassage.cli.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;

/**
 * A kind of binary file that begins with its name and format version, and ends with a CRC-32.
 *
 * @param format the version that is written; all earlier ones are read too
 */
record SealedFile(String kind, int format) {
    interface Reader<T> {
        T read(DataInputStream in, int format) throws IOException;
    }

    private byte[] magic() {
        return ("firstpassage " + kind + "\n").getBytes(US_ASCII);
    }

    void write(Path file, AtomicFile.Content<DataOutputStream> content) throws IOException {
        AtomicFile.write(file, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
            DataOutputStream out = new DataOutputStream(checked);
            out.write(magic());
            out.writeInt(format);
            content.writeTo(out);
            out.writeInt((int) checked.getChecksum().getValue());
        });
    }

    <T> T read(Path file, Reader<T> reader) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            verify(file, bytes);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            in.skipNBytes(magic().length);
            return reader.read(in, in.readInt());
        } catch (IOException e) {
            throw unusable(file, "cannot be read: " + FileFailure.reason(e));
        }
    }

    private void verify(Path file, byte[] bytes) {
        byte[] magic = magic();
        int end = bytes.length - Integer.BYTES;
        if (end < magic.length + Integer.BYTES || !Arrays.equals(magic, Arrays.copyOf(bytes, magic.length))) {
            throw unusable(file, "is damaged, or not from firstpassage");
        }
        int found = ByteBuffer.wrap(bytes).getInt(magic.length);
        if (found < 1 || found > format) {
            throw new Location(file, 0)
                    .error("the " + kind + " has format version " + found + ", and this program reads up to version "
                            + format + "; use the release that wrote it, or a newer one");
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, end);
        if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
            throw unusable(file, "is damaged");
        }
    }

    InputException unusable(Path file, String problem) {
        return new Location(file, 0)
                .error("the " + kind + " " + problem + "; restore a copy, or start that run again with --overwrite");
    }

    static void writePairs(DataOutputStream out, Map<String, String> pairs) throws IOException {
        out.writeInt(pairs.size());
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            out.writeUTF(pair.getKey());
            out.writeUTF(pair.getValue());
        }
    }

    static Map<String, String> readPairs(DataInputStream in) throws IOException {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            pairs.put(in.readUTF(), in.readUTF());
        }
        return pairs;
    }
}
