package org.firstpassage.cli.run;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left if standard error is a terminal, and nothing otherwise. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int REDRAW_MILLIS = 250;

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;

    Progress(PrintWriter err, long done, long total) {
        this(err, done, total, errorIsTerminal());
    }

    Progress(PrintWriter err, long done, long total, boolean terminal) {
        this.err = err;
        bar = !terminal
                ? null
                : new ProgressBarBuilder()
                        .setTaskName("samples")
                        .setInitialMax(total)
                        .startsFrom(done, Duration.ZERO)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLIS)
                        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(err, line), WIDTH))
                        .build();
    }

    /** System.console() tells only of standard input and output, so it is the second choice. */
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.matches("/dev/(pts/|tty|console).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return consoleIsTerminal();
        }
    }

    /** Java 22 to 24 give a console even for a pipe, and add a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean consoleIsTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static void draw(PrintWriter err, String line) {
        err.print("\r" + line);
        err.flush();
    }

    void reach(long done) {
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.refresh();
            bar.close();
            draw(err, " ".repeat(WIDTH) + "\r");
        }
    }
}
