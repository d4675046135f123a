package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.CRS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.graphcake.io.Coordinates;
import org.graphcake.io.InputException;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.read.Formats;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.StrayPoints;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The rows and shapes of a file that goes with the network, in any format that a network can have. */
public final class FeatureLayer {
    private final Reading reading;
    private final FileOptions options;
    private final Shapes shapes;
    private final @Nullable Graph graph;

    /** Reads the file into the shapes. Its notes join the network's when {@link #passNotesTo} is called. */
    public FeatureLayer(InputFile input, FileOptions options, ReadOptions network, Shapes shapes) {
        this.shapes = shapes;
        this.options = options;
        this.reading = new Reading(input, options.from(network), new ArrayList<>(), new Landmarks(), shapes);
        try {
            Source source = Formats.read(reading);
            graph = shapes.isFilled() ? null : adopt(source.draft());
        } catch (InputException e) {
            throw renamed(e);
        } catch (IllegalArgumentException e) {
            throw renamed(reading.error(e));
        }
    }

    /** A format that holds only graphs gives each edge a row and a line, already placed. */
    private Graph adopt(NetworkDraft draft) {
        int[] rows = new int[draft.edgeCount()];
        for (int edge = 0; edge < rows.length; edge++) {
            rows[edge] = draft.row(edge);
        }
        shapes.fill(draft.table(), draft.lines(), rows, draft.space() == Space.EARTH ? Georeference.WGS84 : "", false);
        return draft.graph();
    }

    /** Rewords an error so that it names this file's options, and not the network's. */
    public InputException renamed(InputException error) {
        return InputException.of(error.message().replacing(options::rename));
    }

    /** Returns the rows that meet the file's own conditions. */
    BitSet chosenRows() {
        try {
            return RowFilter.rows(
                    table(), shapes.hasSemicolons() ? Set.of(Source.Trait.SEMICOLONS) : Set.of(), reading);
        } catch (InputException e) {
            throw renamed(e);
        }
    }

    public void passNotesTo(List<Message> notes) {
        for (Message note : reading.notes()) {
            String name = Wording.printable(reading.file().name());
            notes.add(Message.of(note.toString().contains(name) ? "" : name + ": ", note.replacing(options::rename)));
        }
        reading.notes().clear();
    }

    public Reading reading() {
        return reading;
    }

    public Shapes shapes() {
        return shapes;
    }

    public AttributeTable table() {
        return shapes.table();
    }

    /** Returns the graph of a format that holds one; its edge {@code e} has the row {@code shapes().row(e)}. */
    public @Nullable Graph graph() {
        return graph;
    }

    /** Gives rows without geometry the points in their columns of coordinates, if they have such columns. */
    void takePointsFromColumns() {
        CoordinateColumns.addPoints(shapes, reading.options().crs().isPresent(), reading);
    }

    Decimals decimals(int column) {
        return Decimals.of(table(), column, shapes.hasSemicolons(), reading);
    }

    /** Returns a cell's number, or null if it has none. */
    @Nullable
    Rational number(int row, int column, Decimals decimals) {
        AttributeTable.Cursor cell = table().cursor();
        try {
            return cell.find(row, column) && !Decimals.isMissing(cell.toString()) ? decimals.parse(cell) : null;
        } catch (NumberFormatException e) {
            throw cellError(row, column, e);
        }
    }

    InputException cellError(int row, int column, Object problem) {
        return reading.file()
                .error(
                        table().place(row) + ", column "
                                + Wording.quoted(table().columns().name(column)),
                        problem);
    }

    /**
     * Moves the shapes into the network's coordinates. Where the file names no system and is not in degrees, it is taken
     * to share the one that was given for the network.
     *
     * @throws InputException if that cannot be done
     */
    public void locate(Coordinates target, ReadOptions network) {
        Lines lines = shapes.lines();
        String crs = reading.options().crs().orElse(shapes.crs());
        boolean flat = network.crs().orElse("").equalsIgnoreCase("planar");
        if (lines.pointCount() == 0 || (target == Coordinates.PLANAR && (flat || crs.isBlank()))) {
            return;
        }
        StrayPoints.check(lines, line -> table().place(shapes.row(line)), reading);
        if (crs.isBlank()) {
            crs = Georeference.fitsDegrees(lines)
                    ? Georeference.WGS84
                    : network.crs().orElse("planar");
        }
        try {
            if (Georeference.locate(lines, crs, shapes.degreesExpected(), reading::note)
                            .coordinates()
                    == target) {
                return;
            }
        } catch (IllegalArgumentException e) {
            throw renamed(reading.error(e));
        }
        throw target == Coordinates.WGS84
                ? renamed(reading.error(
                        "its coordinates are not longitude and latitude, and their system is not known; name it with ",
                        CRS.as("EPSG:CODE")))
                : reading.error(
                        "it lies on the Earth, but the network's coordinate system is not known; name that with ", CRS);
    }
}
