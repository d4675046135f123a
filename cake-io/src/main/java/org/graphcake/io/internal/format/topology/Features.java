package org.graphcake.io.internal.format.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/** Collects a GIS file's features, each a row of attributes with any number of lines, and makes a network of them. */
public final class Features {
    private final Reading reading;
    private final AttributeTable table;
    private final Lines lines;
    private int[] rowOfLine = new int[16];
    private int assignedLines;
    private final BitSet disregarded = new BitSet();

    public Features(AttributeTable table, Reading reading) {
        this.reading = reading;
        this.table = table;
        this.lines = new Lines(reading.wantsShapes());
    }

    public AttributeTable table() {
        return table;
    }

    public Lines lines() {
        return lines;
    }

    /** Gives the lines added since the last call to the table's last row. */
    public void endFeature() {
        endFeature(table.rowCount() - 1);
    }

    /** Adds a row of text, by its columns' names, and gives it the lines added since the last feature. */
    public void addFeature(Map<String, String> cells) {
        table.beginRow(table.rowCount() + 1L);
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            if (!cell.getValue().isEmpty()) {
                table.addText(table.columns().add(cell.getKey()), cell.getValue());
            }
        }
        endFeature();
    }

    public void endFeature(int row) {
        if (lines.count() > rowOfLine.length) {
            rowOfLine = Arrays.copyOf(rowOfLine, 2 * lines.count());
        }
        Arrays.fill(rowOfLine, assignedLines, lines.count(), row);
        assignedLines = lines.count();
    }

    /** Says that the row is no feature of its own, so that it is no loss if it has no line. */
    public void disregard(int row) {
        disregarded.set(row);
    }

    /** Joins the lines where they share a point, unless {@code --from} and {@code --to} say how they meet. */
    public Source finish(String crs, boolean degreesExpected) {
        Shapes shapes = reading.shapes();
        if (shapes != null) {
            shapes.fill(table, lines, rowOfLine, crs, degreesExpected);
            return new Source(
                    new NetworkDraft(Graph.builder().build(), table, null, new Lines(), Space.NONE),
                    EnumSet.noneOf(Trait.class));
        }
        Places places = new Places();
        places.declare(crs, degreesExpected);
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        return namesEnds() ? byNamedEnds(-1, places, traits) : byShape(places, traits);
    }

    /** Finishes a CSV file, which is an edge list if it has columns for the ends that agree with the lines. */
    public Source finishTable(String crs, Set<Trait> traits) {
        Places places = new Places();
        places.declare(crs, false);
        int idColumn = table.columns().findFirst(EndColumns.ID_KEYS);
        if (namesEnds() || reading.options().nodes().isPresent()) {
            return byNamedEnds(idColumn, places, traits);
        }
        List<String> header = table.columns().names();
        EndColumns ends = EndColumns.find(header, reading.options());
        if (ends.exist()) {
            if (isFilled(header.get(ends.from())) && isFilled(header.get(ends.to()))) {
                NetworkDraft draft = byIds(idColumn);
                if (new EdgeList(draft, places).idsAgreeWithLines()) {
                    return EdgeList.finish(draft, places, traits, reading);
                }
            }
            reading.note(
                    "the columns " + Wording.quoted(header.get(ends.from())) + " and "
                            + Wording.quoted(header.get(ends.to()))
                            + " do not say where all lines meet, so the lines were"
                            + " joined by their points; give ",
                    InputOptions.FROM,
                    " and ",
                    InputOptions.TO,
                    " to go by the columns");
        }
        return byShape(places, traits);
    }

    private Source byNamedEnds(int idColumn, Places places, Set<Trait> traits) {
        NetworkDraft draft = byIds(idColumn);
        if (namesEnds() && !new EdgeList(draft, places).idsAgreeWithLines()) {
            reading.note(
                    "lines with the same id at their ends often lie apart, as when the ids are cross streets;"
                            + " to join the lines where they meet, leave out ",
                    InputOptions.FROM,
                    " and ",
                    InputOptions.TO);
        }
        return EdgeList.finish(draft, places, traits, reading);
    }

    private boolean namesEnds() {
        return reading.options().from().isPresent() || reading.options().to().isPresent();
    }

    private boolean isFilled(String name) {
        int column = table.columns().find(name);
        AttributeTable.Cursor cell = table.cursor();
        for (int row = 0; row < table.rowCount(); row++) {
            if (!cell.find(row, column)) {
                return false;
            }
        }
        return true;
    }

    /** Makes each row one edge. Its id is the id column's if that tells all rows apart, as GIS ids often do not. */
    private NetworkDraft byIds(int idColumn) {
        ReadOptions options = reading.options();
        List<String> header = table.columns().names();
        EndColumns ends = EndColumns.find(header, options).required(header, options);
        int fromColumn = table.columns().find(header.get(ends.from()));
        int toColumn = table.columns().find(header.get(ends.to()));
        boolean ownIds = idColumn >= 0 && isKey(idColumn);
        Graph.Builder graph = Graph.builder();
        Lines joined = new Lines();
        int line = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            String id = ownIds ? table.text(row, idColumn) : Integer.toString(row + 1);
            graph.edge(id, vertexId(row, fromColumn), vertexId(row, toColumn));
            int first = lines.start(line);
            while (line < lines.count() && rowOfLine[line] == row) {
                line++;
            }
            int end = lines.start(line);
            for (int point = first; point < end && end - first > 1; point++) {
                joined.addPoint(lines.x(point), lines.y(point));
            }
            joined.endLine();
        }
        return new NetworkDraft(graph.build(), table, null, joined, Space.NONE);
    }

    private boolean isKey(int column) {
        Set<String> seen = new HashSet<>(Set.of(""));
        for (int row = 0; row < table.rowCount(); row++) {
            if (!seen.add(table.text(row, column))) {
                return false;
            }
        }
        return true;
    }

    /** A GIS often stores ids as reals, so that one vertex is 12 here and 12.0 there. */
    private String vertexId(int row, int column) {
        AttributeTable.Cursor cell = table.cursor();
        if (!cell.find(row, column)) {
            throw reading.file()
                    .error(
                            table.place(row),
                            EndColumns.emptyCell(table.columns().name(column)));
        }
        return cell.isNumber() ? cell.toString().replaceFirst("\\.0*$", "") : cell.toString();
    }

    private Source byShape(Places places, Set<Trait> traits) {
        if (lines.pointCount() == 0) {
            throw reading.error("there are no lines among its " + Wording.counted(table.rowCount(), "feature")
                    + "; give the layer of streets, pipes or tracks, not one of points or areas");
        }
        String crs = reading.options().crs().orElse(places.crs());
        Space space = Georeference.locate(lines, crs, places.degreesExpected(), reading::note);
        if (reading.options().joinCrossings()) {
            traits.add(Trait.JOINED_AT_CROSSINGS);
            reading.note("joined the lines wherever they cross, so none is a bridge or a tunnel");
            return join(Junctions.ofCoordinates(Crossings.noded(lines, space)), space, traits);
        }
        Source source = join(Junctions.ofCoordinates(lines), space, traits);
        if (source.draft().edgeCount() > 1) {
            CrossingSurvey.run(source.draft(), traits, reading);
        }
        return source;
    }

    /** Splits the lines that {@code --where} keeps at their junctions. */
    public Source join(Junctions junctions, Space space, Set<Trait> traits) {
        BitSet rows = RowFilter.rows(table, traits, reading);
        NetworkDraft draft = junctions.split(rowOfLine, rows, table, space, reading.landmarks());
        for (int edge = 0; edge < draft.edgeCount(); edge++) {
            rows.clear(draft.row(edge));
        }
        rows.andNot(disregarded);
        if (!rows.isEmpty()) {
            reading.note("skipped " + Wording.counted(rows.cardinality(), "feature")
                    + " with no line of any length, such as " + table.place(rows.nextSetBit(0)));
        }
        traits.add(Trait.JOINED_BY_SHAPE);
        return new Source(draft, traits);
    }
}
