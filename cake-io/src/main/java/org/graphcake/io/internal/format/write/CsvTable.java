package org.graphcake.io.internal.format.write;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.model.Rational;

/** The columns of a table for a spreadsheet. Fractions are rounded, and text is guarded from being run as a formula. */
final class CsvTable<R> {
    /** Bare apostrophes at the ends of cells could be taken for the file's quote character. */
    private static final QuoteStrategy APOSTROPHES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.indexOf('\'') >= 0;
        }
    };

    private final List<String> header = new ArrayList<>();
    private final List<Function<R, String>> cells = new ArrayList<>();

    void add(String name, Function<R, Object> cell) {
        header.add(name);
        cells.add(cell.andThen(
                value -> value instanceof Rational number ? Rounding.of(number) : Cells.text(value.toString())));
    }

    /** Adds a column of agents' names, which must come back from the spreadsheet as they were. */
    void addAgents(String name, Function<R, Object> agent) {
        Map<String, String> guarded = new HashMap<>();
        header.add(name);
        cells.add(row -> guarded.computeIfAbsent(agent.apply(row).toString(), Cells::agent));
    }

    /** Adds the two columns of a point that is x and y, or empty if it is not known. */
    void addPoint(String prefix, List<String> axes, Function<R, double[]> point) {
        for (String axis : axes) {
            int at = axes.indexOf(axis);
            header.add(prefix + axis);
            cells.add(point.andThen(place -> place.length == 0 ? "" : Rounding.of(place[at])));
        }
    }

    void write(Iterable<R> rows, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Excel needs the mark to read UTF-8. A script that does not expect it misses only the first heading.
        writer.write('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(APOSTROPHES).build(writer)) {
            csv.writeRecord(Lists.transform(header, Cells::text));
            rows.forEach(row -> csv.writeRecord(Lists.transform(cells, cell -> cell.apply(row))));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
