package org.firstpassage.cli.run;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command speaks. The points of a sweep would repeat their remarks, so each is made once. Thread-safe. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    Terminal(CommandSpec command) {
        out = command.commandLine().getOut();
        err = command.commandLine().getErr();
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void note(String note) {
        sayOnce("note: " + note);
    }

    void warn(String warning) {
        sayOnce("firstpassage: " + warning);
    }

    private void sayOnce(String line) {
        if (said.add(line)) {
            err.println(line);
        }
    }
}
