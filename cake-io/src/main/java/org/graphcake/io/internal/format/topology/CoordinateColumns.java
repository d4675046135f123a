package org.graphcake.io.internal.format.topology;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Trait;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.Wording;

/**
 * The columns of a table that hold a point, or the two ends of a line.
 *
 * @param names those of x and y in turn; none if the table has no such columns
 */
public record CoordinateColumns(List<String> names, boolean degrees) {
    /** Each name of an x is followed by that of its y. */
    private static final List<String> DEGREES =
            List.of("longitude latitude lon lat lng lat long lat stoplon stoplat".split(" "));

    private static final List<String> PLANE =
            List.of("x y xcoord ycoord xcoordinate ycoordinate pointx pointy easting northing east north".split(" "));

    /** Finds a point's columns. Where a table has both kinds, a user who names a system means the projected pair. */
    public static CoordinateColumns ofPoint(List<String> header, boolean systemNamed) {
        return choose(pair(header, DEGREES, ""), pair(header, PLANE, ""), systemNamed);
    }

    /** Finds columns such as start_lon, start_lat, end_lon and end_lat, or x1, y1, x2 and y2. */
    public static CoordinateColumns ofEnds(List<String> header, boolean systemNamed) {
        return choose(ends(header, DEGREES), ends(header, PLANE), systemNamed);
    }

    private static CoordinateColumns choose(List<String> degrees, List<String> plane, boolean systemNamed) {
        boolean inDegrees = !degrees.isEmpty() && (plane.isEmpty() || !systemNamed);
        return new CoordinateColumns(inDegrees ? degrees : plane, inDegrees);
    }

    private static List<String> ends(List<String> header, List<String> axes) {
        for (int at = 0; header.size() >= 4 && at < EndColumns.SIDES.size(); at += 2) {
            List<String> both = new ArrayList<>(pair(header, axes, EndColumns.SIDES.get(at)));
            both.addAll(both.isEmpty() ? List.of() : pair(header, axes, EndColumns.SIDES.get(at + 1)));
            if (both.size() == 4) {
                return both;
            }
        }
        return List.of();
    }

    /** Returns the names of an x and a y, which have the side's word before or after them. */
    private static List<String> pair(List<String> header, List<String> axes, String side) {
        List<String> keys = Columns.keys(header);
        String[] found = new String[2];
        for (int at = axes.size() - 1; at >= 0; at--) {
            int column = Math.max(keys.indexOf(side + axes.get(at)), keys.indexOf(axes.get(at) + side));
            found[at % 2] = column < 0 ? found[at % 2] : header.get(column);
        }
        return found[0] == null || found[1] == null ? List.of() : List.of(found);
    }

    /** Returns whether a column's name is that of a point's x or y. */
    public static boolean isAxis(String name) {
        return DEGREES.contains(Wording.key(name)) || PLANE.contains(Wording.key(name));
    }

    public boolean exist() {
        return !names.isEmpty();
    }

    /** Returns the rows of a file without geometry with what these columns hold as their lines, if there are such. */
    public Optional<Source> placing(Source shapes, Reading reading) {
        if (!exist() || shapes.draft().lines().pointCount() > 0) {
            return Optional.empty();
        }
        AttributeTable table = shapes.draft().table();
        Lines lines = read(table, shapes.has(Trait.SEMICOLONS), reading);
        Set<Trait> traits = new HashSet<>(shapes.traits());
        if (degrees) {
            traits.add(Trait.DEGREES);
        }
        return Optional.of(Source.ofShapes(
                table, lines, IntStream.range(0, lines.count()).toArray(), traits, degrees ? "" : shapes.stored().crs));
    }

    /** Returns a line for each row, which is empty if one of its cells is. */
    public Lines read(AttributeTable table, boolean semicolons, Reading reading) {
        List<String> others = new ArrayList<>(table.columns().names());
        others.removeAll(names);
        List<String> rival = names.size() == 2 ? pair(others, degrees ? DEGREES : PLANE, "") : List.of();
        if (!rival.isEmpty()) {
            reading.note("the positions are those in " + Wording.listed(names) + "; to go by " + Wording.listed(rival)
                    + " instead, rename the first pair");
        }
        int[] columns = names.stream().mapToInt(table.columns()::find).toArray();
        List<Decimals> decimals = Arrays.stream(columns)
                .mapToObj(column -> degrees ? Decimals.ungrouped() : Decimals.of(table, column, semicolons, reading))
                .toList();
        Lines lines = new Lines(true);
        double[] line = new double[columns.length];
        AttributeTable.Cursor cell = table.cursor();
        for (int row = 0; row < table.rowCount(); row++) {
            Arrays.fill(line, Double.NaN);
            try {
                for (cell.open(row); cell.next(); ) {
                    int at = Ints.indexOf(columns, cell.column());
                    if (at >= 0) {
                        line[at] = decimals.get(at).approximate(cell);
                    }
                }
            } catch (NumberFormatException e) {
                throw reading.errorAt(table.place(row, cell.column()), e);
            }
            lines.addLine(Double.isNaN(Doubles.max(line)) ? new double[0] : line);
        }
        return lines;
    }
}
