package org.graphcake.io.internal.format.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.star;
import static org.graphcake.io.Outcomes.verified;
import static org.graphcake.io.Outcomes.written;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import org.graphcake.io.Outcome;
import org.graphcake.io.Outcomes;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.model.Allocation;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkListTest {
    @TempDir
    Path folder;

    @Test
    void listsEachAgentsStreetsWithTheirEnds() {
        Outcome outcome =
                verified(Outcomes.village(folder, ReadOptions.builder().agents(3)), cutAt(Rational.of(1, 4)));
        List<NamedCsvRecord> rows = rows(outcome);
        assertThat(column(rows, "agent")).containsExactly("1", "1", "2", "3", "unassigned");
        assertThat(column(rows, "street"))
                .containsExactly("Mill Lane", "Åker Road", "'" + Outcomes.HOSTILE, "Mill Lane", "Islet");
        assertThat(rows.get(2).getField("from_street")).isEqualTo("Mill Lane / Åker Road");
        assertThat(rows.get(2).getField("to_street")).isEqualTo("dead end");
        assertThat(rows.get(2).getField("to_lat")).isEqualTo("59.99");
        assertThat(rows.get(2).getField("unit")).isEqualTo("m");
        assertThat(rows.get(3).getField("from")).isEqualTo("cut at 25%");
    }

    @Test
    void aPartIsValuedByTheDensity() {
        Density rising = Density.linear(List.of(), List.of(Rational.ZERO, Rational.of(8)));
        Valuation valuation = Valuation.builder("v").set(1, rising).build(3);
        Instance instance = Instance.identical(star("1").graph(), valuation, 3);
        assertThat(column(rows(verified(instance, cutAt(Rational.of(1, 2)))), "value"))
                .containsExactly("0", "1", "0", "3");
    }

    @Test
    void whatNobodyHoldsIsListedAsUnassigned() {
        Share most = Share.builder()
                .addEdge(0)
                .add(1, Rational.of(1, 4), Rational.of(1, 2))
                .build();
        List<NamedCsvRecord> rows = rows(verified(star("1"), Allocation.of(most)));
        assertThat(column(rows.subList(2, rows.size()), "piece"))
                .containsExactly("edge c", "edge b [0 to 1/4]", "edge b [1/2 to 1]");
        assertThat(column(rows.subList(2, rows.size()), "agent")).containsOnly("unassigned");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =A1       | '=A1
            ` +1`     | `' +1`
            @SUM(1)   | '@SUM(1)
            -2+3      | '-2+3
            a;=A1     | a;'=A1
            -12       | -12
            Rue d'Or  | Rue d'Or
            """)
    void noCellIsAFormula(String text, String cell) {
        assertThat(Cells.text(text)).isEqualTo(cell);
    }

    private List<NamedCsvRecord> rows(Outcome outcome) {
        return CsvReader.builder().ofNamedCsvRecord(written(outcome, folder.resolve("out.csv"))).stream()
                .toList();
    }

    private static List<String> column(List<NamedCsvRecord> rows, String name) {
        return rows.stream().map(row -> row.getField(name)).toList();
    }
}
