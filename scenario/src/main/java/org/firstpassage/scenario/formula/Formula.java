package org.firstpassage.scenario.formula;

import java.util.Locale;
import java.util.Map;

/** An arithmetic expression in x, y, z and t. It can compute a number and nothing else. Immutable. */
public final class Formula {
    /** The index of t among the variables x, y, z, t. */
    static final int TIME = 3;

    private final Node root;
    private final int dimension;
    private final Node radius;
    private final String canonical;

    Formula(Node root, int dimension, Node radius, String canonical) {
        this.canonical = canonical;
        this.root = root;
        this.dimension = dimension;
        this.radius = radius;
    }

    /**
     * Parses a formula over a space of the given dimension; with dimension 0 it must be a constant.
     *
     * @throws FormulaException if the text is not such a formula
     */
    public static Formula parse(String text, int dimension, Map<String, Double> parameters) {
        return Parser.parse(text, dimension, parameters, Rounding.strict());
    }

    /** The value of a formula without variables, such as "pi/2". */
    public static double constant(String text, Map<String, Double> parameters) {
        return constant(text, parameters, Rounding.strict());
    }

    /** The same, with the elementary functions rounded in a given way. */
    public static double constant(String text, Map<String, Double> parameters, Rounding rounding) {
        return Parser.parse(text, 0, parameters, rounding).value(0, 0, 0, 0);
    }

    /** Whether a formula could refer to a parameter of this name. */
    public static boolean isParameterName(String name) {
        return name.matches(Tokens.NAME)
                && !Vocabulary.VARIABLES.contains(name)
                && !Vocabulary.KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    public double value(double x, double y, double z, double t) {
        return root.value(x, y, z, t);
    }

    public boolean dependsOnTime() {
        return uses(TIME);
    }

    public boolean dependsOnPlace() {
        return uses(0) || uses(1) || uses(2);
    }

    /** The formula as written, without what does not matter: spaces, letter case and the names of parameters. */
    public String canonical() {
        return canonical;
    }

    Evaluator compile() {
        return new Evaluator(root);
    }

    int dimension() {
        return dimension;
    }

    /** Encloses every value on a box, whose corners list x, y, z and t, up to a distance from the origin. */
    Range range(double[] low, double[] high, double maxRadius) {
        return range(low, high, Range.of(0, maxRadius));
    }

    /** The same for the points at these distances from the origin. */
    Range range(double[] low, double[] high, Range distances) {
        return new Enclosure(root, low, high, radius, distances).of(root);
    }

    /** Whether the value depends on the variable with this index among x, y, z, t. */
    boolean uses(int variable) {
        return (root.variables >> variable & 1) != 0;
    }

    /** Whether the value depends on the variables only through r. */
    boolean isRadial() {
        return isRadial(root);
    }

    private boolean isRadial(Node node) {
        if (node.variables == 0 || node.equals(radius)) {
            return true;
        }
        return !node.a.equals(node)
                && isRadial(node.a)
                && (node.isUnary() || isRadial(node.b))
                && (node.c.equals(node) || isRadial(node.c));
    }

    /** The number of operations in one evaluation. */
    int size() {
        return root.size;
    }
}
