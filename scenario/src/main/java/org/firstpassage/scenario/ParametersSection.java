package org.firstpassage.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads [parameters], with the values that the command line puts in place of the file's. */
final class ParametersSection {
    private ParametersSection() {}

    static void define(Section section, Map<String, String> overrides) {
        List<String> names = section.values().stream().map(Value::key).toList();
        Map<String, String> replaced = new HashMap<>();
        overrides.forEach((typed, text) -> {
            if (replaced.put(resolve(typed, names, section.location()), text) != null) {
                throw new InputException("the parameter " + typed + " is given two values; remove one");
            }
        });
        for (Value parameter : section.values()) {
            if (!Formula.isParameterName(parameter.key())) {
                throw parameter
                        .location()
                        .error(Typography.quote(parameter.key()) + " cannot name a parameter; use"
                                + " letters, digits and _, and none of x, y, z, r, t, pi, if, and, or, not");
            }
            String text = replaced.get(parameter.key());
            if (text == null) {
                section.context().define(parameter);
            } else {
                override(parameter, text);
            }
        }
    }

    /** The message names the value as it was typed, since the line of the file does not show it. */
    private static void override(Value parameter, String text) {
        Location file = new Location(parameter.location().file(), 0);
        try {
            parameter.context().define(parameter.with(text, file));
        } catch (InputException e) {
            throw new InputException(
                    "cannot set " + parameter.key() + " to " + Typography.quote(text) + " in " + e.getMessage());
        }
    }

    /** As in formulas, letter case matters only between names that differ in nothing else. */
    private static String resolve(String typed, List<String> names, Location place) {
        List<String> alike = names.stream().filter(typed::equalsIgnoreCase).toList();
        if (alike.contains(typed) || alike.size() == 1) {
            return alike.size() == 1 ? alike.get(0) : typed;
        }
        throw place.error("there is no parameter " + Typography.quote(typed) + " under [parameters]; "
                + (names.isEmpty() ? "" : Names.hint(typed, names) + " ")
                + "To vary a key, define a parameter there and give its name in quotes as the key's value.");
    }
}
