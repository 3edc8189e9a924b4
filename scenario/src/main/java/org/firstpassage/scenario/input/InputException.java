package org.firstpassage.scenario.input;

/** A mistake in what the user gave. The command prints the message and ends with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
