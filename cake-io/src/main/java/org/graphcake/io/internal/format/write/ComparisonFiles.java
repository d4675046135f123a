package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.io.ComparisonTable;
import org.graphcake.io.ComparisonTable.Run;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.verify.Figure;

/** Writes a comparison with a row for each run: in decimals as CSV, and exactly as JSON. */
public final class ComparisonFiles {
    private static final List<String> FACTS =
            List.of("instance", "items", "agents", "algorithm", "guarantee", "verdict", "queries");

    private ComparisonFiles() {}

    private static List<Object> facts(Run run) {
        return List.of(
                run.instance(),
                run.items(),
                run.agents(),
                run.algorithm(),
                run.guarantee(),
                run.verdict(),
                run.queries());
    }

    public static void writeCsv(ComparisonTable table, OutputStream out) throws IOException {
        List<String> measures = table.measures();
        List<String> header = new ArrayList<>(FACTS);
        header.addAll(measures);
        WorkList.writeTable(
                header,
                Lists.transform(table.runs(), run -> {
                    List<String> cells =
                            new ArrayList<>(Lists.transform(facts(run), fact -> Cells.text(fact.toString())));
                    measures.forEach(measure -> cells.add(Optional.ofNullable(
                                    run.figures().get(measure))
                            .map(figure -> figure.exact().map(Rounding::of).orElse("inf"))
                            .orElse("")));
                    return cells;
                }),
                out);
    }

    public static void writeJson(ComparisonTable table, OutputStream stream) throws IOException {
        try (JsonGenerator json = JsonOutput.open(stream)) {
            Members out = new Members(json);
            json.writeStartObject();
            out.put("format", "cake-comparison/1");
            out.objects("runs", table.runs(), run -> {
                for (int at = 0; at < FACTS.size(); at++) {
                    out.put(FACTS.get(at), facts(run).get(at));
                }
                for (Map.Entry<String, Figure> figure : run.figures().entrySet()) {
                    out.put(figure.getKey(), figure.getValue());
                }
            });
            json.writeEndObject();
        }
    }
}
