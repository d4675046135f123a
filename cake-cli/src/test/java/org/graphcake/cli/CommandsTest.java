package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeStar() throws IOException {
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private void writeShares(String shares) throws IOException {
        Files.writeString(
                folder.resolve("shares.json"),
                "{\"format\": \"cake-allocation/1\", \"shares\": [" + shares.replace('\'', '"') + "]}");
    }

    @Test
    void divideSaysWhoGetsWhatAndWhatHeld() {
        assertThat(cake("divide @star.csv --agents 2 --algorithm iterative-divide")
                        .exits(0)
                        .out())
                .containsPattern("1 +0.75 +25.00% +2 \\(ratio 3\\)")
                .containsPattern("Queries +\\d+ \\(\\d+ EVAL, 1 CUT\\)")
                .contains(
                        "Agent 1 envies Agent 2 by 1.5 (50% of the whole)", "additive <= 0.5 held", "Verdict    valid");
    }

    @Test
    void divideGivesTheLowerBoundUnlessItReadsAsOne() throws IOException {
        assertThat(cake("divide @star.csv --agents 2").exits(0).out())
                .contains("no division can do better than this one");
        assertThat(cake("divide @star.csv --agents 2 --algorithm iterative-divide")
                        .exits(0)
                        .out())
                .contains("no division can do better than a ratio of 2; this one has 3");
        Files.writeString(folder.resolve("near.csv"), "from,to,length\nhub,a,100001\nhub,b,50000\nhub,c,50000\n");
        assertThat(cake("divide @near.csv --agents 2 --whole-edges").exits(0).out())
                .contains("do better than this one");
        writeShares("{'agent': '1', 'edges': ['1', '2']}, {'agent': '2', 'edges': ['3']}");
        assertThat(cake("verify @near.csv @shares.json --agents 2 --whole-edges")
                        .exits(0)
                        .out())
                .doesNotContain("do better");
    }

    @Test
    void divideBlamesDepotsOnlyForSharesFarFromEven() throws IOException {
        Files.writeString(folder.resolve("lane.csv"), "from,to,length\na,b,1\nb,c,1\nc,d,20\n");
        String divide = "divide @lane.csv --agents 2 --depot 1=a --depot 2=";
        assertThat(cake(divide + "b").exits(0).err()).contains("try moving the depot");
        assertThat(cake(divide + "d").exits(0).err()).isEmpty();
    }

    @Test
    void divideWritesEveryFormatAndVerifyReadsThemBack() throws IOException {
        String outputs = "-o @a.json -o @a.csv -o @a.geojson -o @a.html -o @a.svg";
        Files.writeString(
                folder.resolve("nodes.csv"), "id,lon,lat\nhub,9,47\nnorth,9,47.1\neast,9.1,47\nwest,8.9,47\n");
        cake("divide @star.csv --nodes @nodes.csv --agents 4 " + outputs).exits(0);
        assertThat(read("a.html")).contains("star.csv");
        assertThat(read("a.svg")).contains("<svg");
        for (String file : List.of("a.json", "a.csv", "a.geojson")) {
            assertThat(cake("verify @star.csv @" + file + " --agents 4")
                            .exits(0)
                            .out())
                    .contains("valid: full cover");
        }
    }

    @Test
    void theSameCommandGivesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        cake("generate grid --edges 300 --agents 5 --differing --values even -o @grid.json")
                .exits(0);
        Run one = cake("divide @grid.json --threads 1 -o @one.json").exits(0);
        Run two = cake("divide @grid.json --threads 2 -o @two.json").exits(0);
        assertThat(two.out()).isEqualTo(one.out());
        assertThat(read("two.json")).isEqualTo(read("one.json"));
    }

    @Test
    void verifyHoldsAFileToItsOwnGuaranteesAndToRequirements() throws IOException {
        cake("divide @star.csv --agents 2 --algorithm recursive-balance -o @shares.json")
                .exits(0);
        String verify = "verify @star.csv @shares.json --agents 2";
        cake(verify + " --require ratio<=2 --require additive<=1/3").exits(0);
        assertThat(cake(verify + " --require ratio<=1.9999999999999").exits(1).out())
                .contains("MISSED: it is 2");
        Files.writeString(folder.resolve("shares.json"), read("shares.json").replace("21/10", "3/2"));
        assertThat(cake(verify).exits(1).out()).contains("Guarantee  ratio <= 1.5 MISSED");
    }

    @Test
    void verifyNamesViolationsAndStillWritesItsReport() throws IOException {
        writeShares(
                "{'agent': '1', 'edges': ['1'], 'segments': [{'edge': '2', 'from': '0', 'to': '1/2'}]}, {'agent': '2', 'edges': ['3']}");
        assertThat(cake("verify @star.csv @shares.json --agents 2 -o @report.html")
                        .exits(1)
                        .out())
                .contains("edge '2' from 1/2 to 1 has no owner", "INVALID: 1 violation", "carry no worst-case bound");
        assertThat(read("report.html")).contains("has no owner");
        assertThat(cake("verify @star.csv @shares.json --agents 2 --json")
                        .exits(1)
                        .out())
                .startsWith("{")
                .contains("has no owner");
    }

    @Test
    void verifyAssumesNumberedAgentsOnlyAndSaysSo() {
        cake("divide @star.csv --agents 3 -o @alike.json").exits(0);
        assertThat(cake("verify @star.csv @alike.json").exits(0).err()).contains("assuming 3 with one valuation");
        cake("divide @star.csv --agent a=length --agent b=shops -o @named.json").exits(0);
        cake("verify @star.csv @named.json").isRefused("--agent");
    }

    @Test
    void verifyChecksThePlan() throws IOException {
        writeShares("{'agent': '1', 'edges': ['1', '2']}, {'agent': '2', 'edges': ['3']}");
        String verify = "verify @star.csv @shares.json --agents 2 --whole-edges ";
        assertThat(cake(verify + "--weights 2,1 --depot 2=west").exits(0).out())
                .contains("all shares are equal, per unit of weight");
        assertThat(cake(verify + "--chores").exits(0).out()).contains("Agent 1 has the most");
        assertThat(cake(verify + "--depot 2=north").exits(1).out()).contains("does not reach its depot");
    }

    @Test
    void verifySaysWhatAHandEditDid() throws IOException {
        Files.writeString(folder.resolve("path.csv"), "from,to\na,b\nb,c\nc,d\nd,e\n");
        writeShares("{'agent': '1', 'edges': ['1', '2']}, {'agent': '2', 'edges': ['3', '4']}");
        cake("verify @path.csv @shares.json --agents 2 -o @list.csv").exits(0);
        Files.writeString(folder.resolve("list.csv"), read("list.csv").replace("\n1,1,", "\n1,2,"));
        assertThat(cake("verify @path.csv @list.csv --agents 2").exits(1).out())
                .contains("1 row changed hands: ratio 1 -> 3, border 1 -> 2", "Agent 1 loses 1")
                .contains("Agent 2 gains 1 and goes from 1 piece to 2", "falls into 2 pieces");
    }

    @Test
    void aRunInDoublesStatesItsToleranceAndKeepsItInTheFile() {
        cake("generate multigraph --values sloped --agents 3 -o @sloped.json").exits(0);
        cake("divide @sloped.json").isRefused("double");
        assertThat(cake("divide @sloped.json --arithmetic double -o @shares.json")
                        .exits(0)
                        .out())
                .contains("Tolerance  1e-9");
        assertThat(cake("verify @sloped.json @shares.json").exits(0).out()).contains("Tolerance  1e-9");
    }

    @Test
    void convertKeepsWhatDivideSees() {
        String options = " --agent a=length --agent b=shops";
        cake("convert @star.csv -o @star.json" + options).exits(0);
        assertThat(cake("divide @star.json").exits(0).out())
                .isEqualTo(cake("divide @star.csv" + options).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"star", "spider", "path", "tree", "grid", "multigraph", "random", "tight", "tight-ratio"})
    void whatIsGeneratedCanBeDivided(String kind) throws IOException {
        Files.writeString(
                folder.resolve("made.json"),
                cake("generate " + kind + " --agents 3").exits(0).out());
        assertThat(cake("divide @made.json").exits(0).out()).contains("3 agents");
    }

    @Test
    void compareHasARowOrAReasonForEveryAlgorithm() {
        String table = cake("compare @star.csv --agent a=length --agent b=shops")
                .exits(0)
                .out();
        assertThat(table)
                .containsPattern("iterative-divide +additive <= 0.5 .* ms")
                .contains("recursive-balance does not apply");
        cake("algorithms")
                .exits(0)
                .out()
                .lines()
                .filter(line -> line.matches("\\S.*"))
                .forEach(line -> assertThat(table).contains(line.substring(0, line.indexOf(' '))));
        assertThat(cake("compare @star.csv --agents 2 --max-queries 1").exits(2).out())
                .contains("is skipped");
    }

    @Test
    void compareShowsTheLeastRatio() {
        assertThat(cake("compare @star.csv --agents 2").exits(0).out()).containsPattern("optimal +ratio <= 2 +\\d");
    }

    @Test
    void layoutShowsThePathSimilarityNumber() throws IOException {
        assertThat(cake("layout @star.csv --agents 2").exits(0).out()).contains("path similarity number 2");
        Files.writeString(folder.resolve("ring.csv"), "from,to,length\na,b,1\nb,c,1\nc,d,1\nd,a,1\n");
        assertThat(cake("layout @ring.csv --list").exits(0).out())
                .contains("an Euler trail", "path similarity number 1")
                .containsPattern("4 +4 +d +a");
        cake("layout @ring.csv --root nowhere").exits(2);
    }

    @Test
    void stressPrintsTheWorstFigureBesideItsBound() {
        assertThat(cake("stress --algorithm iterative-divide --runs 50")
                        .exits(0)
                        .out())
                .contains("passed 50 runs")
                .containsPattern("additive +0.5 +0.5");
    }

    @Test
    void theSummaryStaysShortAndSaysWhatWasLeftOut() throws IOException {
        Files.writeString(folder.resolve("islands.csv"), Run.STAR + "far,away,1,1\n");
        String summary = cake("divide @islands.csv --agents 500 --algorithm adaptive-divide")
                .exits(0)
                .out();
        assertThat(summary.lines()).hasSizeLessThan(30);
        assertThat(summary).contains("490 more", "1 edge not connected to the rest, worth 1 (25% of the input)");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        Run run = cake("divide @star.csv --agent \u001b[2Jz\u00f6e\u202e=length --agent b=shops --trace")
                .exits(0);
        assertThat(run.out() + run.err()).contains("[2Jz\u00f6e").doesNotContain("\u001b", "\u202e");
    }

    @Test
    void theTraceGoesToStandardError() {
        Run run = cake("divide @star.csv --agents 2 --algorithm iterative-divide --trace")
                .exits(0);
        assertThat(run.err()).contains("CUT agent '1': edge '1' [0, 1], from its end, reaches 1/4 at 1/4");
    }

    static Set<String> commands() {
        return Parser.everything().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasExamplesThatParse(String command) {
        String help = cake(command + " --help").exits(0).out();
        assertThat(help).isEqualTo(cake("help " + command).out());
        assertThat(help.substring(help.indexOf("Examples:"))).contains("cake " + command);
        Stream<String> examples = help.lines().filter(line -> line.startsWith("  cake " + command));
        examples.forEach(line -> Parser.everything()
                .parseArgs(line.strip().substring("cake ".length()).split(" ")));
    }

    @Test
    void givesItsVersionAndACompletionScript() {
        assertThat(cake("--version").exits(0).out()).matches("cake \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(cake("completion").exits(0).out())
                .contains("complete -F", "--whole-edges", "recursive-balance", "highways");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iterative-divide", "adaptive-divide", "recursive-balance"})
    @EnabledIfEnvironmentVariable(named = "CAKE_DATA", matches = ".+", disabledReason = "CAKE_DATA is not set")
    void dividesAndVerifiesPorto(String algorithm) throws IOException {
        Files.copy(Path.of(System.getenv("CAKE_DATA"), "bench", "porto.csv"), folder.resolve("porto.csv"));
        cake("divide @porto.csv --agents 16 -o @shares.json --algorithm " + algorithm)
                .exits(0);
        assertThat(cake("verify @porto.csv @shares.json --agents 16").exits(0).out())
                .contains("97,261 edges");
    }
}
