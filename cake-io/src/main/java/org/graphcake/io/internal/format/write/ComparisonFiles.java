package org.graphcake.io.internal.format.write;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Function;
import org.graphcake.io.ComparisonTable;
import org.graphcake.io.ComparisonTable.Run;
import org.graphcake.verify.Figure;
import org.jspecify.annotations.Nullable;

/** Writes a comparison with a row for each run: in decimals as CSV, and exactly as JSON. */
public final class ComparisonFiles {
    private static final Map<String, Function<Run, Object>> FACTS = ImmutableMap.of(
            "instance", Run::instance,
            "items", Run::items,
            "agents", Run::agents,
            "algorithm", Run::algorithm,
            "guarantee", Run::guarantee,
            "verdict", Run::verdict,
            "queries", Run::queries);

    private ComparisonFiles() {}

    public static void writeCsv(ComparisonTable table, OutputStream out) throws IOException {
        CsvTable<Run> csv = new CsvTable<>();
        FACTS.forEach(csv::add);
        table.measures()
                .forEach(
                        measure -> csv.add(measure, run -> decimal(run.figures().get(measure))));
        csv.write(table.runs(), out);
    }

    private static String decimal(@Nullable Figure figure) {
        return figure == null ? "" : figure.exact().map(Rounding::of).orElse("inf");
    }

    public static void writeJson(ComparisonTable table, OutputStream stream) throws IOException {
        Members.document(stream, out -> {
            out.put("format", "cake-comparison/1");
            out.objects("runs", table.runs(), run -> {
                out.putAll(Maps.transformValues(FACTS, fact -> fact.apply(run)));
                out.putAll(run.figures());
            });
        });
    }
}
