package org.firstpassage.cli.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.firstpassage.cli.output.Csv;
import org.firstpassage.cli.report.Results;
import org.firstpassage.kmc.Event;
import org.firstpassage.scenario.Scenario;

/** Gathers rows of events.csv in memory. */
public final class EventRows {
    private final StringBuilder rows = new StringBuilder();
    private final Scenario scenario;

    /** Walls get the names that they have in the scenario, which a repair of its outline does not change. */
    public EventRows(Scenario scenario) {
        this.scenario = scenario;
    }

    static byte[] header(int dimension) {
        return ("sample,outcome,t," + "x,y,z,".substring(0, 2 * dimension) + "wall\n").getBytes(UTF_8);
    }

    public void add(Event event, long index) {
        rows.append(index + 1)
                .append(',')
                .append(Results.name(event.outcome()))
                .append(',')
                .append(event.time());
        for (double coordinate : event.position()) {
            rows.append(',').append(coordinate);
        }
        rows.append(',')
                .append(Csv.cell(event.wall().map(scenario::wallAsWritten).orElse("")))
                .append('\n');
    }

    /** In characters. */
    public int length() {
        return rows.length();
    }

    /** Returns the rows so far, and forgets them. */
    public byte[] take() {
        byte[] bytes = rows.toString().getBytes(UTF_8);
        rows.setLength(0);
        return bytes;
    }
}
