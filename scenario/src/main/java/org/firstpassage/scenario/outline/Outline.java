package org.firstpassage.scenario.outline;

import java.util.List;
import org.firstpassage.scenario.input.Location;

/**
 * One shape of a file. The last three parts matter only if it is chosen.
 *
 * @param ids the names by which the file knows it, if any
 * @param rings its outer boundary, then its holes
 * @param nucleus the boundaries that QuPath saves with a cell for its nucleus
 * @param problem why it cannot be a domain, or the empty text
 */
record Outline(Location place, List<String> ids, List<Ring> rings, List<Ring> nucleus, String problem) {
    Outline(Location place, List<String> ids, List<Ring> rings) {
        this(place, ids, rings, List.of(), "");
    }

    static Outline unusable(Location place, List<String> ids, String problem) {
        return new Outline(place, ids, List.of(), List.of(), problem);
    }
}
