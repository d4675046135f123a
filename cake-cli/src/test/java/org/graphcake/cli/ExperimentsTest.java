package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many instances at once: generate, batch, compare and stress. */
class ExperimentsTest {
    private static final InputStream KEYBOARD = System.in;
    private static final String FAMILY = " --edges 5 --agents 3 --noise 10% --count 4";

    @TempDir
    Path folder;

    @AfterEach
    void restoreStandardInput() {
        System.setIn(KEYBOARD);
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    private Run batch(String input, String flags) {
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        return cake("batch " + flags);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aLineIsAnsweredAsItsFileWouldBe() throws IOException {
        List<String> answers = batch(cake("generate cycle" + FAMILY).exits(0).out(), "--objective leximin")
                .exits(0)
                .out()
                .lines()
                .toList();
        cake("generate cycle --edges 5 --agents 3 --noise 0.1 --seed 4 -o @last.json")
                .exits(0);
        cake("divide @last.json --objective leximin -o @answer.json").exits(0);
        assertThat(answers)
                .hasSize(4)
                .doesNotHaveDuplicates()
                .last()
                .isEqualTo(read("answer.json").replaceAll("\n *", ""));
    }

    @Test
    void batchGoesOnAfterBadLines() {
        String good = cake("generate star --count 1").out();
        String small = cake("generate path --agents 3 --count 1").out();
        List<String> answers = batch("\nno\u001b\n{\"edges\": [\n" + small + good.strip(), "--algorithm cut-and-choose")
                .exits(2)
                .out()
                .lines()
                .toList();
        assertThat(answers).hasSize(5);
        assertThat(answers.subList(0, 4)).allMatch(answer -> answer.matches("\\{\"error\": \"[^\"]+\"}"));
        assertThat(answers.get(2)).contains("instance 3", "ends too early");
        assertThat(answers.get(3)).contains("there are 3 agents");
        assertThat(answers.get(4)).contains("\"passed\": true");
        assertThat(batch(good, "--require pieces<=1 --require utilitarian>=2")
                        .exits(1)
                        .out())
                .contains("\"passed\": false", "\"shares\"");
        batch(good, "--param size=1").isRefused("no parameter 'size'");
    }

    @Test
    void batchAnswersBeforeItReadsOn() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream first =
                new ByteArrayInputStream(cake("generate star --count 1").out().getBytes(UTF_8));
        StringBuilder seenByThen = new StringBuilder();
        System.setIn(new SequenceInputStream(first, new InputStream() {
            @Override
            public int read() {
                seenByThen.append(out.toString(UTF_8));
                return -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        }));
        assertThat(Cake.run(List.of("batch"), new Console(out, OutputStream.nullOutputStream())))
                .isEqualTo(Status.DONE);
        assertThat(seenByThen.toString()).contains("\"shares\"").endsWith("}\n");
    }

    @Test
    void aFamilyAndItsFileGiveTheSameRuns() throws IOException {
        String chosen = " --algorithm optimal --algorithm proportional-divide --algorithm cut-and-choose";
        assertThat(cake("compare --family tree" + FAMILY + chosen + " -o @a.csv -o @a.json -o @a.html")
                        .exits(0)
                        .out())
                .containsPattern("optimal +4 ")
                .contains("cut-and-choose does not apply: there are 3 agents");
        cake("generate tree" + FAMILY + " -o @=<b>.jsonl").exits(0);
        cake("compare @=<b>.jsonl" + chosen + " -o @b.csv -o @b.html").exits(0);
        assertThat(read("a.csv").lines())
                .hasSize(9)
                .first()
                .asString()
                .contains("instance,items,agents,algorithm,guarantee,verdict,queries,ratio");
        assertThat(read("b.csv").replace(folder.resolve("=<b>.jsonl") + ":", "seed "))
                .isEqualTo(read("a.csv"));
        assertThat(read("a.json"))
                .contains(
                        "{\"instance\": \"seed 4\", \"items\": 5, \"agents\": 3, \"algorithm\": \"optimal\", \"guarantee\": \"ratio <= ");
        assertThat(read("b.html").split("<circle", -1)).hasSize(1 + 2 * 8);
        assertThat(read("b.html")).doesNotContain("<b>", "NaN");
    }

    @Test
    void severalFilesAreComparedByTheObjective() {
        cake("generate tree --indivisible vertices --differing -o @a.json").exits(0);
        cake("generate cycle --indivisible vertices --differing -o @b.json").exits(0);
        assertThat(cake("compare @a.json @b.json --objective mms").exits(0).out())
                .contains("best mms")
                .containsPattern("tree-maximin +2 ");
        cake("compare").isRefused("--family KIND");
        cake("compare @a.json --family tree").isRefused("either");
        cake("compare @a.json --count 3").isRefused("--count does not apply");
        cake("compare --family tree --weights 1,2").isRefused("--weights does not apply");
        cake("compare @a.json -o @a.json").isRefused("input");
        cake("compare @a.json -o @a.svg").isRefused(".csv, .json or .html");
    }

    @Test
    void aPassingStressSavesItsWorstInstance() {
        String hunt = "stress --algorithm proportional-divide --family star --agents 3 --differing --runs 90";
        assertThat(cake(hunt).exits(0).out()).contains("passed 90 runs", "-o saves it");
        String worst = cake(hunt + " -o @worst.json")
                .exits(0)
                .out()
                .lines()
                .filter(line -> line.startsWith("proportionality") || line.startsWith("ratio"))
                .findFirst()
                .orElseThrow()
                .split(" +", -1)[1];
        assertThat(cake("divide @worst.json --algorithm proportional-divide")
                        .exits(0)
                        .out())
                .contains("ratio " + worst + ",", "3 agents");
    }

    @Test
    void aRequirementOfOptimalIsALowerBound() {
        assertThat(cake("stress --algorithm optimal --require ratio<=1.9 --max-agents 3 -o @low.json")
                        .exits(1)
                        .out())
                .contains("it must meet ratio<=19/10, but the verifier measures 2", "3 edges and 2 agents");
        assertThat(cake("stress --algorithm tree-maximin --require ef1")
                        .exits(1)
                        .out())
                .contains("it must meet ef1");
    }
}
