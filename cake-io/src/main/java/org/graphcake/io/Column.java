package org.graphcake.io;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.request.workload.FeatureLayer;
import org.graphcake.io.internal.request.workload.FileOptions;

/**
 * A column of a file, as a form offers it to choose from.
 *
 * @param name its name, for the options that take a column
 * @param isNumber whether every cell that is not empty looks like a number
 * @param values its different values in alphabetical order; none if they are too many to choose from
 */
public record Column(String name, boolean isNumber, List<Value> values) {
    /** Enough for OpenStreetMap's classes of road, or a city's wards. */
    private static final int MOST_VALUES = 40;

    private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,/]*(?:[eE][-+]?\\d+)?");

    /**
     * One of a column's values.
     *
     * @param value its text
     * @param count how many edges or rows have it
     */
    public record Value(String value, int count) {}

    public Column {
        values = List.copyOf(values);
    }

    /** Returns the columns of a network's edges. */
    public static List<Column> in(EdgeDetails edges) {
        return of(edges.graph().edgeCount(), edges::attributes);
    }

    /**
     * Returns the columns of a file of points or zones.
     *
     * @throws InputException if it cannot be read
     */
    public static List<Column> in(Path file) {
        AttributeTable table = new FeatureLayer(
                        InputFile.of(file), FileOptions.NONE, ReadOptions.NONE, Reading.Purpose.POINTS)
                .table();
        return of(table.rowCount(), table::attributes);
    }

    private static List<Column> of(int rows, IntFunction<Map<String, Object>> cells) {
        Map<String, Multiset<String>> counts = new LinkedHashMap<>();
        Set<String> withText = new HashSet<>();
        for (int row = 0; row < rows; row++) {
            cells.apply(row).forEach((name, cell) -> {
                Multiset<String> seen =
                        counts.computeIfAbsent(name, key -> TreeMultiset.create(String.CASE_INSENSITIVE_ORDER));
                if (seen.elementSet().size() <= MOST_VALUES) {
                    seen.add(cell.toString());
                }
                if (!withText.contains(name) && !NUMBER.matcher(cell.toString()).matches()) {
                    withText.add(name);
                }
            });
        }
        List<Column> columns = new ArrayList<>();
        counts.forEach((name, seen) -> {
            List<Value> values = new ArrayList<>();
            seen.forEachEntry((text, count) -> values.add(new Value(text, count)));
            columns.add(new Column(name, !withText.contains(name), values.size() > MOST_VALUES ? List.of() : values));
        });
        return List.copyOf(columns);
    }
}
