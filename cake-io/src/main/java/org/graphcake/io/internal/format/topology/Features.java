package org.graphcake.io.internal.format.topology;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/** Collects a GIS file's features, each a row of attributes with any number of lines, and makes a network of them. */
public final class Features {
    private final Reading reading;
    private final AttributeTable table;
    private Lines lines;
    private int[] rowOfLine = new int[16];
    private int assignedLines;
    private String declared = "";
    private final Places places = new Places();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    /** Starts without features. Messages call one by this noun. */
    public Features(String rowNoun, Reading reading) {
        this.reading = reading;
        this.table = new AttributeTable(rowNoun);
        this.lines = new Lines(reading.wantsShapes());
    }

    public AttributeTable table() {
        return table;
    }

    public Lines lines() {
        return lines;
    }

    /** Takes the names, the best first, that a part of the file has for its coordinate system. All parts must agree. */
    public void declare(List<String> names) {
        if (declared.isEmpty()) {
            declared = names.isEmpty() ? "" : names.get(0);
        } else if (!names.isEmpty()
                && !names.contains(declared)
                && names.stream().map(Features::code).noneMatch(code(declared)::equals)) {
            throw new ContentException(
                    "this coordinate system differs from an earlier one; export all features in one");
        }
    }

    public String declared() {
        return declared;
    }

    /** Reduces the spellings of a system, such as EPSG:4326 and urn:ogc:def:crs:OGC:1.3:CRS84, to its number. */
    private static String code(String system) {
        return system.replace("CRS84", "4326").replaceFirst("^.*[:/]", "");
    }

    /** Gives each row the line of its index, in place of what was added. */
    public void replaceLines(Lines ofRows) {
        lines = ofRows;
        rowOfLine = IntStream.range(0, lines.count()).toArray();
    }

    /** Gives the lines added since the last call to the table's last row. */
    public void endFeature() {
        endFeature(table.rowCount() - 1);
    }

    /** Adds a row of text, by its columns' names, and gives it the lines added since the last feature. */
    public void addFeature(Map<String, String> cells) {
        table.beginRow();
        Maps.filterValues(cells, cell -> !cell.isEmpty()).forEach(table::addText);
        endFeature();
    }

    public void endFeature(int row) {
        rowOfLine = Ints.ensureCapacity(rowOfLine, lines.count(), lines.count());
        Arrays.fill(rowOfLine, assignedLines, lines.count(), row);
        assignedLines = lines.count();
    }

    /** Joins the lines where they share a point, unless {@code --from} and {@code --to} say how they meet. */
    public Source finish(String crs, boolean degreesExpected) {
        if (reading.wantsShapes()) {
            if (degreesExpected) {
                traits.add(Trait.DEGREES);
            }
            return Source.ofShapes(table, lines, rowOfLine, traits, crs);
        }
        places.declare(crs, degreesExpected);
        return namesEnds() ? byNamedEnds(-1) : byShape();
    }

    /** Finishes a CSV file or a sheet. It is an edge list if it has columns for the ends that agree with the lines. */
    public Source finishTable(String crs, boolean degreesExpected, boolean semicolons) {
        traits.addAll(semicolons ? Set.of(Trait.SEMICOLONS) : Set.of());
        if (reading.wantsShapes()) {
            traits.add(Trait.TABLE);
            return finish(crs, degreesExpected);
        }
        places.declare(crs, degreesExpected);
        int idColumn = table.columns().findFirst(EndColumns.ID_KEYS);
        if (namesEnds() || reading.options().nodes().isPresent()) {
            return byNamedEnds(idColumn);
        }
        List<String> header = table.columns().names();
        EndColumns ends = EndColumns.find(header, reading.options());
        if (ends.exist()) {
            String from = header.get(ends.from());
            String to = header.get(ends.to());
            EdgeList edges = isFilled(from) && isFilled(to) ? byIds(idColumn) : null;
            if (edges != null && edges.idsAgreeWithLines()) {
                return edges.finish(table, traits, reading);
            }
            reading.note(
                    "the columns " + Wording.quoted(from) + " and " + Wording.quoted(to)
                            + " do not say where all lines meet, so the lines were joined by their points; give ",
                    EndColumns.OPTIONS,
                    " to go by the columns");
        }
        return byShape();
    }

    private Source byNamedEnds(int idColumn) {
        EdgeList edges = byIds(idColumn);
        if (namesEnds() && !edges.idsAgreeWithLines()) {
            reading.note(
                    "lines with the same id at their ends often lie apart, as when the ids are cross streets; to join the lines where they meet, leave out ",
                    EndColumns.OPTIONS);
        }
        return edges.finish(table, traits, reading);
    }

    private boolean namesEnds() {
        return reading.options().from().isPresent() || reading.options().to().isPresent();
    }

    private boolean isFilled(String name) {
        int column = table.columns().find(name);
        return !table.texts(column).contains("");
    }

    /** Makes each row one edge. Its id is the id column's if that tells all rows apart, as GIS ids often do not. */
    private EdgeList byIds(int idColumn) {
        ReadOptions options = reading.options();
        List<String> header = table.columns().names();
        EndColumns ends = EndColumns.find(header, options).required(header, options);
        int fromColumn = reading.column(table, InputOptions.FROM, header.get(ends.from()));
        int toColumn = reading.column(table, InputOptions.TO, header.get(ends.to()));
        boolean ownIds = idColumn >= 0 && EdgeList.areIds(table.texts(idColumn));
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
        return new EdgeList(VertexIds.mend(graph.build(), reading), joined, places);
    }

    /** A GIS often stores ids as reals, so that one vertex is 12 here and 12.0 there. */
    private String vertexId(int row, int column) {
        AttributeTable.Cursor cell = table.cursor();
        if (!cell.find(row, column)) {
            throw reading.errorAt(
                    table.place(row), EndColumns.emptyCell(table.columns().name(column)));
        }
        return cell.isNumber() ? cell.toString().replaceFirst("\\.0*$", "") : cell.toString();
    }

    private Source byShape() {
        if (lines.pointCount() == 0) {
            throw reading.error("there are no lines among its " + Wording.counted(table.rowCount(), "feature")
                    + "; give the layer of streets, pipes or tracks, not one of points or areas");
        }
        Space space = places.locate(lines, line -> table.place(rowOfLine[line]), reading);
        if (reading.options().joinCrossings()) {
            traits.add(Trait.JOINED_AT_CROSSINGS);
            reading.note("joined the lines wherever they cross, so none is a bridge or a tunnel");
            return join(Junctions.ofCoordinates(Crossings.noded(lines, space)), space, new BitSet());
        }
        Source source = join(Junctions.ofCoordinates(lines), space, new BitSet());
        if (source.draft().edgeCount() > 1) {
            CrossingSurvey.run(source.draft(), traits, reading);
        }
        return source;
    }

    /** Splits the lines that {@code --where} keeps at their junctions. It is no loss if a disregarded row has none. */
    public Source join(Junctions junctions, Space space, BitSet disregarded) {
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
