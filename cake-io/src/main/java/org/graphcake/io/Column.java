package org.graphcake.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.request.workload.LayerRows;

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
        AttributeTable table = LayerRows.of(file);
        return of(table.rowCount(), table::attributes);
    }

    private static List<Column> of(int rows, IntFunction<Map<String, Object>> cells) {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (int row = 0; row < rows; row++) {
            cells.apply(row)
                    .forEach((name, cell) ->
                            tallies.computeIfAbsent(name, Tally::new).add(cell.toString()));
        }
        return tallies.values().stream().map(Tally::column).toList();
    }

    private static final class Tally {
        private final String name;
        private final Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private boolean isNumber = true;

        Tally(String name) {
            this.name = name;
        }

        void add(String text) {
            isNumber = isNumber && NUMBER.matcher(text).matches();
            if (counts.size() <= MOST_VALUES) {
                counts.merge(text, 1, Integer::sum);
            }
        }

        Column column() {
            List<Value> values = counts.entrySet().stream()
                    .map(count -> new Value(count.getKey(), count.getValue()))
                    .toList();
            return new Column(name, isNumber, values.size() > MOST_VALUES ? List.of() : values);
        }
    }
}
