package org.firstpassage.scenario.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Matches the names that users type against the known ones. */
public final class Names {
    private static final int MAX_LISTED = 12;
    private static final int MAX_COMPARED = 40;

    private Names() {}

    /** The form in which names are compared: lower case, with - for _ and for a space. */
    public static String normal(String name) {
        return Typography.plain(Normalizer.normalize(name, Normalizer.Form.NFC))
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_ ]", "-");
    }

    /** A sentence that offers the nearest known name and, if they are few, lists them all. */
    public static String hint(String name, Collection<String> known) {
        String typed = normal(name.substring(0, Math.min(name.length(), MAX_COMPARED)));
        String nearest = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = distance(typed, normal(candidate));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        boolean close = least <= Math.max(1, typed.length() / 3);
        if (close) {
            return "did you mean '" + nearest + "'?";
        }
        return "the nearest is '" + nearest + "'"
                + (known.size() <= MAX_LISTED ? ", of " + String.join(", ", known) + "." : ".");
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
