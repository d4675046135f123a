package org.graphcake.io;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graphcake.io.internal.format.write.ComparisonFiles;
import org.graphcake.io.internal.report.page.ComparisonPage;
import org.graphcake.verify.Figure;

/**
 * The verified runs of several algorithms on one instance or many.
 *
 * @param lead the name of the figure that matters most
 * @param moreIsBetter whether that one should be great, as a maximin fraction should
 */
public record ComparisonTable(List<Run> runs, String lead, boolean moreIsBetter) {
    /**
     * One algorithm on one instance. The time stays out of files, so that they are the same on every machine.
     *
     * @param verdict {@code passed}, {@code missed} or {@code invalid}
     * @param figures by the names of the measures, in order
     */
    public record Run(
            String instance,
            int items,
            int agents,
            String algorithm,
            String guarantee,
            String verdict,
            Map<String, Figure> figures,
            long queries,
            long milliseconds) {}

    public ComparisonTable {
        runs = List.copyOf(runs);
    }

    /**
     * Checks an output before the work starts, and returns what writes a table to it.
     *
     * @throws InputException unless it is a {@code .csv}, {@code .json} or {@code .html} that can be written
     */
    public static Consumer<ComparisonTable> writer(Path path, Collection<Path> inputs) {
        String extension = OutputFile.extension(path);
        if (!List.of("csv", "json", "html").contains(extension)) {
            throw new InputException(
                    path.toString(), "a comparison cannot be written so; end the name in .csv, .json or .html");
        }
        OutputFile file = OutputFile.of(path, inputs);
        return table -> file.write(out -> {
            switch (extension) {
                case "csv" -> ComparisonFiles.writeCsv(table, out);
                case "json" -> ComparisonFiles.writeJson(table, out);
                default -> ComparisonPage.write(table, out);
            }
        });
    }

    /** Returns the names of the figures that some run has. */
    public List<String> measures() {
        return runs.stream()
                .flatMap(run -> run.figures.keySet().stream())
                .distinct()
                .toList();
    }

    public long instanceCount() {
        return runs.stream().map(Run::instance).distinct().count();
    }

    /** Returns each algorithm's runs, in the order of their names. */
    public Map<String, List<Run>> byAlgorithm() {
        return runs.stream().collect(Collectors.groupingBy(Run::algorithm, TreeMap::new, Collectors.toList()));
    }

    /** Returns a table with its headings first: for one instance each run's figures, and for more each algorithm's range. */
    public List<List<String>> summary(boolean timed) {
        List<List<String>> rows = new ArrayList<>();
        byAlgorithm().values().forEach(own -> {
            Map<String, String> cells = instanceCount() == 1 ? figures(own.get(0)) : range(own);
            long queries = own.stream().mapToLong(Run::queries).sum() / own.size();
            cells.put("queries", Phrases.grouped(queries));
            long time = own.stream().mapToLong(Run::milliseconds).sum() / own.size();
            if (timed) {
                cells.put("time", (time == 0 ? "<1" : Phrases.grouped(time)) + " ms");
            }
            cells.put("", has(own, "invalid") ? "INVALID" : has(own, "missed") ? "MISSES ITS GUARANTEE" : "");
            if (rows.isEmpty()) {
                rows.add(List.copyOf(cells.keySet()));
            }
            rows.add(List.copyOf(cells.values()));
        });
        return rows;
    }

    private static boolean has(List<Run> own, String verdict) {
        return own.stream().anyMatch(run -> run.verdict.equals(verdict));
    }

    private Map<String, String> figures(Run run) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("algorithm", run.algorithm);
        cells.put("guarantee", run.guarantee);
        for (String measure : measures()) {
            Figure figure = run.figures.get(measure);
            cells.put(measure, figure == null ? "" : figure.rounded());
        }
        cells.remove("proportionality");
        return cells;
    }

    private Map<String, String> range(List<Run> own) {
        List<Figure> sorted = moreIsBetter ? Lists.reverse(rising(own, lead)) : rising(own, lead);
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("algorithm", own.get(0).algorithm);
        cells.put("instances", Phrases.grouped(own.size()));
        cells.put("best " + lead, sorted.get(0).rounded());
        cells.put("median", sorted.get(sorted.size() / 2).rounded());
        cells.put("worst", sorted.get(sorted.size() - 1).rounded());
        cells.put("most pieces", rising(own, "pieces").get(own.size() - 1).rounded());
        return cells;
    }

    private static List<Figure> rising(List<Run> own, String measure) {
        return own.stream()
                .map(run -> Objects.requireNonNull(run.figures.get(measure)))
                .sorted()
                .toList();
    }
}
