package org.firstpassage.cli.table;

import org.firstpassage.cli.law.RatesCommand;
import picocli.CommandLine.Command;

/** The group of the commands that make tables. */
@Command(
        name = "table",
        description =
                "Print escape probabilities, decay rates, Bessel functions or their zeros, or rebuild the stored tables.",
        footer = {"  firstpassage table escape", "  firstpassage table zeros --function j --order 0 --count 10"},
        subcommands = {
            EscapeCommand.class,
            BesselCommand.class,
            ZerosCommand.class,
            RatesCommand.class,
            RegenerateCommand.class
        })
public final class TableCommand {}
