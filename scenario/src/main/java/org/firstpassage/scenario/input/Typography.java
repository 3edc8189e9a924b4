package org.firstpassage.scenario.input;

/** Undoes what word processors, web pages and East Asian keyboards do to plain text. */
public final class Typography {
    private static final int MAX_QUOTED = 60;

    private Typography() {}

    /**
     * Replaces look-alikes of ASCII characters one for one. Unicode's own compatibility form will not do: it turns 10²
     * into 102.
     */
    public static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] > '~') {
                characters[i] = plain(characters[i]);
            }
        }
        return new String(characters);
    }

    private static char plain(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return switch (c) {
            case '−', '–', '—', '‐', '‑' -> '-';
            case '“', '”', '„' -> '"';
            case '‘', '’' -> '\'';
            case '\u200b', '\ufeff' -> ' ';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    /** The text on one line, with nothing that a terminal would act on. */
    public static String printable(String text) {
        return text.replaceAll("\\s", " ").replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    /** A user's text for a message: printable, short and in quotes. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + printable(shown) + "'"
                + (shown.indexOf('\ufffd') >= 0 ? " (not valid text: save the file as UTF-8)" : "");
    }
}
