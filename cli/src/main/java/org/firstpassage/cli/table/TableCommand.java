package org.firstpassage.cli.table;

import picocli.CommandLine.Command;

/** The group of the commands that make tables. */
@Command(
        name = "table",
        description = "Print escape probabilities or Bessel zeros, or rebuild the stored tables.",
        footer = {"  firstpassage table escape", "  firstpassage table zeros --function j --order 0 --count 10"},
        subcommands = {EscapeCommand.class, ZerosCommand.class, RegenerateCommand.class})
public final class TableCommand {}
