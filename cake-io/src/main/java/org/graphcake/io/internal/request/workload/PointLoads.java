package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.FeatureFile;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.RowFilter;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.LineIndex;
import org.graphcake.io.internal.format.geo.LineIndex.Hit;
import org.graphcake.io.internal.format.geo.LocalPlane;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.AttachedPoints.Attached;
import org.graphcake.io.internal.request.workload.Centres.Centre;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;

/** One file of points, each given to the nearest edge of the network or of the islands that were left out. */
final class PointLoads {
    /** Beyond a long drive or a deep block, a point more likely belongs to the next town. */
    private static final double WITHIN_METRES = 250;

    /** A stored position is short, and still far finer than any survey. */
    private static final double POSITION_STEPS = 1e6;

    /** So many points are worth a thread's while. */
    private static final int BATCH = 1000;

    private static final int NOWHERE = -1;
    private static final FeatureLayer.OptionNames OPTIONS = new FeatureLayer.OptionNames(
            "Planning.withPointsLayer", "Planning.withPointsCrs", "Planning.withPointsWhere");

    private final String name;
    private final Reading reading;
    private final FeatureLayer layer;
    private final int keptCount;
    private final int leftOutCount;
    private final List<Centre> centres;
    private final AttachedPoints points;

    /** Each centre's edge, with those left out numbered after those kept. */
    private final int[] edges;

    PointLoads(String name, FeatureFile file, FlatNetwork network, EdgeDetails leftOut, Reading reading) {
        this.name = name;
        this.reading = reading;
        keptCount = network.edges().graph().edgeCount();
        leftOutCount = leftOut.graph().edgeCount();
        if (network.coordinates() == Coordinates.NONE) {
            throw reading.error(
                    "Planning.withPoints needs a network with coordinates; give them with ReadOptions.nodes, or put each vertex's load in that file");
        }
        layer = new FeatureLayer(InputFile.of(file.path()), file, OPTIONS, reading.options());
        centres = readCentres(network.coordinates());
        edges = new int[centres.size()];
        points = attach(network, leftOut);
    }

    private List<Centre> readCentres(Coordinates coordinates) {
        BitSet rows;
        try {
            layer.takePointsFromColumns();
            rows = RowFilter.rows(
                    layer.table(),
                    layer.shapes().hasSemicolons() ? Set.of(Source.Trait.SEMICOLONS) : Set.of(),
                    layer.reading());
        } catch (InputException e) {
            throw layer.renamed(e);
        }
        layer.locate(coordinates, reading.options());
        List<Centre> found = Centres.of(layer.shapes(), rows);
        if (found.isEmpty()) {
            throw layer.reading()
                    .error(
                            "it has no points; give features with a geometry, or a table with the columns lon and lat, x and y, or WKT (there are "
                                    + Wording.listed(layer.table().columns().names()) + ")");
        }
        found.forEach(centre -> rows.clear(centre.row()));
        if (!rows.isEmpty()) {
            layer.reading()
                    .note("skipped " + Wording.counted(rows.cardinality(), "row") + " with no position, such as "
                            + layer.table().place(rows.nextSetBit(0)));
        }
        layer.passNotesTo(reading.notes());
        return found;
    }

    private AttachedPoints attach(FlatNetwork network, EdgeDetails leftOut) {
        LocalPlane plane = network.plane();
        LineIndex kept = network.indexOf(network.edges(), false);
        LineIndex islands = network.indexOf(leftOut, false);
        double scale = plane.onEarth() ? 1 : plane.scaleX();
        double limit = reading.options()
                .planning()
                .pointsWithin()
                .map(given -> given * scale)
                .orElse(WITHIN_METRES);
        List<Attached> attached = new ArrayList<>();
        double farthest = 0;
        for (Batch batch : Workers.map(
                (edges.length + BATCH - 1) / BATCH,
                reading.options().threads(),
                index -> attach(index * BATCH, plane, kept, islands, limit))) {
            attached.addAll(batch.attached());
            farthest = Math.max(farthest, batch.farthest());
        }
        String unit = plane.onEarth() ? "m" : "";
        String within = Wording.amount(limit / scale, unit);
        if (attached.isEmpty()) {
            Centre first = centres.get(0);
            boolean swapped =
                    kept.nearest(plane.x(first.y()), plane.y(first.x()), limit).isPresent();
            throw layer.reading()
                    .error(
                            "none of its " + Wording.counted(edges.length, "point") + " lies within " + within
                                    + " of the network; "
                                    + (swapped
                                            ? "x and y seem to be swapped, so put the longitude first"
                                            : "check that it is of this place, name its system with Planning.withPointsCrs, or raise Planning.withPointsWithin"));
        }
        reading.note(Wording.quoted(name) + ": attached " + Wording.amount(attached.size(), "") + " of "
                + Wording.counted(edges.length, "point") + ", at most " + Wording.amount(farthest / scale, unit)
                + " from an edge" + leftOver(within));
        return new AttachedPoints(name, attached, keptCount);
    }

    private record Batch(List<Attached> attached, double farthest) {}

    /** Finds the edges of one batch of points, from this one on. */
    private Batch attach(int first, LocalPlane plane, LineIndex kept, LineIndex islands, double limit) {
        List<Attached> attached = new ArrayList<>();
        double farthest = 0;
        for (int at = first; at < Math.min(first + BATCH, edges.length); at++) {
            Centre centre = centres.get(at);
            double x = plane.x(centre.x());
            double y = plane.y(centre.y());
            Optional<Hit> hit = kept.nearest(x, y, limit);
            Optional<Hit> island = islands.nearest(x, y, hit.map(Hit::distance).orElse(limit));
            edges[at] = island.map(near -> keptCount + near.line())
                    .orElse(hit.map(Hit::line).orElse(NOWHERE));
            if (island.isEmpty() && hit.isPresent()) {
                double position = Math.rint(kept.position(hit.get()) * POSITION_STEPS) / POSITION_STEPS;
                attached.add(new Attached(centre.x(), centre.y(), edges[at], position));
                farthest = Math.max(farthest, hit.get().distance());
            }
        }
        return new Batch(attached, farthest);
    }

    private String leftOver(String within) {
        long far = Arrays.stream(edges).filter(edge -> edge == NOWHERE).count();
        long onIslands = Arrays.stream(edges).filter(edge -> edge >= keptCount).count();
        return (onIslands == 0 ? "" : "; left out " + Wording.counted(onIslands, "point") + " on islands")
                + (far == 0
                        ? ""
                        : "; left out " + Wording.counted(far, "point") + " more than " + within
                                + " from every edge, such as " + firstFar()
                                + " (Planning.withPointsWithin sets that distance)");
    }

    private String firstFar() {
        int at = 0;
        while (edges[at] != NOWHERE) {
            at++;
        }
        return layer.table().place(centres.get(at).row());
    }

    AttachedPoints points() {
        return points;
    }

    /** Returns the number of points on each edge, and on each edge that was left out. */
    Load count() {
        Rational[] totals = new Rational[keptCount + leftOutCount];
        for (int edge : edges) {
            add(totals, edge, Rational.ONE);
        }
        return Load.of(name, totals, keptCount);
    }

    /** Returns the sum of one of the points' columns. A missing value counts 0, and is noted. */
    Load sum(String columnName) {
        Columns columns = layer.table().columns();
        int column = columns.find(columnName);
        if (column < 0) {
            throw layer.reading()
                    .error(Columns.unknown(Wording.quoted(name + "." + columnName), columnName, columns.names()));
        }
        Decimals decimals = layer.decimals(column);
        Rational[] totals = new Rational[keptCount + leftOutCount];
        int missing = 0;
        for (int at = 0; at < edges.length; at++) {
            int row = centres.get(at).row();
            Rational value = centres.get(at).first() ? layer.number(row, column, decimals) : Rational.ZERO;
            if (value == null) {
                missing++;
            } else if (value.signum() < 0) {
                throw layer.cellError(row, column, Load.NEGATIVE);
            } else {
                add(totals, edges[at], value);
            }
        }
        String full = name + "." + columns.name(column);
        if (missing > 0) {
            reading.note(Wording.quoted(full) + " has no value in " + Wording.amount(missing, "") + " of "
                    + Wording.counted(edges.length, "point") + "; a missing value counts as 0");
        }
        layer.passNotesTo(reading.notes());
        return Load.of(full, totals, keptCount);
    }

    private static void add(Rational[] totals, int edge, Rational value) {
        if (edge != NOWHERE) {
            totals[edge] = totals[edge] == null ? value : totals[edge].add(value);
        }
    }
}
