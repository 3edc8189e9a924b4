package org.firstpassage.cli.output;

/** Text in a CSV file. */
public final class Csv {
    private Csv() {}

    /** A name that the user chose, in quotes if it would otherwise break its row or begin a comment. */
    public static String cell(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",\"\r\n#".indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }
}
