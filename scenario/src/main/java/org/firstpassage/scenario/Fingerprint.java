package org.firstpassage.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A digest of what each part of a scenario means, whatever its comments, spelling and encoding. Checkpoints store it,
 * so what goes into it is part of their format.
 */
final class Fingerprint {
    private final Map<String, MessageDigest> parts = new TreeMap<>();

    void add(String part, String text) {
        digest(part).update((text + "\n").getBytes(UTF_8));
    }

    void add(String part, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * numbers.length);
        bytes.putInt(numbers.length);
        for (double number : numbers) {
            bytes.putDouble(number + 0.0);
        }
        digest(part).update(bytes.array());
    }

    SortedMap<String, String> finish() {
        SortedMap<String, String> digests = new TreeMap<>();
        parts.forEach((part, digest) -> digests.put(part, HexFormat.of().formatHex(digest.digest())));
        return Collections.unmodifiableSortedMap(digests);
    }

    private MessageDigest digest(String part) {
        return parts.computeIfAbsent(part, unused -> {
            try {
                return MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java platform has SHA-256", e);
            }
        });
    }
}
