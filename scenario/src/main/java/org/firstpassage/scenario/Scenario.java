package org.firstpassage.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.scenario.formula.Rounding;
import org.firstpassage.scenario.grid.RateGrid;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.toml.Context;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** A scenario file, read and checked in full. */
public final class Scenario {
    private static final long DEFAULT_SAMPLES = 100_000;
    private static final long DEFAULT_SEED = 1;

    private final ScenarioSource source;
    private final Map<String, String> overrides;
    private final Rounding rounding;
    private final Context context;
    private final Space space;
    private final StartSection start;
    private final long samples;
    private final long seed;
    private final Observation observation;
    private final RateSection rate;
    private final boolean hasTransport;
    private final Simulation simulation;
    private final Location ending;
    private final SortedMap<String, String> digests;

    Scenario(ScenarioSource source, Section top, Map<String, String> overrides, Rounding rounding) {
        this.source = source;
        this.overrides = Collections.unmodifiableMap(overrides);
        this.rounding = rounding;
        context = top.context();
        Fingerprint fingerprint = new Fingerprint();
        Section observe = top.table("observe");
        Value coefficient = top.require("diffusion", "1");
        double diffusion = coefficient.positive();
        space = new Space(top, fingerprint);
        Geometry geometry = space.geometry();
        start = StartSection.read(top, space, fingerprint);
        samples = top.find("samples").map(Value::count).orElse(DEFAULT_SAMPLES);
        seed = top.find("seed").map(Value::whole).orElse(DEFAULT_SEED);
        observation = new Observation(top, geometry, start, fingerprint);
        double until = observation.until();
        double lifetime = Double.isFinite(until) ? until : observation.crossingTime();
        Section rateTable = top.table("rate");
        double reach = Arrays.stream(start.point()).map(Math::abs).sum() + 4 * Math.sqrt(diffusion * lifetime);
        rate = RateSection.read(rateTable, space.region(), new RateSection.Span(until, lifetime, reach), fingerprint);
        Simulation diffusing =
                coefficient.locating(() -> Simulation.of(geometry, diffusion)).withRate(rate.rate());
        Section transport = top.table("transport");
        hasTransport = !transport.values().isEmpty();
        Simulation moving = hasTransport
                ? diffusing.withTransport(TransportSection.read(transport, geometry, fingerprint))
                : diffusing;
        simulation = AccuracySection.apply(top.table("accuracy"), drifting(top, moving, fingerprint), fingerprint);
        ending = observe.location();
        fingerprint.add("diffusion", diffusion);
        fingerprint.add("seed", Long.toString(seed));
        digests = fingerprint.finish();
    }

    /** Reads a file. Every mistake in it is an InputException that names the line. */
    public static Scenario read(Path file) {
        return ScenarioSource.of(file).read();
    }

    private static Simulation drifting(Section top, Simulation simulation, Fingerprint fingerprint) {
        Value value = top.find("drift").orElse(null);
        double[] velocity = value == null
                ? new double[0]
                : value.point(simulation.geometry().dimension());
        if (value == null || Arrays.stream(velocity).allMatch(component -> component == 0)) {
            return simulation;
        }
        fingerprint.add("drift", velocity);
        return value.locating(() -> simulation.withDrift(velocity));
    }

    /** The samples of this scenario for a seed. */
    public Ensemble ensemble(long ensembleSeed) {
        try {
            return observation
                    .applyTo(start.ensemble(simulation))
                    .withTargets(targets())
                    .withSeed(ensembleSeed);
        } catch (IllegalArgumentException e) {
            String advice =
                    "; set until under [observe]" + (geometry().isBounded() ? ", or make a wall absorbing" : "");
            throw ending.error(e.getMessage() + (Double.isFinite(observation.until()) ? "" : advice));
        }
    }

    public ScenarioSource source() {
        return source;
    }

    /** The values that were put in place of the file's parameters, as they were given. */
    public Map<String, String> overrides() {
        return overrides;
    }

    /** The value of every parameter, in the order of the file. */
    public Map<String, Double> parameters() {
        return context.parameters();
    }

    /** The names of the files that were read, by which {@link ScenarioSource#files()} opens them. */
    public List<String> files() {
        return context.files();
    }

    /** What the user should be told about how the input was read. Each note begins with its file and line. */
    public List<String> notes() {
        return context.notes().list();
    }

    public Path file() {
        return source.file();
    }

    /** The file as the user wrote it. */
    public String text() {
        return source.text();
    }

    public Simulation simulation() {
        return simulation;
    }

    public Geometry geometry() {
        return simulation.geometry();
    }

    public Silhouette outline() {
        return space.outline();
    }

    public Rate rate() {
        return rate.rate();
    }

    /** The whole image or grid of a rate from a file, as it is placed. It may reach far past the domain. */
    public Optional<RateGrid> rateGrid() {
        return rate.grid();
    }

    /** Each key of [walls] that takes particles, as the user spelled it, with the walls of the geometry that it wins. */
    public Map<String, List<String>> targets() {
        return space.targets();
    }

    /** The user's name for a wall of the geometry. It differs where an outline was repaired or smoothed. */
    public String wallAsWritten(String wall) {
        return space.asWritten(wall);
    }

    /** Whether the rate attaches a particle instead of annihilating it. */
    public boolean hasTransport() {
        return hasTransport;
    }

    public StartSection startSection() {
        return start;
    }

    public long samples() {
        return samples;
    }

    public long seed() {
        return seed;
    }

    public Observation observation() {
        return observation;
    }

    /** A digest of each part that affects the results, but for the number of samples. */
    public SortedMap<String, String> fingerprint() {
        return digests;
    }

    /** The parts in which this scenario differs from that of a stored fingerprint: none if it is the same one. */
    public List<String> changedParts(Map<String, String> stored) {
        Set<String> changed = Fingerprint.differences(stored, digests);
        if (Fingerprint.isOfFirstRelease(stored)) {
            // That release rounded a seed in quotes to a double, and took its constants from Math.
            Fingerprint rounded = new Fingerprint();
            rounded.add("seed", Long.toString((long) (double) seed));
            if (!Fingerprint.differences(stored, rounded.finish()).contains("seed")) {
                changed.remove("seed");
            }
            for (Rounding variant : rounding.ofFirstRelease()) {
                if (!changed.isEmpty()) {
                    changed.retainAll(Fingerprint.differences(stored, fingerprintWith(variant)));
                }
            }
        }
        return List.copyOf(changed);
    }

    private Map<String, String> fingerprintWith(Rounding variant) {
        try {
            return source.read(overrides, variant).digests;
        } catch (InputException refusedWithThatRounding) {
            return digests;
        }
    }
}
