package org.firstpassage.scenario.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firstpassage.scenario.input.Typography;

/** A cursor over the numbers, names and signs of a formula. */
final class Tokens {
    static final String NAME = "[\\p{L}_][\\p{L}0-9_]*+";
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?<token>"
            + "(?<number>(?:[0-9]++(?:_[0-9]{3})*+\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)"
            + "|(?<name>" + NAME + ")|\\*\\*|<=|>=|==|!=|&&|\\|\\||\\S|\\z)");
    private static final int CONTEXT = 20;

    private final String text;
    private final Matcher matcher;
    private final List<String> spelling = new ArrayList<>();
    private String current = "";

    Tokens(String formula) {
        text = Typography.plain(formula);
        matcher = TOKEN.matcher(text);
        next();
    }

    /** Moves on, and returns the token left behind. */
    String next() {
        String passed = current;
        spelling.add(passed.toLowerCase(Locale.ROOT).replace("**", "^"));
        current = matcher.find() ? matcher.group("token") : "";
        return passed;
    }

    /** Records the token just passed by its value. */
    void recordAs(double value) {
        spelling.set(spelling.size() - 1, Double.toHexString(value));
    }

    /** The tokens passed, in one spelling. */
    String canonical() {
        return String.join(" ", spelling).strip();
    }

    boolean atEnd() {
        return current.isEmpty();
    }

    boolean atNumber() {
        return !atEnd() && matcher.group("number") != null;
    }

    boolean atName() {
        return !atEnd() && matcher.group("name") != null;
    }

    boolean at(String token) {
        return current.equalsIgnoreCase(token);
    }

    /** Moves on if the current token is one of these. */
    boolean skip(String... tokens) {
        for (String token : tokens) {
            if (at(token)) {
                next();
                return true;
            }
        }
        return false;
    }

    String describe() {
        return atEnd() ? "the end" : Typography.quote(current);
    }

    int position() {
        return atEnd() ? text.length() : matcher.start("token");
    }

    FormulaException error(String problem) {
        return error(position(), problem);
    }

    FormulaException error(int position, String problem) {
        String near = text.substring(Math.max(0, position - CONTEXT), Math.min(text.length(), position + CONTEXT));
        return new FormulaException(
                "at character " + (position + 1) + " of the formula, near " + Typography.quote(near) + ": " + problem);
    }
}
