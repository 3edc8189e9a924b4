package org.firstpassage.cli.output;

import java.util.Locale;
import java.util.StringJoiner;
import org.firstpassage.scenario.text.Decimals;

/** Builds a JSON object of numbers, text and objects, with one member on each line. */
public final class Json {
    private final StringJoiner members = new StringJoiner(",\n  ", "{\n  ", "\n}").setEmptyValue("{}");

    /** JSON has no infinity and no NaN; they become null. */
    public Json number(String name, double value) {
        return member(name, Double.isFinite(value) ? Decimals.exact(value) : "null");
    }

    public Json whole(String name, long value) {
        return member(name, Long.toString(value));
    }

    public Json text(String name, String value) {
        return member(name, quoted(value));
    }

    public Json object(String name, Json value) {
        return member(name, value.toString().replace("\n", "\n  "));
    }

    private Json member(String name, String value) {
        members.add(quoted(name) + ": " + value);
        return this;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            quoted.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
        return quoted.append('"').toString();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
