package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./cake in a stand-in checkout, whose Maven only copies the jar that is already built. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a bash script")
class LauncherIT {
    @TempDir
    static Path folder;

    private static Path checkout;

    @BeforeAll
    static void makeCheckout() throws Exception {
        checkout = folder.resolve("my checkout");
        Files.createDirectories(checkout.resolve("cake-cli/src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.copy(Path.of("..", "cake"), checkout.resolve("cake"), StandardCopyOption.COPY_ATTRIBUTES);
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("cake"), Path.of("../my checkout/cake"));
        String copy = "cp '" + Path.of("target", "cake.jar").toAbsolutePath() + "' cake-cli/target/\n";
        Path maven = Files.writeString(
                bin.resolve("mvn"), "#!/bin/sh\necho Maven ran\n[ -z \"$BROKEN\" ] || exit 1\n" + copy);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
        Run first = shell("cake --version").exits(0);
        assertThat(first.err()).contains("Maven ran");
        assertThat(first.out()).matches("cake \\S+\n");
    }

    private static Run shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script);
        Map<String, String> environment = builder.environment();
        environment.put("PATH", folder.resolve("bin") + File.pathSeparator + environment.get("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.remove("JAVA_OPTS");
        return Run.process(folder, builder);
    }

    @Test
    void runsFromTheCallersFolderOutOfTheArchive() throws Exception {
        // With -Xshare:on the JVM refuses to start unless it can map the archive.
        String flags = "JAVA_OPTS='-Xshare:on -XX:+PrintCommandLineFlags' ";
        Run run = shell(flags + "cake divide star.csv --agents 2 -o out.json").exits(0);
        assertThat(run.err()).isEqualTo("wrote out.json\n");
        assertThat(run.out()).contains("SharedArchiveFile");
        shell("cake verify star.csv out.json --agents 2 --require 'ratio <= 1'").exits(1);
    }

    @Test
    void anAllocationInAPipeIsReadOnlyOnce() throws Exception {
        String script = "cake convert star.csv --agents 2 -o star.json && cake divide star.json -o piped.json";
        shell(script + " && cake verify star.json <(cat piped.json)").exits(0);
    }

    @Test
    void aNodeFileInAPipeIsReadOnlyOnce() throws Exception {
        Files.writeString(folder.resolve("loads.csv"), "id,load\na,1\nb,10\nc,100\n");
        Files.writeString(folder.resolve("path.csv"), "from,to\na,b\nb,c\n");
        Run run = shell("cake divide path.csv --nodes <(cat loads.csv) --value load --agents 2")
                .exits(0);
        assertThat(run.out()).contains("111 in all");
    }

    @Test
    void buildsAgainWhenASourceChangesAndFailsIfTheBuildDoes() throws Exception {
        Files.writeString(checkout.resolve("cake-cli/src/main/New.java"), "");
        assertThat(shell("BROKEN=1 cake --version").exits(3).err()).contains("the build failed");
        assertThat(shell("cake --version").exits(0).err()).contains("Maven ran");
        assertThat(shell("cake --version").exits(0).err()).isEmpty();
    }

    @Test
    void javaOptsOverrideTheCollectorAndTheHeap() throws Exception {
        shell("JAVA_OPTS='-XX:+UseG1GC -Xmx16m' cake divide star.csv --agents 2")
                .exits(0);
        shell("JAVA_OPTS=-Xmx32m cake generate path --edges 50000000").isRefused("out of memory");
    }

    @Test
    void onlyAJobThatLooksLongGetsTheOptimisingCompiler() throws Exception {
        String quick = "TieredStopAtLevel=1";
        String divide = "JAVA_OPTS=-XX:+PrintCommandLineFlags cake divide star.csv --agents 2";
        assertThat(shell(divide + " --effort 0.5").exits(0).out()).contains(quick);
        assertThat(shell(divide + " --effort=10").exits(0).out()).doesNotContain(quick);
        assertThat(shell("JAVA_TOOL_OPTIONS=-XX:-TieredCompilation " + divide)
                        .exits(0)
                        .out())
                .doesNotContain(quick);
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            large.setLength(200_000_000);
        }
        assertThat(shell(divide + " --nodes=large.csv --help").exits(0).out()).doesNotContain(quick);
    }

    @Test
    void anArchiveThatDoesNotFitIsIgnoredInSilence() throws Exception {
        List<Path> archives;
        try (Stream<Path> files = Files.list(checkout.resolve("cake-cli/target"))) {
            archives = files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
        assertThat(archives).hasSize(1);
        Path kept = Files.move(archives.get(0), folder.resolve("kept.jsa"));
        Files.writeString(archives.get(0), "from another JDK".repeat(1000));
        Run run = shell("cake --version");
        Files.move(kept, archives.get(0), StandardCopyOption.REPLACE_EXISTING);
        assertThat(run.exits(0).out() + run.err()).matches("cake \\S+\n");
    }

    @Test
    void readsNamesBeyondAsciiInThePlainLocale() throws Exception {
        String script =
                "name=$'z\\303\\266e'; cp star.csv $name.csv; LC_ALL=C cake divide $name.csv --agent $name=length; rm $name.csv";
        assertThat(shell(script).out()).contains("z\u00f6e");
    }

    @Test
    void saysSoIfJavaHomeIsWrong() throws Exception {
        assertThat(shell("JAVA_HOME=/no/such/jdk cake --version").exits(3).err())
                .contains("/no/such/jdk/bin/java");
    }
}
