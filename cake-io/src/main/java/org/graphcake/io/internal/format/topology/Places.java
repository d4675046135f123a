package org.graphcake.io.internal.format.topology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.ZipArchive;
import org.graphcake.io.internal.format.xlsx.Workbook;
import org.graphcake.model.Graph;

/** The coordinates that a file gives to vertices, by id, and what it says of their coordinate system. */
public final class Places {
    public static final List<String> DEGREE_X_KEYS = List.of("longitude", "lon", "lng", "long", "stoplon");
    public static final List<String> DEGREE_Y_KEYS = List.of("latitude", "lat", "stoplat");
    public static final List<String> X_KEYS = List.of("x", "xcoord", "xcoordinate", "pointx", "easting", "east");
    public static final List<String> Y_KEYS = List.of("y", "ycoord", "ycoordinate", "pointy", "northing", "north");

    private static final List<String> ID_KEYS =
            List.of("id", "nodeid", "node", "vertexid", "vertex", "osmid", "stopid", "busid", "bus", "name", "label");

    private final Map<String, double[]> points = new HashMap<>();
    private String crs = "";
    private boolean degrees;

    public void put(String id, double x, double y) {
        double[] known = points.put(plain(id), new double[] {x, y});
        if (known != null && (known[0] != x || known[1] != y)) {
            throw new IllegalArgumentException(
                    "the vertex " + Wording.quoted(id) + " stands twice, in two places; keep one");
        }
    }

    /** Returns x and y, or an empty array. */
    public double[] get(String id) {
        return points.getOrDefault(plain(id), new double[0]);
    }

    /** Data frames write 12.0 for 12 in a column that has gaps. */
    public static String plain(String id) {
        return id.endsWith(".0") && id.matches("[0-9]+\\.0") ? id.substring(0, id.length() - 2) : id;
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public void declare(String declared, boolean degreesExpected) {
        crs = declared;
        degrees = degreesExpected;
    }

    public String crs() {
        return crs;
    }

    public boolean degreesExpected() {
        return degrees;
    }

    /** Adds the rows of a node file. Its id column is the likely one that names the most vertices. */
    public void readNodeFile(Path path, Graph graph, Reading edges) {
        Reading reading = edges.in(InputFile.of(path));
        Predicate<List<String>> hasPosition =
                cells -> hasBoth(cells, DEGREE_X_KEYS, DEGREE_Y_KEYS) || hasBoth(cells, X_KEYS, Y_KEYS);
        CsvFile csv = ZipArchive.holds(reading.file())
                ? Workbook.table(
                        new Reading(reading.file(), ReadOptions.NONE, reading.notes(), new Landmarks(), null),
                        hasPosition)
                : CsvFile.open(reading.text(null), hasPosition);

        if (!hasPosition.test(csv.header())) {
            if (holdsLoads(csv.header(), reading.options())) {
                return;
            }
            throw reading.error("there are no coordinates among the columns " + Wording.listed(csv.header())
                    + "; call them x and y, or lon and lat");
        }
        AttributeTable table = new AttributeTable(csv.rowNoun());
        int[] columns = table.addColumns(csv.header(), List.of());
        csv.forEachRow(row -> table.addRow(columns, row));
        // With --crs, the user means the projected pair if there is one.
        degrees = hasBoth(csv.header(), DEGREE_X_KEYS, DEGREE_Y_KEYS)
                && !(reading.options().crs().isPresent() && hasBoth(csv.header(), X_KEYS, Y_KEYS));
        int id = idColumn(table, graph, reading);
        boolean semicolons = csv.separator() == ';';
        double[] xs = numbers(table, degrees ? DEGREE_X_KEYS : X_KEYS, semicolons, reading);
        double[] ys = numbers(table, degrees ? DEGREE_Y_KEYS : Y_KEYS, semicolons, reading);
        for (int row = 0; row < table.rowCount(); row++) {
            try {
                if (!Double.isNaN(xs[row] + ys[row])) {
                    put(table.text(row, id), xs[row], ys[row]);
                }
            } catch (IllegalArgumentException e) {
                throw reading.file().error(table.place(row), e);
            }
        }
    }

    /** A node file needs no coordinates if it is there for a column that is valued. */
    private static boolean holdsLoads(List<String> header, ReadOptions options) {
        List<String> valued = new ArrayList<>(options.agentColumns().values());
        options.value().ifPresent(valued::add);
        valued.addAll(options.planning().balances());
        return valued.stream().anyMatch(column -> Columns.indexIn(header, column) >= 0);
    }

    public static boolean hasBoth(List<String> header, List<String> xKeys, List<String> yKeys) {
        return Columns.firstIn(header, xKeys) >= 0 && Columns.firstIn(header, yKeys) >= 0;
    }

    public static int idColumn(AttributeTable table, Graph graph, Reading reading) {
        List<String> candidates = new ArrayList<>(ID_KEYS);
        candidates.add(table.columns().names().get(0));
        Set<String> vertices = new HashSet<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            vertices.add(plain(graph.vertexId(vertex)));
        }
        int best = -1;
        int mostMatches = 0;
        for (String candidate : candidates) {
            int column = table.columns().find(candidate);
            int matches = 0;
            for (int row = 0; column >= 0 && row < table.rowCount(); row++) {
                matches += vertices.contains(plain(table.text(row, column))) ? 1 : 0;
            }
            if (matches > mostMatches) {
                mostMatches = matches;
                best = column;
            }
        }
        if (best < 0) {
            throw reading.error("no row has the id of a vertex, such as " + Wording.quoted(graph.vertexId(0))
                    + "; give the node file that goes with the edges, with the ids in a column called id");
        }
        return best;
    }

    private double[] numbers(AttributeTable table, List<String> keys, boolean semicolons, Reading reading) {
        int column = table.columns().findFirst(keys);
        Decimals decimals =
                degrees ? Decimals.ungrouped(table, column) : Decimals.of(table, column, semicolons, reading);
        AttributeTable.Cursor cell = table.cursor();
        double[] numbers = new double[table.rowCount()];
        for (int row = 0; row < numbers.length; row++) {
            try {
                boolean given = cell.find(row, column) && !Decimals.isMissing(cell.toString());
                numbers[row] = given ? decimals.parse(cell).doubleValue() : Double.NaN;
            } catch (NumberFormatException e) {
                String name = table.columns().name(column);
                throw reading.file().error(table.place(row) + ", column " + Wording.quoted(name), e);
            }
        }
        return numbers;
    }
}
