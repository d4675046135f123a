package org.graphcake.io.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EndColumns;

/** Finds the row that names the columns of an edge list, or else of points or a plan, or finds that there is none. */
public record HeaderRow(ReadOptions options, boolean ofShapes) implements Predicate<List<String>> {
    static final List<String> GEOMETRY_KEYS =
            List.of("wkt", "geometry", "geom", "thegeom", "shape", "wkbgeometry", "linestring");

    private static final List<String> USUAL = List.of("from", "to", "length");

    /** Below a title, the header of points or of a plan is known by one of these. */
    private static final List<String> SHAPE_KEYS =
            List.of("piece", "wkt", "geometry", "geom", "lat", "latitude", "northing", "id", "edgeid");

    public HeaderRow(Reading reading) {
        this(reading.options(), reading.wantsShapes());
    }

    @Override
    public boolean test(List<String> cells) {
        boolean known = Columns.firstIn(cells, ofShapes ? SHAPE_KEYS : GEOMETRY_KEYS) >= 0;
        if (cells.size() == 1) {
            return known && cells.get(0).matches("\\w++");
        }
        return known
                || (ofShapes ? EndColumns.find(cells, options) : EndColumns.findOrCrossStreets(cells, options)).exist()
                || (ofShapes && CoordinateColumns.ofPoint(cells, false).exist())
                || CoordinateColumns.ofEnds(cells, false).exist();
    }

    static CsvFile settle(CsvFile csv, Reading reading) {
        HeaderRow search = new HeaderRow(reading);

        if (search.isData(csv)) {
            return search.withoutHeader(csv, reading);
        }
        for (List<String> title : csv.rowsAbove()) {
            if (title.size() >= csv.header().size() && title.size() > 1 && search.test(csv.header())) {
                reading.note(csv.rowNoun() + " " + csv.headerLine()
                        + " was taken for the header, and what stands above it was skipped, such as "
                        + Wording.quoted(String.join(",", title)) + "; if that is an edge, put the header first");
                break;
            }
        }
        return csv;
    }

    /** The supposed header may only look like one, as the edge from u to v does. */
    private boolean isData(CsvFile csv) {
        List<String> cells = new ArrayList<>(csv.header());
        while (cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (!test(cells) || isNumber(options.from().orElse(""))) {
            return cells.stream().anyMatch(ShapeTable::isLine)
                    || cells.stream().allMatch(HeaderRow::isNumber)
                    || isEdge(cells)
                    || (!cells.get(0).isEmpty() && recurs(csv));
        }
        for (List<String> above : csv.rowsAbove()) {
            if (above.size() == cells.size() && ((isEdge(above) && isEdge(cells)) || recurs(csv))) {
                return true;
            }
        }
        return cells.size() > 1
                && cells.get(0).length() + cells.get(1).length() == 2
                && (isEdge(cells) || (cells.size() == 2 && recurs(csv)));
    }

    /** Returns whether a row is two whole numbers, or two names and a number. */
    private static boolean isEdge(List<String> cells) {
        String last = cells.get(cells.size() - 1);
        return isNumber(last) && (cells.size() == 2 ? (cells.get(0) + last).matches("[0-9]+") : cells.size() == 3);
    }

    private static boolean isNumber(String cell) {
        return !cell.isEmpty() && cell.charAt(0) <= '9' && cell.matches("[-+]?\\.?[0-9][0-9.,]*+([eE][-+]?[0-9]+)?");
    }

    /** Returns whether other rows hold a cell of the header, and no word of it stands above a column of numbers. */
    private static boolean recurs(CsvFile csv) {
        List<String> cells = csv.header();
        List<List<String>> others = new ArrayList<>(csv.firstRows());
        others.addAll(csv.rowsAbove());
        others.removeAll(List.of(cells));
        boolean recurs = false;
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            boolean numbers = !others.isEmpty();
            for (List<String> row : others) {
                numbers &= column < row.size() && isNumber(row.get(column));
                recurs |= !cell.isEmpty() && row.contains(cell);
            }
            if (numbers && column > 1 && !cell.isEmpty() && !isNumber(cell) && !Decimals.isMissing(cell)) {
                return false;
            }
        }
        return recurs;
    }

    /** Two columns are an edge's ends, and a third of numbers is its length. Of more, the user must say which is which. */
    private CsvFile withoutHeader(CsvFile found, Reading reading) {
        CsvFile csv = found.withoutHeader();
        List<String> cells = csv.firstRows().get(0);
        List<String> first = cells.subList(0, csv.header().size());
        checkShape(csv, cells.size(), reading);
        boolean lines = first.stream().anyMatch(ShapeTable::isLine);
        String last = first.get(first.size() - 1);
        boolean endsInLength =
                Decimals.isMissing(last) || isNumber(MeasureUnits.split(last).number());
        boolean usual = !lines && (first.size() == 2 || (first.size() == 3 && endsInLength));
        if (usual && !isNumber(options.from().orElse(""))) {
            List<String> names = USUAL.subList(0, first.size());
            reading.note("there is no header row, so the columns were taken for " + String.join(", ", names) + ", and "
                    + Wording.quoted(String.join(",", first)) + " for the first edge");
            return csv.below(csv.headerLine(), names);
        }
        if (!lines && (options.from().isEmpty() || options.to().isEmpty())) {
            throw reading.error(
                    "there is no header row to say which of the " + first.size() + " columns hold an edge's ends;"
                            + " add one such as from,to,length, or number the columns, as in ",
                    InputOptions.FROM.as(1),
                    " and ",
                    InputOptions.TO.as(2));
        }
        reading.note("there is no header row, so the columns are called 1 to " + first.size());
        return csv;
    }

    /** Without a header, nothing else tells a list of edges from a list of each vertex's neighbours. */
    private static void checkShape(CsvFile csv, int width, Reading reading) {
        List<List<String>> rows = new ArrayList<>(csv.rowsAbove());
        rows.removeIf(title -> !isNumber(title.get(0))
                && csv.firstRows().stream().noneMatch(row -> title.size() > 1 && row.contains(title.get(1))));
        rows.addAll(csv.separator() == ' ' || csv.separator() == '\t' ? csv.firstRows() : List.of());
        for (List<String> row : rows) {
            if (row.size() != width) {
                throw reading.error(
                        "there is no header row, and the row " + Wording.quoted(String.join(" ", row)) + " has "
                                + Wording.counted(row.size(), "cell") + " where others have " + width
                                + ", as in an adjacency list or"
                                + " a METIS file; write one edge in each row, under a header such as from,to,length");
            }
        }
    }
}
