package org.firstpassage.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Transport;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.text.Decimals;

/** A scenario file, read and checked in full. */
public final class Scenario {
    private static final int MAX_MEGABYTES = 4;
    private static final long DEFAULT_SAMPLES = 100_000;
    private static final long DEFAULT_SEED = 1;

    private final Path file;
    private final String text;
    private final Outline outline;
    private final double[] start;
    private final long samples;
    private final long seed;
    private final Observation observation;
    private final Rate rate;
    private final boolean hasTransport;
    private final Simulation simulation;
    private final Location ending;
    private final SortedMap<String, String> digests;

    private Scenario(Path file, String text, Section top) {
        this.file = file;
        this.text = text;
        Fingerprint fingerprint = new Fingerprint();
        Section observe = top.table("observe");
        Value coefficient = top.require("diffusion", "1");
        double diffusion = coefficient.positive();
        DomainSection domain = DomainSection.read(top.table("domain"), fingerprint);
        Geometry geometry = WallsSection.apply(top.table("walls"), domain.geometry(), fingerprint);
        outline = domain.outline();
        start = start(top, geometry);
        samples = top.find("samples").map(Value::count).orElse(DEFAULT_SAMPLES);
        seed = top.find("seed").map(Value::whole).orElse(DEFAULT_SEED);
        double diffusionTime = diffusionTime(geometry, coefficient);
        observation = new Observation(observe, geometry, diffusionTime, fingerprint);
        double until = observation.until();
        double lifetime = Double.isFinite(until) ? until : diffusionTime;
        Section rateTable = top.table("rate");
        rate = RateSection.read(rateTable, domain.region(), until, lifetime, fingerprint);
        Simulation diffusing =
                coefficient.locating(() -> Simulation.of(geometry, diffusion)).withRate(rate);
        Section transport = top.table("transport");
        hasTransport = !transport.values().isEmpty();
        simulation = withAccuracy(
                hasTransport ? diffusing.withTransport(transport(transport, geometry, fingerprint)) : diffusing,
                top.table("accuracy"),
                fingerprint);
        ending = observe.location();
        fingerprint.add("diffusion", diffusion);
        fingerprint.add("start", start);
        fingerprint.add("seed", Long.toString(seed));
        digests = fingerprint.finish();
    }

    /** Reads a file. Every mistake in it is an InputException that names the line. */
    public static Scenario read(Path file) {
        String text = TextFile.read(file, MAX_MEGABYTES, new Location(file, 0));
        Map<String, Double> parameters = new HashMap<>();
        Section top = Section.top(TomlSyntax.parse(text, file), file, parameters);
        for (Value parameter : top.table("parameters").values()) {
            if (!Formula.isParameterName(parameter.key())) {
                throw parameter
                        .location()
                        .error(Typography.quote(parameter.key()) + " cannot name a parameter; use"
                                + " letters, digits and _, and none of x, y, z, r, t, pi, if, and, or, not");
            }
            parameters.put(parameter.key(), parameter.number());
        }
        return new Scenario(file, text, top);
    }

    private static double[] start(Section top, Geometry geometry) {
        Value value = top.require("start", Arrays.toString(new int[geometry.dimension()]));
        double[] start = value.point(geometry.dimension());
        if (!geometry.contains(start)) {
            throw value.error(Decimals.point(start) + " is outside the domain, whose bounding box runs from "
                    + Decimals.point(geometry.low()) + " to " + Decimals.point(geometry.high()) + "; move it inside");
        }
        return start;
    }

    private static double diffusionTime(Geometry geometry, Value diffusion) {
        double size = IntStream.range(0, geometry.dimension())
                .mapToDouble(axis -> geometry.high()[axis] - geometry.low()[axis])
                .max()
                .orElseThrow();
        double time = size / diffusion.number() * size;
        if (!(time > 1e-250 && time < 1e250)) {
            throw diffusion.error("makes the time to cross the domain " + Decimals.rounded(time, 3)
                    + "; choose units that bring it between 1e-250 and 1e250");
        }
        return time;
    }

    private static Transport transport(Section section, Geometry geometry, Fingerprint fingerprint) {
        Value speed = section.require("speed", "1");
        double detachRate = section.require("detach_rate", "1").nonNegative();
        String name = section.find("direction")
                .map(value -> value.word("isotropic", "outward", "inward"))
                .orElse("isotropic");
        double[] middle = new double[geometry.dimension()];
        Arrays.setAll(middle, axis -> (geometry.low()[axis] + geometry.high()[axis]) / 2);
        double[] centre =
                section.find("centre").map(value -> value.point(middle.length)).orElse(middle);
        Transport.Direction direction = switch (name) {
            case "outward" -> Transport.outward(centre);
            case "inward" -> Transport.inward(centre);
            default -> Transport.isotropic();
        };
        fingerprint.add("[transport]", name);
        fingerprint.add("[transport]", speed.nonNegative(), detachRate);
        fingerprint.add("[transport]", centre);
        return speed.locating(() -> Transport.of(speed.number(), detachRate, direction));
    }

    private static Simulation withAccuracy(Simulation simulation, Section section, Fingerprint fingerprint) {
        Optional<Value> gamma = section.find("gamma");
        if (gamma.isPresent()) {
            section.forbid("cannot stand beside gamma, which fixes it", "error_per_hop");
        }
        Value value = gamma.or(() -> section.find("error_per_hop")).orElse(null);
        if (value == null) {
            return simulation;
        }
        double number = value.positive();
        fingerprint.add("[accuracy]", gamma.isPresent() ? "gamma" : "error");
        fingerprint.add("[accuracy]", number);
        return value.locating(
                () -> gamma.isPresent() ? simulation.withGamma(number) : simulation.withErrorPerHop(number));
    }

    /** The samples of this scenario for a seed. */
    public Ensemble ensemble(long ensembleSeed) {
        try {
            return observation.applyTo(Ensemble.of(simulation, start, observation.until(), ensembleSeed));
        } catch (IllegalArgumentException e) {
            throw ending.error(e.getMessage()
                    + (Double.isFinite(observation.until())
                            ? ""
                            : "; set until under [observe], or make a wall absorbing"));
        }
    }

    public Path file() {
        return file;
    }

    /** The file as the user wrote it. */
    public String text() {
        return text;
    }

    public Simulation simulation() {
        return simulation;
    }

    public Geometry geometry() {
        return simulation.geometry();
    }

    public Outline outline() {
        return outline;
    }

    public Rate rate() {
        return rate;
    }

    /** Whether the rate attaches a particle instead of annihilating it. */
    public boolean hasTransport() {
        return hasTransport;
    }

    public double[] start() {
        return start.clone();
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
}
