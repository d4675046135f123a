package org.graphcake.io.internal.format.table;

import com.google.common.collect.Lists;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.csv.NumberBlock;
import org.graphcake.io.internal.format.csv.NumberLines;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.draft.StreetNames;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.EndColumns;
import org.graphcake.io.internal.format.topology.VertexIds;
import org.graphcake.model.Graph;

/** Reads a CSV file whose rows name the ends of edges, or hold their lines as WKT, or both. */
public final class CsvNetwork implements Consumer<CsvRow> {
    private static final List<String> WORK_LIST_KEYS = List.of("agent", "edge", "from", "to", "piece", "planned");

    private static final List<String> TOTALS = List.of("total", "totals", "grandtotal", "sum", "summe", "gesamt");

    private final CsvFile csv;
    private final List<String> header;
    private final EndColumns ends;
    private final int idColumn;
    private final AttributeTable table;
    private final int[] tableColumns;
    private final Graph.Builder graph = Graph.builder();
    private boolean hasTextIds;

    private CsvNetwork(CsvFile csv, EndColumns ends, Reading reading) {
        this.csv = csv;
        this.table = new AttributeTable(csv.rowNoun());
        this.header = csv.header();
        int id = Columns.firstIn(header, EndColumns.ID_KEYS);
        this.ends = ends;
        this.idColumn = id == ends.from() || id == ends.to() ? -1 : id;
        this.tableColumns = table.addColumns(header, List.of(ends.from(), ends.to(), idColumn), reading);
    }

    public static Source read(CsvFile found, Reading reading, Siblings siblings) {
        if (reading.wantsShapes()) {
            return ShapeTable.read(found, ShapeTable.geometryColumn(found, reading), reading, siblings);
        }
        CsvFile csv = HeaderRow.settle(found, reading);

        if (Columns.keys(csv.header()).containsAll(WORK_LIST_KEYS)
                && reading.options().from().isEmpty()) {
            throw reading.error(
                    "this is a work list that cake wrote, not a network; name the network's file first, and a work list to verify after it");
        }
        int geometry = ShapeTable.geometryColumn(csv, reading);
        EndColumns ends = EndColumns.findOrCrossStreets(csv.header(), reading.options());
        // A list of blocks joins by its streets' names, also if it has coordinates.
        boolean mayListBlocks =
                ends.exist() && Columns.firstIn(csv.header(), StreetNames.KEYS) >= 0 && hasWordsAtEnds(csv, ends);
        if (geometry >= 0
                || (!mayListBlocks
                        && CoordinateColumns.ofEnds(csv.header(), false).exist())) {
            return ShapeTable.read(csv, geometry, reading, siblings);
        }
        ends.required(csv.header(), reading.options()).noteRival(csv.header(), reading);
        CsvNetwork edges = new CsvNetwork(csv, ends, reading);
        csv.forEachRow(edges.numberLines(reading.options().threads()), edges);
        Graph graph = edges.graph.build();
        edges.refuseTotal(graph, reading);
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
        Set<Trait> traits = csv.separator() == ';' ? EnumSet.of(Trait.SEMICOLONS) : EnumSet.noneOf(Trait.class);
        return new EdgeList(edges.hasTextIds ? VertexIds.mend(graph, reading) : graph)
                .finish(edges.table, traits, reading);
    }

    /** Refuses a last row that only sums the others, which numeric ids can make look like an edge. */
    private void refuseTotal(Graph rows, Reading reading) {
        int last = rows.edgeCount() - 1;
        if (last < 1 || rows.degree(rows.from(last)) > 1) {
            return;
        }
        List<String> cells =
                Lists.newArrayList(rows.edgeId(last), rows.vertexId(rows.from(last)), rows.vertexId(rows.to(last)));
        for (Object cell : table.attributes(last).values()) {
            cells.add(cell.toString());
        }
        if (Columns.firstIn(cells, TOTALS) >= 0) {
            throw reading.errorAt(
                    table.place(last),
                    "this row looks like the total of the others, and no edge; delete it, or move it up if it is one");
        }
    }

    /** Returns the column that would name each row's own street in a list of blocks, or -1. */
    private static int streetColumn(AttributeTable table, Reading reading) {
        if (reading.options().nameColumn().isPresent()) {
            return table.columns().find(reading.options().nameColumn().get());
        }
        int column = table.columns().findFirst(List.of("street", "onstreet", "on"));
        return column >= 0 ? column : table.columns().findFirst(StreetNames.KEYS);
    }

    /** Spares a long list of numbered vertices the search for cross streets. */
    private static boolean hasWordsAtEnds(CsvFile csv, EndColumns ends) {
        for (String end : csv.firstCells(ends.from())) {
            if (!end.isEmpty() && !Character.isDigit(end.charAt(end.length() - 1))) {
                return true;
            }
        }
        return false;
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
        if (id.charAt(0) == '#') {
            CsvRow.refuseUncalculated(id.toString());
            if (CsvRow.isSpreadsheetError(id)) {
                throw new ContentException("the vertex " + Wording.quoted(id)
                        + " is a spreadsheet's error; correct its formula, or delete the row");
            }
        }
        for (int at = 0; !hasTextIds && at < id.length(); at++) {
            hasTextIds = id.charAt(at) < (at == 0 && id.length() > 1 ? '1' : '0') || id.charAt(at) > '9';
        }
        return graph.vertex(id);
    }

    private CharSequence filled(CsvRow row, int column) {
        CharSequence cell = row.cell(column);
        if (cell.length() == 0) {
            throw new IllegalArgumentException(EndColumns.emptyCell(header.get(column)));
        }
        return cell;
    }
}
