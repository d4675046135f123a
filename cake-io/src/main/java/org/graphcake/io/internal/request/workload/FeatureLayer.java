package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.CRS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graphcake.io.Coordinates;
import org.graphcake.io.InputException;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.crs.Georeference;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.format.read.Formats;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.CoordinateColumns;
import org.graphcake.io.internal.format.topology.StrayPoints;
import org.graphcake.io.internal.request.shaping.ColumnValues;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The rows and shapes of a file that goes with the network, in any format that a network can have. */
public final class FeatureLayer {
    private final Reading reading;
    private final FileOptions options;
    private Source source;

    /** Reads the file. Its notes join the network's when {@link #passNotesTo} is called. */
    public FeatureLayer(InputFile input, FileOptions options, ReadOptions network, Reading.Purpose purpose) {
        this.options = options;
        this.reading = new Reading(input, options.from(network), new ArrayList<>(), new Landmarks(), purpose);
        try {
            source = Formats.read(reading);
        } catch (InputException | IllegalArgumentException e) {
            throw renamed(e);
        }
    }

    FeatureLayer(Landmarks.NodeFile nodes) {
        options = FileOptions.NONE;
        reading = nodes.reading();
        source = nodes.points();
    }

    /** Rewords an error so that it names this file's options, and not the network's. */
    private InputException renamed(RuntimeException problem) {
        InputException error = problem instanceof InputException located ? located : reading.error(problem);
        return InputException.of(error.message().replacing(options::rename));
    }

    /** A row's shape: its points, each as a line of one point, its lines and its rings. Only the last are in both lists. */
    record Feature(int row, List<double[]> parts, List<double[]> rings) {
        boolean hasLine() {
            return parts.stream().filter(part -> part.length > 2).count() > rings.size();
        }
    }

    /** Returns the rows that meet the file's own conditions, in the network's coordinates. A point may stand in columns. */
    List<Feature> features(Coordinates target, ReadOptions network) {
        Map<Integer, Feature> features = new LinkedHashMap<>();
        try {
            placeBy(CoordinateColumns.ofPoint(
                    table().columns().names(), reading.options().crs().isPresent()));
            RowFilter.rows(table(), source.traits(), reading).stream()
                    .forEach(row -> features.put(row, new Feature(row, new ArrayList<>(1), new ArrayList<>(0))));
        } catch (InputException e) {
            throw renamed(e);
        }
        locate(target, network);
        for (int line = 0; line < lines().count(); line++) {
            Feature feature = features.get(row(line));
            double[] part = lines().copy(line);
            if (feature != null && part.length > 0) {
                feature.parts.add(part);
                feature.rings.addAll(lines().isRing(line) ? List.of(part) : List.of());
            }
        }
        return List.copyOf(features.values());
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

    /** Gives rows without geometry what these columns hold, and returns whether it did. */
    public boolean placeBy(CoordinateColumns columns) {
        Optional<Source> placed = columns.placing(source, reading);
        source = placed.orElse(source);
        return placed.isPresent();
    }

    public boolean isTable() {
        return source.has(Source.Trait.TABLE);
    }

    /** Returns every feature's parts: lines, rings, and points as lines of one point. In a graph, each edge has one. */
    public Lines lines() {
        return source.draft().lines();
    }

    public int row(int line) {
        return source.draft().row(line);
    }

    public AttributeTable table() {
        return source.draft().table();
    }

    /** Returns the graph of a format that holds one. */
    public @Nullable Graph graph() {
        return source.draft().edgeCount() == 0 ? null : source.draft().graph();
    }

    /** Returns a function that gives each row's value in a column, or nothing if it has none. */
    IntFunction<Optional<Rational>> values(int column) {
        Decimals decimals = Decimals.of(table(), column, source.has(Source.Trait.SEMICOLONS), reading);
        AttributeTable.Cursor cell = table().cursor();
        return row -> {
            try {
                boolean given = cell.find(row, column) && !Decimals.isMissing(cell.toString());
                return given ? Optional.of(ColumnValues.notNegative(decimals.parse(cell), cell)) : Optional.empty();
            } catch (IllegalArgumentException e) {
                throw reading.errorAt(table().place(row, column), e);
            }
        };
    }

    /**
     * Moves the shapes into the network's coordinates. Where the file names no system and is not in degrees, it is taken
     * to share the one that was given for the network.
     *
     * @throws InputException if that cannot be done
     */
    public void locate(Coordinates target, ReadOptions network) {
        Lines lines = lines();
        // A format that holds only graphs has converted its lines already.
        String own = source.draft().space() == Space.EARTH ? Georeference.WGS84 : source.stored().crs;
        String crs = reading.options().crs().orElse(own);
        boolean flat = network.crs().orElse("").equalsIgnoreCase("planar");
        if (lines.pointCount() == 0 || (target == Coordinates.PLANAR && (flat || crs.isBlank()))) {
            return;
        }
        StrayPoints.check(lines, line -> table().place(row(line)), reading);
        if (crs.isBlank()) {
            crs = Georeference.fitsDegrees(lines)
                    ? Georeference.WGS84
                    : network.crs().orElse("planar");
        }
        try {
            Space space = Georeference.locate(lines, crs, source.has(Source.Trait.DEGREES), reading::note);
            if (space.coordinates() == target) {
                return;
            }
        } catch (IllegalArgumentException e) {
            throw renamed(e);
        }
        throw target == Coordinates.WGS84
                ? renamed(reading.error(
                        "its coordinates are not longitude and latitude, and their system is not known; name it with ",
                        CRS.as("EPSG:CODE")))
                : reading.error(
                        "it lies on the Earth, but the network's coordinate system is not known; name that with ", CRS);
    }
}
