package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.cli.TestPlugin.ALL_TO_FIRST;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of cake.jar, far from the checkout. */
class PackagedIT {
    @TempDir
    Path folder;

    @BeforeEach
    void copyJar() throws IOException {
        Files.copy(Path.of("target", "cake.jar"), folder.resolve("cake.jar"));
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
    }

    private Run java(String line, String... first) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(first));
        command.addAll(List.of(line.split(" ")));
        return Run.process(folder, new ProcessBuilder(command));
    }

    @Test
    void narratesOnlyWhenAskedAndTheSameInAnyLocale() throws Exception {
        String divide = "-jar cake.jar divide star.csv --agents 2 --algorithm iterative-divide";
        Run quiet = java("-Xlog:class+load:file=loaded.txt " + divide).exits(0);
        assertThat(quiet.err()).isEmpty();
        assertThat(Files.readString(folder.resolve("loaded.txt")))
                .doesNotContain("ch.qos.logback", "org.sqlite", "org.locationtech");
        Run verbose =
                java("-Duser.language=ar -Duser.country=EG " + divide + " -v").exits(0);
        assertThat(verbose.err()).contains("Agent 1 takes");
        assertThat(verbose.out()).isEqualTo(quiet.out());
    }

    @Test
    void findsAPluginOnTheClassPathAndKeepsItsChatterOutOfTheResults() throws Exception {
        TestPlugin.build(folder, "mine", "additive<=1", "System.out.println(\"chatter\");" + ALL_TO_FIRST);
        Run run = java("-cp cake.jar" + File.pathSeparator
                        + "mine.jar org.graphcake.cli.Main divide star.csv --agents 2 --algorithm mine")
                .exits(0);
        assertThat(run.out()).contains("additive <= 1 held").doesNotContain("chatter");
    }

    @Test
    void findsAPluginOnTheModulePath() throws Exception {
        TestPlugin.build(folder, "mine", "additive<=1", ALL_TO_FIRST);
        Files.delete(folder.resolve("classes/META-INF/services/org.graphcake.algorithms.Algorithm"));
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        jar -> jar.matches(
                                ".*(cake-model|cake-query|cake-algorithms|guava|slf4j-api|jspecify|failureaccess)-[0-9][^/\\\\]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                "module third.party { requires org.graphcake.algorithms; provides org.graphcake.algorithms.Algorithm with third.party.Mine; }");
        TestPlugin.tool(
                "javac", "-p", modules, "-d", folder.resolve("classes"), descriptor, folder.resolve("Mine.java"));
        Run run = java(
                        "--add-modules third.party -jar cake.jar divide star.csv --agents 2 --algorithm mine",
                        "-p",
                        modules + File.pathSeparator + TestPlugin.pack(folder))
                .exits(0);
        assertThat(run.out()).contains("additive <= 1 held");
    }

    @Test
    void showsProgressOnATerminalAndClearsIt() throws Exception {
        String slow =
                "for (long end = System.nanoTime() + 1_200_000_000L; System.nanoTime() < end; ) progress.advance(\"waiting\", 1, 4);";
        TestPlugin.build(folder, "mine", "additive<=1", slow + ALL_TO_FIRST);
        String divide = "-jar cake.jar divide star.csv --agents 2 --plugin mine.jar --algorithm mine";
        assertThat(java("-Dcake.terminal=true " + divide).exits(0).err())
                .contains("waiting: 25%")
                .endsWith(" \r");
        assertThat(java(divide).exits(0).err()).isEmpty();
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws Exception {
        java("-Xmx32m -jar cake.jar generate path --edges 50000000").isRefused("out of memory", "JAVA_OPTS=-Xmx1g");
    }

    @Test
    void refusesInputPastTheLimitsInASmallHeap() throws Exception {
        String start =
                "{\"format\": \"cake-instance/1\", \"edges\": [{\"id\": \"a\", \"from\": \"u\", \"to\": \"v\"}], ";
        assertRefused("deep.json", start + "\"extra\": ", "[");
        assertRefused("digits.json", start + "\"valuations\": {\"v\": {\"a\": ", "7");
        assertRefused("wide.csv", "from,to,length\na,", "b");
    }

    private void assertRefused(String name, String start, String filler) throws Exception {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(start);
            for (int megabyte = 0; megabyte < 150; megabyte++) {
                out.write(filler.repeat(1 << 20));
            }
        }
        Run run = java("-Xmx256m -jar cake.jar divide " + name + " --agents 2");
        Files.delete(folder.resolve(name));
        run.isRefused(name);
        assertThat(run.err()).doesNotContain("out of memory");
    }
}
