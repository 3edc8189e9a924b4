package org.firstpassage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.firstpassage.cli.law.LawCommand;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.run.LocalEngine;
import org.firstpassage.cli.run.MergeCommand;
import org.firstpassage.cli.run.RunCommand;
import org.firstpassage.cli.table.TableCommand;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the command line, and turns every failure into a message and an exit status. */
@Command(
        name = "firstpassage",
        description = "Diffusion first-passage problems: tables, exact laws and kinetic Monte Carlo.",
        footer = {
            "  firstpassage run examples/oscillating-sink.toml",
            "  firstpassage law disk exit-time --start 0.5 --quantiles 0.1,0.5,0.9",
            "  firstpassage table escape"
        },
        footerHeading = "%nExamples:%n",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        runAndExit(LocalEngine::new, arguments);
    }

    /** The whole program, with its samples drawn by an engine of the caller's. */
    public static void runAndExit(Engine.Factory engines, String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(execute(engines, out, err, arguments));
    }

    /** Runs a command, and returns its exit status: 0, 2 for bad input, or 1 for any other failure. */
    public static int execute(Engine.Factory engines, PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commands = commandsFor(engines, arguments)
                .registerConverter(Path.class, Main::path)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setSubcommandsCaseInsensitive(true);
        try {
            int status = new CommandLine.RunLast().execute(commands.parseArgs(arguments));
            out.flush();
            return status;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return explain(failure, err);
        } finally {
            err.flush();
        }
    }

    /** Reading a command's annotations is slow, so the others are left out when one is asked for. */
    private static CommandLine commandsFor(Engine.Factory engines, String[] arguments) {
        List<Object> needed = switch (arguments.length == 0 ? "" : arguments[0]) {
            case "run" -> List.of(new RunCommand(engines));
            case "merge" -> List.of(MergeCommand.class);
            case "law" -> List.of(LawCommand.class);
            case "table" -> List.of(TableCommand.class);
            default ->
                List.of(
                        new RunCommand(engines),
                        MergeCommand.class,
                        LawCommand.class,
                        TableCommand.class,
                        CompletionCommand.class);
        };
        CommandLine commands = new CommandLine(new Main());
        needed.forEach(commands::addSubcommand);
        return commands;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(describe(e));
        }
    }

    private static int explain(Throwable failure, PrintWriter err) {
        boolean wrapped = failure instanceof ExecutionException || failure instanceof UncheckedIOException;
        if (wrapped && failure.getCause() != null) {
            return explain(failure.getCause(), err);
        }
        if (failure instanceof StandardOutput.ClosedPipeException) {
            return ExitCode.OK;
        }
        err.println("firstpassage: " + describe(failure));
        if (failure instanceof ParameterException usage) {
            CommandLine command = usage.getCommandLine();
            if (!UnmatchedArgumentException.printSuggestions(usage, err)
                    && !command.getSubcommands().isEmpty()) {
                command.usage(err);
            } else {
                err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
            }
            return ExitCode.USAGE;
        }
        return isBadInput(failure) ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    /** The libraries refuse a bad parameter with an IllegalArgumentException that names it. */
    private static boolean isBadInput(Throwable failure) {
        return failure instanceof InputException || failure instanceof IllegalArgumentException;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx4g, or use fewer threads or cells";
        }
        if (failure instanceof InvalidPathException path) {
            boolean ascii = path.getInput().chars().allMatch(letter -> letter < 128);
            return "'" + path.getInput() + "' cannot name a file"
                    + (ascii ? ": " + path.getReason() : " in this locale; set LC_ALL to a UTF-8 one, such as C.UTF-8");
        }
        if (failure instanceof IOException io) {
            String file = io instanceof FileSystemException system ? system.getFile() : "the output";
            return "cannot write " + file + ": " + FileFailure.reason(io);
        }
        return isBadInput(failure) || failure instanceof ParameterException || failure instanceof Engine.Failure
                ? String.valueOf(failure.getMessage())
                : "internal error: " + failure;
    }
}
