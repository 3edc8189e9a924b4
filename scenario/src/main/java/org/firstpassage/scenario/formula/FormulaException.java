package org.firstpassage.scenario.formula;

/** Text that is not a formula. The message says where and why. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FormulaException(String message) {
        super(message);
    }
}
