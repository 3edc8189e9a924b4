package org.firstpassage.kmc.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/**
 * Groups walls into targets, and gives each kind of event a channel: annihilation, the walls of no target, and then the
 * targets. These are in the order of their first walls, so the same grouping always has the same channels. Immutable.
 */
public final class Targets {
    public static final int ANNIHILATION = 0;

    private static final int NO_TARGET = 1;
    private static final int FIRST_TARGET = 2;

    /** By default, a longer series of numbered walls is one target. */
    private static final int LONGEST_SERIES = 100;

    private static final Pattern EDGE_OF_HOLE = Pattern.compile("(?<=[0-9])-edge-[0-9]+$");
    private static final Pattern FINAL_NUMBER = Pattern.compile("[-_ ]?[0-9]+$");

    private final List<String> names;
    private final Map<String, Integer> channels = new LinkedHashMap<>();
    private final List<List<Integer>> walls = new ArrayList<>();
    private final int[] channelOfWall;

    private Targets(@Nullable String[] targetOfWall) {
        channelOfWall = new int[targetOfWall.length];
        Arrays.fill(channelOfWall, NO_TARGET);
        for (int wall = 0; wall < targetOfWall.length; wall++) {
            String name = targetOfWall[wall];
            if (name != null) {
                if (channels.putIfAbsent(name, channels()) == null) {
                    walls.add(new ArrayList<>());
                }
                channelOfWall[wall] = channel(name);
                walls.get(channelOfWall[wall] - FIRST_TARGET).add(wall);
            }
        }
        names = List.copyOf(channels.keySet());
    }

    static Targets byDefault(List<String> wallNames, List<Wall> kinds) {
        Map<String, List<Integer>> bodies = new HashMap<>();
        for (int wall = 0; wall < kinds.size(); wall++) {
            if (!kinds.get(wall).equals(Wall.REFLECTING)) {
                String body = EDGE_OF_HOLE.matcher(wallNames.get(wall)).replaceFirst("");
                bodies.computeIfAbsent(body, unused -> new ArrayList<>()).add(wall);
            }
        }
        Map<String, List<String>> series = new HashMap<>();
        for (String body : bodies.keySet()) {
            String plural = FINAL_NUMBER.matcher(body).replaceFirst("s");
            series.computeIfAbsent(plural, unused -> new ArrayList<>()).add(body);
        }
        @Nullable String[] targetOfWall = new String[kinds.size()];
        series.forEach((plural, members) -> {
            for (String body : members) {
                for (int wall : bodies.getOrDefault(body, List.of())) {
                    targetOfWall[wall] = members.size() > LONGEST_SERIES ? plural : body;
                }
            }
        });
        return new Targets(targetOfWall);
    }

    /** The function gives the walls that a name stands for, and refuses an unknown name. */
    public static Targets of(
            Map<String, ? extends Collection<String>> targets,
            List<String> wallNames,
            Function<String, List<String>> wallsNamed) {
        Map<String, String> owners = new HashMap<>();
        targets.forEach((target, members) -> {
            if (members.isEmpty()) {
                throw new IllegalArgumentException("the target \"" + target + "\" has no walls");
            }
            members.stream().map(wallsNamed).flatMap(List::stream).forEach(wall -> {
                String earlier = owners.put(wall, target);
                if (earlier != null && !earlier.equals(target)) {
                    throw new IllegalArgumentException(
                            "the wall " + wall + " is in two targets, \"" + earlier + "\" and \"" + target + "\"");
                }
            });
        });
        @Nullable String[] targetOfWall = new String[wallNames.size()];
        for (int wall = 0; wall < targetOfWall.length; wall++) {
            targetOfWall[wall] = owners.get(wallNames.get(wall));
        }
        return new Targets(targetOfWall);
    }

    public List<String> names() {
        return names;
    }

    public int channel(String target) {
        Integer channel = channels.get(target);
        if (channel == null) {
            int count = names.size();
            String known = count <= 8 ? names.toString() : names.get(0) + " to " + names.get(count - 1);
            throw Checks.refusal("the target", "one of " + known, "\"" + target + "\"");
        }
        return channel;
    }

    public IntStream walls(String target) {
        return walls.get(channel(target) - FIRST_TARGET).stream().mapToInt(Integer::intValue);
    }

    int channels() {
        return FIRST_TARGET + channels.size();
    }

    int channelOfWall(int wall) {
        return channelOfWall[wall];
    }

    /** The grouping without its names, for a fingerprint. */
    double[] grouping() {
        return Arrays.stream(channelOfWall).asDoubleStream().toArray();
    }
}
