package org.graphcake.io.internal.format.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.save;
import static org.graphcake.io.Outcomes.star;
import static org.graphcake.io.Outcomes.verified;
import static org.graphcake.io.Outcomes.written;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.Network;
import org.graphcake.io.Outcomes;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.SavedAllocation;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditedRowsTest {
    private static final Instance STAR = star("1", "2", "3");
    private static final Allocation PLAN = cutAt(Rational.parse("0.333333333333333333333333333333331"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.geojson"})
    void anUntouchedFileGivesTheSameAllocationWhateverTheNames(String name) {
        Graph graph = Graph.builder()
                .edge(" 50% [é] +\n", "hub", "x")
                .edge("12345678901234567890", "hub", "y")
                .edge("=A1", "hub", "z")
                .build();
        for (Instance named : List.of(
                star("7", "007", "7.0"),
                star("=x", "'=x", Outcomes.HOSTILE),
                star("unassigned", "Ann", "ann"),
                star("a", " a", "a "))) {
            Instance instance = Instance.of(graph, named.agents());
            verified(instance, PLAN).write(folder.resolve(name));
            assertThat(SavedAllocation.read(folder.resolve(name), instance))
                    .isEqualTo(new SavedAllocation(PLAN, Claim.NONE, Optional.empty()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out.csv     | 3,2,,1,,c    | 3,1,,1,,c
            out.geojson | "agent": "2" | "agent": "1"
            out.geojson | "agent": "2" | "AGENT": 1.0
            """)
    void saysWhatAnEditChanged(String name, String old, String changed) {
        Path file = folder.resolve(name);
        save(file, written(verified(STAR, PLAN), file).replace(old, changed));
        SavedAllocation saved = SavedAllocation.read(file, STAR);
        assertThat(saved.allocation().share(0).edges()).containsExactly(0, 2);
        assertThat(saved.allocation().share(1)).isEqualTo(Share.EMPTY);
        assertThat(saved.edit()).contains(new SavedAllocation.Edit(PLAN, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
    void survivesASpreadsheet(String encoding) throws IOException {
        Path file = folder.resolve("out.csv");
        List<String> rows = new ArrayList<>(written(verified(STAR, PLAN), file)
                .substring(1)
                .replace(',', ';')
                .replaceAll("(?m)^([0-9]+);([0-9]+);", "$1;$2,00;")
                .replaceAll("0\\.[0-9]+", "01-Mär")
                .replace("agent", "Agent")
                .lines()
                .toList());
        Collections.reverse(rows.subList(1, rows.size()));
        rows.add(0, "Winter plan;;;");
        rows.add("Total;;;3");
        Files.write(file, rows, Charset.forName(encoding));
        assertThat(SavedAllocation.read(file, STAR).allocation()).isEqualTo(PLAN);
    }

    @Test
    void aClearedCellOrADeletedRowIsAGapAndACopiedRowAnOverlap() {
        Allocation allocation = read("agent,piece\n1,edge a\n2,edge a\n,edge b\n");
        assertThat(Verifier.verify(STAR, allocation).violations())
                .extracting(Violation::kind)
                .containsExactlyInAnyOrder(Violation.Kind.OVERLAP, Violation.Kind.GAP, Violation.Kind.GAP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\u001e"})
    void readsOneFeatureToALine(String separator) {
        String line = separator + "{'properties':{'agent':%d,'piece':'edge %s'},'type':'Feature'}\n".replace('\'', '"');
        assertThat(read(line.formatted(3, "a") + line.formatted(1, "b") + line.formatted(2, "c")))
                .isEqualTo(Allocation.of(Share.ofEdges(1), Share.ofEdges(2), Share.ofEdges(0)));
    }

    @Test
    void islandsStayOutside() {
        Network village = Outcomes.village(folder, ReadOptions.builder().agents(3));
        Path file = folder.resolve("out.csv");
        String text = written(verified(village, PLAN), file);
        assertThat(SavedAllocation.read(file, village.instance()).allocation()).isEqualTo(PLAN);
        save(file, text.replace(",unassigned,", ",2,"));
        assertThatThrownBy(() -> SavedAllocation.read(file, village.instance()))
                .hasMessageContaining("ReadOptions.islands(JOIN)");
    }

    @Test
    void aNameThatCouldMeanTwoAgentsIsRefused() {
        Path file = save(folder.resolve("in.csv"), "agent,piece\nANN,edge a\n");
        assertThatThrownBy(() -> SavedAllocation.read(file, star("Ann", "ann"))).hasMessageContaining("no agent 'ANN'");
    }

    @Test
    void aThousandWithItsSeparatorIsNotAgentOne() {
        Instance crowd = Instance.identical(STAR.graph(), Valuation.of("length", 1, 1, 1), 1000);
        for (String thousand : List.of("1.000", "1,000")) {
            Path file = save(folder.resolve("in.csv"), "agent;piece\n" + thousand + ";edge a\n");
            assertThatThrownBy(() -> SavedAllocation.read(file, crowd)).hasMessageContaining("no agent");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            agent,piece~4,edge a                 | line 2: there is no agent '4'
            agent,piece~1,edge q                 | line 2: the network has no edge 'q'
            agent,piece~1,edge a [0 to 1/33      | is not as it was written
            agent,piece~1,edge a%zz              | is not as it was written
            agent,piece~1,                       | is not as it was written
            agent,street~1,High Street           | there is no column 'piece' among 'agent', 'street'
            agent,Agent,piece~1,2,edge a         | two columns are called 'agent'
            {"features":[{"properties":null}]}   | there is no column 'piece', and
            """)
    void refusesWhatItCannotTrust(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n') + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Allocation read(String text) {
        return SavedAllocation.read(save(folder.resolve("in.txt"), text), STAR).allocation();
    }
}
