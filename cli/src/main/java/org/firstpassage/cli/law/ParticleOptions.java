package org.firstpassage.cli.law;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say where a particle starts, and what is known of its end. */
final class ParticleOptions {
    @Option(
            names = "--start",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description =
                    "The start: coordinates in an interval or box, else the distance from the centre or apex. A hop"
                            + " takes either. Default: the centre, if the shape holds it.")
    private List<String> start = new ArrayList<>();

    @Option(
            names = "--start-angle",
            paramLabel = "ANGLE",
            hideParamSyntax = true,
            description = "The angle of the start in a wedge or sector, from its first side.")
    private List<String> startAngle = new ArrayList<>();

    @Option(
            names = "--exit",
            paramLabel = "WAY",
            hideParamSyntax = true,
            description = "The way out: lower (left, inner), upper (right, outer) or sink.")
    private List<String> exit = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "T",
            hideParamSyntax = true,
            description = "The time of a position, radius or angle, or the horizon of a hop.")
    private List<String> time = new ArrayList<>();

    @Option(
            names = "--end-radius",
            paramLabel = "R",
            hideParamSyntax = true,
            description = "The radius at which the law of the angle is taken.")
    private List<String> endRadius = new ArrayList<>();

    void addTo(Problem problem) {
        problem.parse(Parameter.START, start);
        problem.parse(Parameter.START_ANGLE, startAngle);
        problem.parse(Parameter.EXIT, exit);
        problem.parse(Parameter.TIME, time);
        problem.parse(Parameter.END_RADIUS, endRadius);
    }
}
