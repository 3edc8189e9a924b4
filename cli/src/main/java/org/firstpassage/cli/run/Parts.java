package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.firstpassage.cli.store.Checkpoint;
import org.firstpassage.cli.store.EventLog;
import org.firstpassage.cli.store.Plan;
import org.firstpassage.cli.store.Request;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.scenario.input.InputException;

/**
 * Checks that some folders hold all the parts of one run, each once and finished. It names every fault at once, so that
 * a job array needs only one more round. Where the parts disagree, those in the minority are the foreign ones.
 */
final class Parts {
    private static final int MAX_LISTED_FAULTS = 30;

    /** A folder with the request that it was run with. */
    record Member(Path folder, Request request) {
        int number() {
            return request.part().number();
        }

        Path folder(Sweep sweep, int point) {
            return ResultFolder.ofPoint(folder, sweep, point);
        }
    }

    /** What the parts must agree in, before their checkpoints can be compared. */
    private record Split(int count, List<String> names, List<Set<Double>> values) {}

    /** What the checkpoints of a point must agree in. */
    private record Identity(Map<String, String> fingerprint, long seed, long samples, boolean events) {}

    private final List<Member> members = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<Member, String> unfinished = new LinkedHashMap<>();

    private Parts() {}

    /** Returns the parts in the order of their samples. */
    static List<Member> in(List<Path> folders) throws IOException {
        Parts parts = new Parts();
        folders.forEach(parts::admit);
        if (!parts.members.isEmpty()) {
            parts.members.sort(Comparator.comparingInt(Member::number));
            parts.compareSplits();
            Sweep sweep = parts.members.get(0).request.sweep();
            for (int point = 0; point < sweep.size(); point++) {
                parts.compareCheckpoints(sweep, point);
            }
            parts.count();
        }
        if (!parts.faults.isEmpty()) {
            throw parts.refusal();
        }
        return parts.members;
    }

    private void admit(Path folder) {
        try {
            Optional<Request> request = Request.in(folder);
            if (request.isEmpty()) {
                faults.add(folder
                        + (Files.isDirectory(folder)
                                ? " holds no checkpoint"
                                : Files.exists(folder) ? " is not a folder" : " does not exist"));
            } else if (request.get().part().isWhole()) {
                faults.add(folder + " holds a whole run, which was not made with --part");
            } else {
                members.add(new Member(folder, request.get()));
            }
        } catch (InputException unreadable) {
            faults.add(String.valueOf(unreadable.getMessage()));
        }
    }

    private void compareSplits() {
        dropForeign(members, member -> split(member.request), (odd, usual) -> {
            if (odd.request.part().count() != usual.request.part().count()) {
                return "it is " + odd.request.part() + ", of another number of parts than "
                        + usual.request.part().count();
            }
            return "it has another --sweep";
        });
    }

    private static Split split(Request request) {
        List<Sweep.Parameter> swept = request.sweep().parameters();
        return new Split(
                request.part().count(),
                swept.stream().map(Sweep.Parameter::name).toList(),
                swept.stream().map(parameter -> Set.copyOf(parameter.values())).toList());
    }

    private void compareCheckpoints(Sweep sweep, int point) throws IOException {
        String where = sweep.isNone() ? "" : " at " + sweep.label(point);
        Map<Member, Plan> plans = new LinkedHashMap<>();
        for (Member member : members) {
            try {
                Checkpoint checkpoint =
                        Checkpoint.in(member.folder(sweep, point)).orElse(null);
                if (checkpoint == null) {
                    noteUnfinished(member, "no samples" + where);
                    continue;
                }
                Plan plan = checkpoint.plan();
                plans.put(member, plan);
                if (!plan.part().equals(member.request.part())) {
                    throw new InputException(member.folder(sweep, point) + " is foreign: it holds " + plan.part());
                }
                if (checkpoint.drawn() < plan.size()) {
                    noteUnfinished(member, checkpoint.drawn() + " of its " + plan.size() + " samples" + where);
                }
                EventLog.require(member.folder(sweep, point), checkpoint.eventBytes());
            } catch (InputException unusable) {
                faults.add(String.valueOf(unusable.getMessage()));
            }
        }
        Function<Member, Plan> planOf = member -> Objects.requireNonNull(plans.get(member));
        dropForeign(
                List.copyOf(plans.keySet()),
                planOf.andThen(plan -> new Identity(plan.fingerprint(), plan.seed(), plan.samples(), plan.events())),
                (odd, usual) -> difference(planOf.apply(odd), planOf.apply(usual)) + where);
    }

    private void noteUnfinished(Member member, String state) {
        unfinished.putIfAbsent(
                member,
                member.folder + " is unfinished: " + member.request.part() + " has " + state
                        + "; wait for it, or finish it with --resume");
    }

    private static String difference(Plan odd, Plan usual) {
        if (odd.seed() != usual.seed()) {
            return "it has the seed " + odd.seed() + ", not " + usual.seed();
        }
        Set<String> changed = new TreeSet<>(odd.fingerprint().keySet());
        changed.addAll(usual.fingerprint().keySet());
        changed.removeIf(key ->
                Objects.equals(odd.fingerprint().get(key), usual.fingerprint().get(key)));
        if (!changed.isEmpty()) {
            String settings =
                    odd.settings().isEmpty() ? " (without --set)" : " (with " + Sweep.label(odd.settings()) + ")";
            return "its scenario differs in " + String.join(", ", changed)
                    + (odd.settings().equals(usual.settings()) ? "" : settings);
        }
        return odd.samples() != usual.samples()
                ? "it is a part of " + odd.samples() + " samples, not of " + usual.samples()
                : "it was run " + (odd.events() ? "with" : "without") + " --events";
    }

    private void dropForeign(
            List<Member> compared, Function<Member, ?> identity, BiFunction<Member, Member, String> difference) {
        List<Member> usual = List.of();
        Map<Object, List<Member>> groups =
                compared.stream().collect(Collectors.groupingBy(identity, LinkedHashMap::new, Collectors.toList()));
        for (List<Member> group : groups.values()) {
            usual = group.size() > usual.size() ? group : usual;
        }
        Set<Member> kept = new HashSet<>(usual);
        for (Member member : List.copyOf(compared)) {
            if (!kept.contains(member)) {
                faults.add(member.folder + " is foreign to the run of " + usual.get(0).folder + ": "
                        + difference.apply(member, usual.get(0)));
                members.remove(member);
                unfinished.remove(member);
            }
        }
    }

    private void count() {
        faults.addAll(unfinished.values());
        SortedMap<Integer, List<Member>> byNumber =
                members.stream().collect(Collectors.groupingBy(Member::number, TreeMap::new, Collectors.toList()));
        int count = members.get(0).request.part().count();
        int expected = 1;
        for (List<Member> alike : byNumber.values()) {
            noteMissing(expected, alike.get(0).number() - 1, count);
            expected = alike.get(0).number() + 1;
            if (alike.size() > 1) {
                faults.add(alike.get(0).request.part() + " is repeated: in "
                        + alike.stream().map(member -> member.folder.toString()).collect(Collectors.joining(" and ")));
            }
        }
        noteMissing(expected, count, count);
    }

    private void noteMissing(int first, int last, int count) {
        if (first == last) {
            faults.add("part " + first + "/" + count + " is missing");
        } else if (first < last) {
            faults.add("parts " + first + "/" + count + (last == first + 1 ? " and " : " to ") + last + "/" + count
                    + " are missing");
        }
    }

    private InputException refusal() {
        String listed = faults.stream().limit(MAX_LISTED_FAULTS).collect(Collectors.joining("\n  "));
        int more = faults.size() - MAX_LISTED_FAULTS;
        return new InputException("cannot merge:" + (faults.size() == 1 ? " " : "\n  ") + listed
                + (more > 0 ? "\n  and " + more + " more" : ""));
    }
}
