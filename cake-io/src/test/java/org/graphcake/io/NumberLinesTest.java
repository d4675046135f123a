package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines of plain numbers are read from their bytes. A space before the first cell sends them to the parser instead. */
class NumberLinesTest extends ReadingFixture {
    private static final String HEADER = "id,from,to,length,lanes";
    private static final List<String> ODD_CELLS = List.of(
            "",
            " 7",
            "\"7\"",
            "007",
            "7.",
            ".5",
            "0.050",
            "1.2.3",
            "-1",
            "1e3",
            "NA",
            "2.0",
            "1",
            "7,7",
            "# 7",
            "\u00e9",
            "7\r",
            "12345678901234567",
            "123456789012345678",
            "0.0000000000000001",
            "99999999999999999999");

    private static List<String> path(int edges, Random random) {
        List<String> rows = new ArrayList<>();
        for (int edge = 0; edge < edges; edge++) {
            rows.add((3 * edge + 1) + "," + edge + "," + (edge + 1) + "," + random.nextInt(300)
                    + List.of("", ".5", ".25", ".10").get(random.nextInt(4)) + "," + random.nextInt(4));
        }
        return rows;
    }

    @Test
    void aPlanAndItsNetworkShareTheLimitOnThreads() throws Exception {
        Path network =
                file("path.csv", "id,from,to,length,cost\n" + String.join("\n", path(30_000, new Random(1))) + "\n");
        Path plan = file("plan.json", json("{'format':'cake-allocation/1','shares':[{'agent':'1','edges':['1']}]}"));
        ThreadGroup readers = new ThreadGroup("readers");
        AtomicInteger most = new AtomicInteger();
        // A new thread inherits this from the one that makes it, which is the moment to count them.
        InheritableThreadLocal<Boolean> counter = new InheritableThreadLocal<>() {
            @Override
            protected Boolean childValue(Boolean parent) {
                most.accumulateAndGet(readers.activeCount() + 1, Math::max);
                return parent;
            }
        };
        FutureTask<ExistingPlan> reading = new FutureTask<>(() -> {
            counter.set(true);
            return NetworkReader.readWithPlan(
                    network, plan, options().threads(2).build());
        });
        new Thread(readers, reading).start();
        assertThat(reading.get().saved().allocation().share(0).edgeCount()).isEqualTo(1);
        assertThat(most).hasValue(2);
    }

    /** Returns all that a user could see of the network, or of its refusal. */
    private String outcome(String text, ReadOptions.Builder options) {
        try {
            Network network = read(text, options);
            return written(network)
                    + network.notes()
                    + network.instance().valuation(0).isScaled();
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private void assertSameAsParsed(String head, List<String> rows, String lineEnd, String tail) {
        String body = String.join(lineEnd, rows) + tail;
        String parsed = outcome(head + lineEnd + " " + body, options());
        assertThat(outcome(head + lineEnd + body, options()))
                .as(body.length() < 500 ? body : head)
                .isEqualTo(parsed);
    }

    @Test
    void anyOddCellGivesWhatTheParserGives() {
        Random random = new Random(1);
        for (String odd : ODD_CELLS) {
            for (int column = 0; column < 5; column++) {
                List<String> rows = path(6, random);
                int row = 1 + random.nextInt(5);
                String[] cells = rows.get(row).split(",", -1);
                cells[column] = odd;
                rows.set(row, String.join(",", cells));
                String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
                assertSameAsParsed(HEADER, rows, lineEnd, random.nextBoolean() ? lineEnd : "");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "Streets\n\n", "# made today\r", "\"A title\nof two lines\"\n"})
    void whatStandsAboveTheHeaderKeepsTheLinesRight(String above) {
        List<String> rows = path(6, new Random(1));
        assertSameAsParsed(above + HEADER, rows, "\n", "\n");
        assertSameAsParsed(above + HEADER, rows, "\n", "\n4,6,7,1,1\n");
        assertSameAsParsed(above + HEADER, rows, "\n", "\n40,6,7,-1,1\n");
        assertSameAsParsed(above + HEADER, rows, "\n", "\n40,6");
    }

    @Test
    void aLongFileIsHandedOverInTheMiddle() throws IOException {
        List<String> rows = path(30_000, new Random(1));
        assertSameAsParsed(HEADER, rows, "\n", "\n");
        rows.set(12_000, rows.get(12_000).replace(",", ", "));
        assertSameAsParsed(HEADER, rows, "\n", "\n");
        String whole = HEADER + "\n" + String.join("\n", rows);
        assertThat(outcome(whole, options().threads(1)))
                .isEqualTo(outcome(whole, options().threads(5)));
        rows.set(25_000, "0,25000,25001,long,1");
        String text = HEADER + "\n" + String.join("\n", rows);
        assertRefused(file("packed.gz", gzip(text.getBytes(UTF_8))), options(), "line 25002", "'long'");
        rows.set(9_000, "1,9000,9001,1,1");
        assertRefused(HEADER + "\n" + String.join("\n", rows), options(), "line 9002", "'1' stands twice");
    }

    @Test
    void otherColumnsKeepTheirTextAndCanBeChosenBy() {
        Network network = read("from;to;length;lanes\n1;2;1,5;2\n2;3;1.250;2\n");
        assertThat(values(network)).containsExactly(1.5, 1250.0);
        network = read("from;to;length;lanes\n2;3;1.250;2\n1;2;1,5;2\n");
        assertThat(values(network)).containsExactly(1250.0, 1.5);
        network = read("1 2 0.50\n2 3 7\n");
        assertThat(values(network)).containsExactly(0.5, 7.0);
        network = read(
                "from,to,length,toll\n1,2,4,0.050\n2,3,5,1\n3,4,6,0.050\n",
                options().where("toll", List.of("0.050")).islands(ReadOptions.Islands.LARGEST));
        assertThat(values(network)).containsExactly(6.0);
        assertThat(network.edges().attributes(0)).containsEntry("toll", "0.050");
    }
}
