package org.firstpassage.cli.law;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that describe a shape. */
final class ShapeOptions {
    @Option(
            names = {"--size", "--length", "--radius", "--outer"},
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "The length of an interval, the sides of a box, or the radius; of an annulus or shell, the"
                    + " outer one. Default: 1.")
    private List<String> size = new ArrayList<>();

    @Option(
            names = "--inner",
            paramLabel = "R",
            hideParamSyntax = true,
            description = "The inner radius of an annulus or shell.")
    private List<String> inner = new ArrayList<>();

    @Option(
            names = "--opening",
            paramLabel = "ANGLE",
            hideParamSyntax = true,
            description = "The opening of a wedge or sector in radians, as in 1.2 or pi/3.")
    private List<String> opening = new ArrayList<>();

    @Option(
            names = {"--walls", "--wall", "--reactivity"},
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "absorbing (default), reflecting, or a reactivity, which is a length over a time. One serves"
                    + " all walls; else the order is inner, outer, or x-min, x-max, y-min ...")
    private List<String> walls = new ArrayList<>();

    @Option(
            names = "--diffusion",
            paramLabel = "D",
            hideParamSyntax = true,
            description = "The diffusion coefficient. Default: 1.")
    private List<String> diffusion = new ArrayList<>();

    @Option(
            names = "--drift",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "The velocity in an interval or half-line, or along each axis of a box.")
    private List<String> drift = new ArrayList<>();

    @Option(
            names = "--sink",
            paramLabel = "X",
            hideParamSyntax = true,
            description = "The place of a point sink in an interval or half-line.")
    private List<String> sink = new ArrayList<>();

    @Option(
            names = "--sink-reactivity",
            paramLabel = "K",
            hideParamSyntax = true,
            description = "The reactivity of that sink.")
    private List<String> sinkReactivity = new ArrayList<>();

    void addTo(Problem problem) {
        problem.parse(Parameter.SIZE, size);
        problem.parse(Parameter.INNER, inner);
        problem.parse(Parameter.OPENING, opening);
        problem.parse(Parameter.WALLS, walls);
        problem.parse(Parameter.DIFFUSION, diffusion);
        problem.parse(Parameter.DRIFT, drift);
        problem.parse(Parameter.SINK, sink);
        problem.parse(Parameter.SINK_REACTIVITY, sinkReactivity);
    }
}
