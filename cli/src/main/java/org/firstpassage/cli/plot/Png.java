package org.firstpassage.cli.plot;

import java.io.IOException;
import java.util.function.Supplier;

/** The one door to drawing. It names no graphics class, so it loads even where those cannot. */
public final class Png {
    /** Drawing failed, most likely because the machine has no fonts or no graphics libraries. */
    public static final class DrawingException extends Exception {
        private static final long serialVersionUID = 1;

        private DrawingException(Throwable cause) {
            super("drawing failed (" + reason(cause) + "); pictures need fontconfig and a font such as DejaVu", cause);
        }

        private static String reason(Throwable failure) {
            return failure.getCause() != null ? reason(failure.getCause()) : String.valueOf(failure.getMessage());
        }
    }

    private Png() {}

    /** Lays a picture out and draws it. The layout is deferred because it needs fonts too. */
    public static byte[] of(Supplier<Picture> layout) throws DrawingException {
        try {
            return layout.get().png();
        } catch (IOException | RuntimeException | Error e) {
            // Missing fonts and native libraries surface as several kinds of Error.
            throw new DrawingException(e);
        }
    }
}
