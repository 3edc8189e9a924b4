package org.firstpassage.scenario.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should know about how the input was read, though it is no mistake. Each note is kept once. */
public final class Notes {
    private final Set<String> notes = new LinkedHashSet<>();

    public void add(Location place, String note) {
        notes.add(place + ": " + note);
    }

    public void addAll(Notes others) {
        notes.addAll(others.notes);
    }

    public List<String> list() {
        return List.copyOf(notes);
    }
}
