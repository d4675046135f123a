package org.graphcake.io.internal.format.stretch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.graphcake.io.internal.format.text.TextFile;
import org.junit.jupiter.api.Test;

class CellsTest {
    private static final List<String> PARTS = List.of(
            "a", "1", "=", "+", "-", "'", "\"", ";", " ", "\t", "\r", "\n", "\0", "\u001b", "\u202e", "\u00a0", "\\",
            "u0041");

    @Test
    void noCellHoldsAFormulaOrAControlAndEveryNameComesBack() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String name = random.ints(1 + random.nextInt(6), 0, PARTS.size())
                    .mapToObj(PARTS::get)
                    .collect(Collectors.joining());
            assertThat(Cells.unguarded(TextFile.trimmed(Cells.agent(name)))).isEqualTo(name);
            for (String cell : List.of(Cells.agent(name), Cells.text(name))) {
                assertThat(cell).doesNotContain("\0", "\u001b", "\u202e");
                assertThat(cell.split("[;\t\r\n]"))
                        .noneMatch(part -> part.matches("[ \"]*[=+-].*") && !name.matches("-1+"));
            }
        }
    }

    @Test
    void guardsNoMoreThanItMust() {
        assertThat(Cells.agent("A;+B")).isEqualTo("A;'+B");
        assertThat(Cells.text("\t=1")).isEqualTo("'\t'=1");
        assertThat(Cells.text("Rue de l'\u00c9glise-Nord")).isEqualTo("Rue de l'\u00c9glise-Nord");
        assertThat(Cells.text("-8.6291")).isEqualTo("-8.6291");
    }
}
