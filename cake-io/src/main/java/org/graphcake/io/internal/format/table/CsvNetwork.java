package org.graphcake.io.internal.format.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.csv.NumberBlock;
import org.graphcake.io.internal.format.csv.NumberLines;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.DraftDetails;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Geometries;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.format.topology.Features;
import org.graphcake.io.internal.format.topology.Places;
import org.graphcake.model.Graph;

/** Reads a CSV file whose rows name the ends of edges, or hold their lines as WKT, or both. */
public final class CsvNetwork implements Consumer<CsvRow> {
    private static final List<String> WORK_LIST_KEYS = List.of("agent", "edge", "from", "to", "piece", "planned");

    private final CsvFile csv;
    private final List<String> header;
    private final EndColumns ends;
    private final int idColumn;
    private final AttributeTable table;
    private final int[] tableColumns;
    private final Graph.Builder graph = Graph.builder();
    private int vertexCount;
    private boolean suspectIds;

    private CsvNetwork(CsvFile csv, EndColumns ends) {
        this.csv = csv;
        this.table = new AttributeTable(csv.rowNoun());
        this.header = csv.header();
        int id = Columns.firstIn(header, EndColumns.ID_KEYS);
        this.ends = ends;
        this.idColumn = id == ends.from() || id == ends.to() ? -1 : id;
        this.tableColumns = table.addColumns(header, List.of(ends.from(), ends.to(), idColumn));
    }

    /** Returns the test that finds the header of the kind of table that is wanted. */
    public static Predicate<List<String>> headerTest(Reading reading) {
        return reading.wantsShapes() ? cells -> ShapeTable.isHeader(cells, reading) : new HeaderRow(reading.options());
    }

    public static Source read(CsvFile found, Reading reading, Siblings siblings) {
        if (reading.wantsShapes()) {
            return ShapeTable.read(found, reading, systemBeside(siblings, reading));
        }
        CsvFile csv = HeaderRow.settle(found, reading);

        if (Columns.keys(csv.header()).containsAll(WORK_LIST_KEYS)
                && reading.options().from().isEmpty()) {
            throw reading.error(
                    "this is a work list that cake wrote, not a network; name the network's file first, and a work list to verify after it");
        }
        Set<Trait> traits = csv.separator() == ';' ? EnumSet.of(Trait.SEMICOLONS) : EnumSet.noneOf(Trait.class);
        EndColumns ends = EndColumns.find(csv.header(), reading.options());
        int geometry = geometryColumn(csv, ends);
        if (geometry >= 0) {
            return readFeatures(csv, geometry, traits, reading, siblings);
        }
        ends = EndColumns.findOrCrossStreets(csv.header(), reading.options());
        CsvNetwork edges = new CsvNetwork(csv, ends.required(csv.header(), reading.options()));
        csv.forEachRow(edges.numberLines(reading.options().threads()), edges);
        Graph graph = edges.suspectIds ? VertexIds.mend(edges.graph.build(), reading) : edges.graph.build();
        VertexIds.refuseTotal(graph, edges.table, reading);
        int street = streetColumn(edges.table, reading);
        boolean crossStreets = ends.areCrossStreets(csv.header());
        if (crossStreets && street < 0) {
            throw reading.error(
                    "the rows name their cross streets, but no column is known to name their own street; choose one of "
                            + Wording.listed(edges.table.columns().names()) + " with ",
                    InputOptions.NAME);
        }
        if (street >= 0 && reading.options().nodes().isEmpty() && (crossStreets || hasWordsAtEnds(csv, ends))) {
            graph = StreetList.joined(graph, edges.table, street, crossStreets, reading);
        }
        VertexIds.noteMissing(graph, reading);
        NetworkDraft draft = new NetworkDraft(graph, edges.table, null, new Lines(), Space.NONE);
        return EdgeList.finish(draft, new Places(), traits, reading);
    }

    /** Returns the column that would name each row's own street in a list of blocks, or -1. */
    private static int streetColumn(AttributeTable table, Reading reading) {
        if (reading.options().nameColumn().isPresent()) {
            return table.columns().find(reading.options().nameColumn().get());
        }
        int column = table.columns().findFirst(List.of("street", "onstreet", "on"));
        return column >= 0 ? column : table.columns().findFirst(DraftDetails.NAME_KEYS);
    }

    /** Spares a long list of numbered vertices the search for cross streets. */
    private static boolean hasWordsAtEnds(CsvFile csv, EndColumns ends) {
        for (List<String> row : csv.firstRows()) {
            String end = ends.from() < row.size() ? row.get(ends.from()) : "";
            if (!end.isEmpty() && !Character.isDigit(end.charAt(end.length() - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a cell holds a line, as WKT or as hexadecimal WKB. */
    static boolean isLine(String cell) {
        return cell.length() > 16
                && cell.matches("(?is)(SRID=\\d+;)?\\s*(MULTI)?LINESTRING\\s*[ZM]*\\s*\\(.*"
                        + "|0(10[25]0000[0-9A-F]{2}|0[0-9A-F]{2}00000[25])[0-9A-F]{70,}+");
    }

    /** Goes by the cells: a column called "geometry" may be empty, and lines may stand under any name. */
    private static int geometryColumn(CsvFile csv, EndColumns ends) {
        for (List<String> row : csv.firstRows()) {
            for (int column = 0; column < Math.min(row.size(), csv.header().size()); column++) {
                if (isLine(row.get(column))) {
                    return column;
                }
            }
        }
        int named = Columns.firstIn(csv.header(), HeaderRow.GEOMETRY_KEYS);
        boolean empty = true;
        for (List<String> row : csv.firstRows()) {
            String cell = named >= 0 && named < row.size() ? row.get(named) : "";
            if (cell.endsWith(")")) {
                return named;
            }
            empty &= Decimals.isMissing(cell);
        }
        // With nothing else to go by, the lines may start further down.
        return empty && !ends.exist() ? named : -1;
    }

    private NumberLines numberLines(int threads) {
        boolean[] ids = new boolean[header.size()];
        for (int column = 0; column < ids.length; column++) {
            ids[column] = tableColumns[column] < 0;
        }
        return new NumberLines(ids, threads, this::addBlock);
    }

    private void addBlock(NumberBlock block, long line) {
        long[] froms = block.column(ends.from());
        long[] tos = block.column(ends.to());
        int row = 0;
        try {
            for (; row < block.rowCount(); row++) {
                addEdge(
                        idColumn < 0 ? graph.edgeCount() + 1L : NumberBlock.digits(block.column(idColumn)[row]),
                        froms[row],
                        tos[row]);
            }
        } catch (IllegalArgumentException e) {
            throw csv.error(line + row, e);
        }
        table.addRows(tableColumns, block, line);
    }

    private void addEdge(long id, long fromNumber, long toNumber) {
        int from = graph.vertex(NumberBlock.digits(fromNumber));
        int to = graph.vertex(NumberBlock.digits(toNumber));
        vertexCount = Math.max(vertexCount, Math.max(from, to) + 1);
        graph.edge(id, from, to);
    }

    @Override
    public void accept(CsvRow row) {
        int from = vertex(filled(row, ends.from()));
        int to = vertex(filled(row, ends.to()));
        if (idColumn < 0) {
            graph.edge(from, to);
        } else {
            graph.edge(filled(row, idColumn), from, to);
        }
        table.addRow(tableColumns, row);
    }

    private int vertex(CharSequence id) {
        int vertex = graph.vertex(id);
        if (vertex == vertexCount) {
            vertexCount++;
            suspectIds |= VertexIds.isSuspect(id);
        }
        return vertex;
    }

    private CharSequence filled(CsvRow row, int column) {
        CharSequence cell = row.cell(column);
        if (cell.length() == 0) {
            throw new IllegalArgumentException(EndColumns.emptyCell(header.get(column)));
        }
        return cell;
    }

    private static Source readFeatures(
            CsvFile csv, int geometry, Set<Trait> traits, Reading reading, Siblings siblings) {
        Features features = new Features(new AttributeTable(csv.rowNoun()), reading);
        Geometries geometries = new Geometries(features.lines());
        int[] columns = features.table().addColumns(csv.header(), List.of(geometry));
        csv.forEachRow(row -> {
            features.table().addRow(columns, row);
            if (!Decimals.isMissing(row.text(geometry))) {
                geometries.addText(row.text(geometry));
            }
            features.endFeature();
        });
        return features.finishTable(
                geometries.crs().isEmpty() ? systemBeside(siblings, reading) : geometries.crs(), traits);
    }

    /** GDAL and QGIS write a .prj beside a table. A shapefile of the same name owns it, and may be in another system. */
    private static String systemBeside(Siblings siblings, Reading reading) {
        if (reading.options().crs().isPresent() || siblings.withExtension("shp") != null) {
            return "";
        }
        String system = siblings.text("prj");
        if (!system.isEmpty()) {
            reading.note(
                    "the coordinate system is that of the .prj beside the file; if it is wrong, give ",
                    InputOptions.CRS);
        }
        return system;
    }
}
