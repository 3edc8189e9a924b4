package org.firstpassage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell script, in a copy of the source tree where scripts stand in for Maven and for the jar. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherTest {
    private static final String JAVA = "'" + Path.of(System.getProperty("java.home"), "bin", "java")
            + "' -XX:TieredStopAtLevel=1 -cp '" + System.getProperty("java.class.path") + "' " + Main.class.getName();

    /** The shell spells the name, which this process may be unable to do in its own locale. */
    private static final String NAME = "\"$(printf 'zelle_\\303\\274.toml')\"";

    @TempDir
    Path root;

    @BeforeEach
    void layOutTheTree() throws IOException {
        Files.copy(Path.of("../firstpassage"), root.resolve("firstpassage"));
        for (String module : List.of("bessel", "series-samplers", "kmc", "scenario", "cli")) {
            Files.createDirectories(root.resolve(module + "/src/main"));
            Files.createFile(root.resolve(module + "/pom.xml"));
        }
        Files.createFile(root.resolve("pom.xml"));
        Files.createDirectories(root.resolve("jdk/bin"));
        script("jdk/bin/java", "cat cli/target/firstpassage.jar");
        script("jdk/bin/flock", "exit 127");
        script("mvnw", "echo >>builds; j=cli/target/firstpassage.jar; echo half >$j; sleep 1; echo whole >$j");
    }

    @Test
    void jobsThatStartTogetherShareOneBuild() throws IOException, InterruptedException {
        assertOneBuildServesAll();
    }

    @Test
    void lockOfAKilledBuildIsTakenOverOnce() throws IOException, InterruptedException {
        Path maven = Files.move(root.resolve("mvnw"), root.resolve("kept"));
        script("mvnw", "kill -9 \"$(cat launcher.pid)\"");
        shell("echo $$ >launcher.pid; exec sh firstpassage").waitFor();
        assertTrue(Files.exists(root.resolve("cli/target/build.owner")));
        Files.delete(root.resolve("mvnw"));
        Files.move(maven, root.resolve("mvnw"));
        assertOneBuildServesAll();
    }

    @Test
    void oldLockOfAnotherMachineIsTakenOver() throws IOException, InterruptedException {
        Path lock = Files.createDirectories(root.resolve("cli/target")).resolve("build.owner");
        Files.setLastModifiedTime(Files.writeString(lock, "0@elsewhere 1\n"), FileTime.fromMillis(0));
        assertOneBuildServesAll();
    }

    private void assertOneBuildServesAll() throws IOException, InterruptedException {
        List<Process> jobs = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            jobs.add(shell("exec sh firstpassage 2>/dev/null"));
        }
        for (Process job : jobs) {
            assertEquals("whole\n", output(job));
            assertEquals(0, job.waitFor());
        }
        assertEquals(1, Files.readAllLines(root.resolve("builds")).size());
        assertFalse(Files.exists(root.resolve("cli/target/build.owner")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LC_ALL=POSIX"})
    void anyLocaleOpensANameThatIsNotAscii(String locale) throws IOException {
        script("mvnw", "touch cli/target/firstpassage.jar");
        script("jdk/bin/java", "while [ \"$1\" != run ]; do shift; done; exec " + JAVA + " \"$@\"");
        String said = output(shell(
                "echo 'diffusion = -1' >" + NAME + "; " + locale + " sh firstpassage run " + NAME + "; rm " + NAME));
        assertTrue(said.contains("zelle_ü.toml:1: "), said);
    }

    @Test
    void theBareJarNamesTheLocaleAsTheCause() throws IOException {
        String said = output(shell("LANG=xx_XX.UTF-8 " + JAVA + " run " + NAME));
        assertTrue(said.contains("set LC_ALL to a UTF-8 one") && !said.contains("Exception"), said);
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(root.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }

    private Process shell(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
        builder.environment().keySet().removeIf(name -> name.matches("LANG.*|LC_.*|.*JAVA.*"));
        builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
        builder.environment().merge("PATH", root.resolve("jdk/bin").toString(), (path, first) -> first + ":" + path);
        return builder.directory(root.toFile()).redirectErrorStream(true).start();
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
