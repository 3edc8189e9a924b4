package org.firstpassage.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.firstpassage.bessel.tables.BesselTables;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.series.tables.SeriesTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "regenerate",
        description = "Compute every precomputed resource anew, and write it into the source tree.",
        footer = {"  firstpassage table regenerate", "  firstpassage table regenerate --check"})
final class RegenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--check", description = "Write nothing; end with status 1 if a stored resource differs.")
    private boolean check;

    @Option(
            names = "--sources",
            paramLabel = "FOLDER",
            description = "The root of the source tree. Default: the tree that holds this program.")
    private @Nullable Path sources;

    @Override
    public Integer call() throws IOException, URISyntaxException {
        Path root = sources != null ? sources : enclosingTree();
        if (root == null ? !check : !Files.isDirectory(root)) {
            throw new InputException("there is no source tree to work on; name its folder with --sources");
        }
        int differing = update(root, "bessel", BesselTables.generate())
                + update(root, "series-samplers", SeriesTables.generate());
        if (check && differing > 0) {
            spec.commandLine().getErr().println("firstpassage: stored resources differ; run 'table regenerate'");
            return ExitCode.SOFTWARE;
        }
        return ExitCode.OK;
    }

    /** Returns how many of a module's resources differ. With no source tree, those in the jar are compared. */
    private int update(@Nullable Path root, String module, Map<String, byte[]> resources) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        int differing = 0;
        for (Map.Entry<String, byte[]> resource : new TreeMap<>(resources).entrySet()) {
            String name = resource.getKey().replaceFirst("^/", "");
            String source = module + "/src/main/resources/" + name;
            boolean same =
                    Arrays.equals(resource.getValue(), root == null ? bundled(name) : stored(root.resolve(source)));
            if (!same && !check && root != null) {
                Files.createDirectories(root.resolve(source).getParent());
                AtomicFile.write(root.resolve(source), file -> file.write(resource.getValue()));
            }
            String changed = check ? "differs  " : "written  ";
            out.println((same ? "same     " : changed) + source);
            out.flush();
            differing += same ? 0 : 1;
        }
        return differing;
    }

    private static byte[] stored(Path file) throws IOException {
        return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    }

    private static byte[] bundled(String name) throws IOException {
        try (InputStream in = RegenerateCommand.class.getResourceAsStream("/" + name)) {
            return in == null ? new byte[0] : in.readAllBytes();
        }
    }

    private static @Nullable Path enclosingTree() throws URISyntaxException {
        Path folder = Path.of(RegenerateCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        while (folder != null && !Files.exists(folder.resolve("series-samplers/pom.xml"))) {
            folder = folder.getParent();
        }
        return folder;
    }
}
