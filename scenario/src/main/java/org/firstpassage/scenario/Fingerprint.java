package org.firstpassage.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A digest of what each part of a scenario means, whatever its comments, spelling and encoding. Checkpoints store it,
 * so what goes into it is part of their format: a key that release 1.0.0 did not have may add to it only when it is
 * set. No number in it may come from Math's elementary functions, which differ between machines, or from an outline's
 * repair or smoothing.
 */
final class Fingerprint {
    /** An entry that is no part of the scenario. The fingerprints of release 1.0.0 lack it. */
    private static final String FORMAT = "format";

    private static final int BUFFER_BYTES = 8192;

    private final Map<String, MessageDigest> parts = new TreeMap<>();

    void add(String part, String text) {
        digest(part).update((text + "\n").getBytes(UTF_8));
    }

    void add(String part, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).putInt(numbers.length);
        for (double number : numbers) {
            if (bytes.remaining() < Double.BYTES) {
                digest(part).update(bytes.flip());
                bytes.clear();
            }
            bytes.putDouble(number + 0.0);
        }
        digest(part).update(bytes.flip());
    }

    SortedMap<String, String> finish() {
        SortedMap<String, String> digests = new TreeMap<>();
        digests.put(FORMAT, "2");
        parts.forEach((part, digest) -> digests.put(part, HexFormat.of().formatHex(digest.digest())));
        return Collections.unmodifiableSortedMap(digests);
    }

    static boolean isOfFirstRelease(Map<String, String> digests) {
        return !digests.containsKey(FORMAT);
    }

    /** The names of the parts that differ, in order. */
    static Set<String> differences(Map<String, String> first, Map<String, String> second) {
        Set<String> parts = new TreeSet<>(first.keySet());
        parts.addAll(second.keySet());
        parts.removeIf(part -> part.equals(FORMAT) || Objects.equals(first.get(part), second.get(part)));
        return parts;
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
