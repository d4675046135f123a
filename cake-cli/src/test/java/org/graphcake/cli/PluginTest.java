package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.cli.TestPlugin.ALL_TO_FIRST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
    private static final String MINE = " --plugin @mine.jar --algorithm mine";
    private static final String DIVIDE = "divide @star.csv --agents 2 -o @out.json";

    @TempDir
    Path folder;

    @BeforeEach
    void writeStar() throws IOException {
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    @Test
    void isFoundInAJarInAFolderOfJarsAndInAFolderOfClasses() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", ALL_TO_FIRST);
        for (String place : new String[] {"@mine.jar", "@.", "@classes", "@mine.jar --plugin @./mine.jar"}) {
            Run run = cake("algorithms --plugin " + place).exits(0);
            assertThat(run.out()).contains("mine (a test)");
            assertThat(run.err()).isEmpty();
        }
        assertThat(cake(DIVIDE + MINE).exits(0).out()).contains("ratio infinite", "additive <= 1 held");
        assertThat(cake("compare @star.csv --agents 2 --plugin @mine.jar")
                        .exits(0)
                        .out())
                .containsPattern("mine +additive <= 1");
        cake("stress --runs 20" + MINE).exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            return null;                                          | 3 | returned null
            throw new IllegalStateException();                    | 3 | IllegalStateException
            return divide(problem, oracle, progress);             | 3 | StackOverflowError
            return Allocation.of(Share.ofEdges(99), Share.EMPTY); | 1 | edge number 99
            return Allocation.of();                               | 1 | has no share
            """)
    void aFaultyRunIsNamedAndWritesNothing(String body, int status, String phrase) throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", body);
        Run run = cake(DIVIDE + MINE).exits(status);
        assertThat(run.out() + run.err()).contains(phrase);
        assertThat(run.err().lines()).singleElement().asString().contains("'mine'");
        assertThat(folder.resolve("out.json")).doesNotExist();
        assertThat(cake("compare @star.csv --agents 2 --plugin @mine.jar")
                        .exits(status)
                        .out())
                .containsPattern("iterative-divide .* ms");
        assertThat(cake("stress" + MINE).exits(status).out()).contains("mine FAILED on run 1");
    }

    @Test
    void aComparisonKeepsItsOtherRowsWhenOneRunsOutOfMemory() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", "throw new OutOfMemoryError();");
        Run run = cake("compare @star.csv --agents 2 --plugin @mine.jar").exits(2);
        assertThat(run.out()).containsPattern("iterative-divide .* ms").contains("mine ran out of memory");
        assertThat(run.err()).contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void anOverclaimedBoundIsCaughtAndItsCounterexampleReplays() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1/2", ALL_TO_FIRST);
        assertThat(cake("stress -o @small.json" + MINE).exits(1).out())
                .contains("1 edge and 2 agents", "--algorithm mine");
        assertThat(cake("divide @small.json -o @out.json" + MINE).exits(1).out())
                .contains("additive <= 0.5 MISSED: it is 1");
        assertThat(folder.resolve("out.json")).doesNotExist();
    }

    @Test
    void aLoopingPluginIsReportedWithItsCounterexample() throws IOException {
        TestPlugin.build(
                folder,
                "mine",
                "additive<=1",
                "while (problem.agentCount() > 2) { oracle.eval(0, Segment.whole(0)); }" + ALL_TO_FIRST);
        assertThat(cake("stress --time-limit 1 -o @loops.json" + MINE).exits(1).out())
                .contains("did not finish within 1 s", "raise the time limit with --time-limit", "3 agents");
        assertThat(folder.resolve("loops.json")).exists();
        cake("stress --time-limit 0" + MINE).isRefused("--time-limit", "above 0");
    }

    @Test
    void takesItsParametersFromTheCommandLine() throws IOException {
        TestPlugin.build(
                folder,
                "mine",
                "additive<=1",
                "progress.method(\"size \" + problem.settings().get(SIZE));" + ALL_TO_FIRST + """
                }
                static final Parameter<Integer> SIZE = Parameter.ofInt("size", 3, "How large.").between(1, 9);
                public List<Parameter<?>> parameters() { return List.of(SIZE);
                """);
        assertThat(cake("algorithms --plugin @mine.jar").out())
                .contains("parameter   size=3 (a whole number from 1 to 9): How large.");
        assertThat(cake(DIVIDE + MINE).exits(0).out()).contains("method: size 3");
        assertThat(cake(DIVIDE + MINE + " --param size=7").exits(0).out()).contains("method: size 7");
        assertThat(folder.resolve("out.json")).content().contains("\"size\": \"7\"");

        cake("divide @missing.csv --param sise=7" + MINE).isRefused("mine has no parameter 'sise'", "choose from size");
        cake(DIVIDE + MINE + " --param size=10").isRefused("'size' cannot be '10'", "from 1 to 9");
        cake(DIVIDE + MINE + " --param size").isRefused("KEY=VALUE");
        cake(DIVIDE + MINE + " --param size=1 --param size=2").isRefused("twice");
        String compare = "compare @star.csv --agents 2 --plugin @mine.jar --param ";
        assertThat(cake(compare + "size=2").exits(0).out())
                .containsPattern("mine .* ms")
                .containsPattern("auto .* ms");
        cake(compare + "sise=2").isRefused("no parameter 'sise'", "size");
    }

    @Test
    void aTakenNameLeavesTheBuiltInAlgorithmInPlace() throws IOException {
        TestPlugin.build(folder, "auto", "additive<=1", "return null;");
        assertThat(cake(DIVIDE + " --plugin @mine.jar").exits(0).err()).contains("mine.jar", "'auto' is taken");
    }

    @Test
    void aBrokenJarIsNamedAndTheRestKeepWorking() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", ALL_TO_FIRST);
        Files.writeString(folder.resolve("broken.jar"), "not a zip");
        assertThat(cake(DIVIDE + " --plugin @. --algorithm mine").exits(0).err())
                .contains("broken.jar is not a readable jar");
        assertThat(cake(DIVIDE + " --plugin @broken.jar --algorithm mine")
                        .exits(3)
                        .err())
                .contains("no algorithm 'mine'");
    }

    @Test
    void aJarWithADamagedClassOrNoProviderIsNamed() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", ALL_TO_FIRST);
        Files.writeString(folder.resolve("classes/third/party/Mine.class"), "damaged");
        TestPlugin.pack(folder);
        Run damaged = cake("algorithms --plugin @mine.jar").exits(0);
        assertThat(damaged.err()).contains("mine.jar could not be loaded");
        assertThat(damaged.out()).contains("iterative-divide");
        assertThat(cake("algorithms --plugin @classes/third").exits(0).err()).contains("third offers no algorithm");
    }

    @Test
    void anOptionThatItHasNotDeclaredIsRefused() throws IOException {
        TestPlugin.build(folder, "mine", "additive<=1", ALL_TO_FIRST);
        cake(DIVIDE + MINE + " --weights 2,1").isRefused("weights");
    }
}
