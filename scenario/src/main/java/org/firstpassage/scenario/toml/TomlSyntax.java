package org.firstpassage.scenario.toml;

import java.nio.file.Path;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML, and explains the slips of syntax that people make. */
public final class TomlSyntax {
    private static final TomlParseOptions OPTIONS = TomlParseOptions.sourceless();

    private TomlSyntax() {}

    public static TomlTable parse(String text, Path file) {
        TomlParseResult result = Toml.parse(text, OPTIONS);
        if (result.hasErrors()) {
            // Only now, because a file name in a valid scenario must stay as it is.
            result = Toml.parse(Typography.plain(text), OPTIONS);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int number = error.position().line();
            String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
            String problem = Typography.printable(String.valueOf(error.getMessage()));
            throw new Location(file, number)
                    .error("cannot read " + Typography.quote(line) + " as TOML (" + problem + "); "
                            + advice(Typography.plain(line), problem));
        }
        return result;
    }

    private static String advice(String line, String problem) {
        String value =
                line.substring(line.indexOf('=') + 1).replaceFirst("#.*", "").strip();
        if (problem.contains("previously defined")) {
            return "give each key and each [table] once";
        }
        if (!line.contains("=")) {
            return "write key = value, or [table], or # before a comment, and close every [ and \" above";
        }
        if (value.contains("\\")) {
            return "write a path with / in place of \\";
        }
        if (value.matches("[-+]?[0-9]++,[0-9,.eE+-]++")) {
            return "write decimals with a point and no thousands separator, and put a list in [ ]";
        }
        if (!value.contains("\"") && value.matches("(?:.*[^0-9])?\\.[0-9].*|.*[0-9]\\.(?:[^0-9].*)?")) {
            return "write a digit on both sides of a decimal point, as in 0.5, and put a formula in quotes";
        }
        return "put text and formulas in quotes, and a list in [ ] with commas between its items";
    }
}
