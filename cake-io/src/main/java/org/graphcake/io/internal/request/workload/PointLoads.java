package org.graphcake.io.internal.request.workload;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.Coordinates;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Shapes;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.AttachedPoints.Attached;
import org.graphcake.io.internal.request.workload.Centres.Centre;
import org.graphcake.io.internal.request.workload.StreetFinder.Match;
import org.graphcake.io.internal.request.workload.StreetFinder.Reason;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;

/** One file of points, each given to an edge of the network or of the islands that were left out, or to none. */
final class PointLoads {
    /** Beyond a long drive or a deep block, a point more likely belongs to the next town. */
    private static final double WITHIN_METRES = 250;

    /** A stored position is short, and still far finer than any survey. */
    private static final double POSITION_STEPS = 1e6;

    /** So many points are worth a thread's while. */
    private static final int BATCH = 1000;

    private static final int NOWHERE = -1;

    private final String name;
    private final Reading reading;
    private final FeatureLayer layer;
    private final int keptCount;
    private final int leftOutCount;
    private final List<Centre> centres;
    private final Addresses addresses;
    private final StreetFinder streets;

    /** Distances on the network's plane are so many times those in its own unit. */
    private final double scale;

    private final String unit;
    private final double limit;
    private final List<Optional<Match>> matches = new ArrayList<>();

    PointLoads(
            String name, Path file, FlatNetwork network, EdgeDetails leftOut, StreetFinder streets, Reading reading) {
        this.name = name;
        this.reading = reading;
        keptCount = network.edges().graph().edgeCount();
        leftOutCount = leftOut.graph().edgeCount();
        if (network.coordinates() == Coordinates.NONE) {
            throw reading.error(
                    InputOptions.POINTS,
                    " needs a network with coordinates; give them with ",
                    InputOptions.NODES,
                    ", or put each vertex's load in that file");
        }
        layer = new FeatureLayer(InputFile.of(file), FileOptions.ofPoints(name), reading.options(), new Shapes());
        centres = readCentres(network.coordinates());
        addresses = new Addresses(layer.table(), -1);
        this.streets = streets;
        scale = network.plane().onEarth() ? 1 : network.plane().scaleX();
        unit = network.plane().onEarth() ? "m" : "";
        limit = reading.options()
                .planning()
                .pointsWithin()
                .map(given -> given * scale)
                .orElse(WITHIN_METRES);
        List<List<Centre>> batches = Lists.partition(centres, BATCH);
        Workers.map(batches.size(), reading.options().threads(), batch -> match(batches.get(batch)))
                .forEach(matches::addAll);
        refuseIfNoneIsAttached();
        noteMatches();
    }

    private List<Centre> readCentres(Coordinates coordinates) {
        try {
            layer.takePointsFromColumns();
        } catch (InputException e) {
            throw layer.renamed(e);
        }
        BitSet rows = layer.chosenRows();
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
        noteLines(found);
        layer.passNotesTo(reading.notes());
        return found;
    }

    private void noteLines(List<Centre> found) {
        Lines lines = layer.shapes().lines();
        BitSet open = new BitSet();
        for (int line = 0; line < lines.count(); line++) {
            if (lines.end(line) - lines.start(line) > 1 && !lines.isRing(line)) {
                open.set(layer.shapes().row(line));
            }
        }
        List<Centre> ofLines =
                found.stream().filter(centre -> open.get(centre.row())).toList();
        if (!ofLines.isEmpty()) {
            layer.reading()
                    .note("it has " + Wording.counted(ofLines.size(), "line") + ", such as "
                            + layer.table().place(ofLines.get(0).row())
                            + "; a line counts as one point at its centre, however many streets it runs along");
        }
    }

    private List<Optional<Match>> match(List<Centre> batch) {
        return batch.stream()
                .map(centre -> streets.find(centre.x(), centre.y(), addresses.street(centre.row()), limit))
                .toList();
    }

    /** Returns the centre's edge, numbered as by {@link StreetFinder}, or {@link #NOWHERE}. */
    private int edge(int centre) {
        return matches.get(centre).map(Match::edge).orElse(NOWHERE);
    }

    /** Returns the centres whose edges have numbers in this range. */
    private int[] centresOn(int firstEdge, int endEdge) {
        return IntStream.range(0, centres.size())
                .filter(at -> edge(at) >= firstEdge && edge(at) < endEdge)
                .toArray();
    }

    private String distance(double onPlane) {
        return reading.amount(onPlane / scale, unit);
    }

    private void refuseIfNoneIsAttached() {
        if (centresOn(0, keptCount).length > 0) {
            return;
        }
        Object remedy;
        if (matches.stream().anyMatch(Optional::isPresent)) {
            remedy = "they lie by streets that are not divided, so check the area and the islands";
        } else if (streets.find(centres.get(0).y(), centres.get(0).x(), "", limit)
                .isPresent()) {
            remedy = "x and y seem to be swapped, so put the longitude first";
        } else {
            remedy = Message.of(
                    "check that it is of this place, name its system with ",
                    InputOptions.POINTS_CRS.as(name, "EPSG:CODE"),
                    ", or raise ",
                    InputOptions.POINTS_WITHIN);
        }
        throw layer.reading()
                .error(
                        "none of its " + Wording.counted(centres.size(), "point") + " lies within " + distance(limit)
                                + " of the network; ",
                        remedy);
    }

    private void noteMatches() {
        int[] attached = centresOn(0, keptCount);
        int onIslands = centresOn(keptCount, keptCount + leftOutCount).length;
        int outside = centresOn(keptCount + leftOutCount, Integer.MAX_VALUE).length;
        int[] far = centresOn(NOWHERE, 0);
        double farthest = Arrays.stream(attached)
                .mapToDouble(at -> matches.get(at).orElseThrow().distance())
                .max()
                .orElse(0);
        reading.note(
                Wording.quoted(name) + ": attached " + Wording.amount(attached.length, "") + " of "
                        + Wording.counted(centres.size(), "point") + ", at most " + distance(farthest) + " from an edge"
                        + (onIslands == 0 ? "" : "; left out " + Wording.counted(onIslands, "point") + " on islands")
                        + (outside == 0 ? "" : "; left out " + Wording.counted(outside, "point") + " outside the area"),
                far.length == 0
                        ? ""
                        : Message.of(
                                "; left out " + Wording.counted(far.length, "point") + " more than " + distance(limit)
                                        + " from every edge, such as "
                                        + layer.table()
                                                .place(centres.get(far[0]).row())
                                        + " (",
                                InputOptions.POINTS_WITHIN,
                                " sets that distance)"));
        int[] named = withReason(attached, Reason.NAMED);
        if (named.length > 0) {
            reading.note(Wording.quoted(name) + ": " + Wording.counted(named.length, "point")
                    + " went to the street in the address, though another is nearer");
        }
        int[] unknown = withReason(attached, Reason.NAME_NOT_FOUND);
        if (unknown.length > 0) {
            int row = centres.get(unknown[0]).row();
            reading.note(Wording.quoted(name) + ": " + Wording.counted(unknown.length, "point")
                    + " went to the nearest street, since the one in the address is not near, such as "
                    + Wording.quoted(addresses.street(row)) + " at "
                    + layer.table().place(row));
        }
    }

    private int[] withReason(int[] attached, Reason reason) {
        return Arrays.stream(attached)
                .filter(at -> matches.get(at).orElseThrow().reason() == reason)
                .toArray();
    }

    AttachedPoints points() {
        List<Attached> all = new ArrayList<>();
        for (int at = 0; at < centres.size(); at++) {
            Centre centre = centres.get(at);
            Optional<Match> match = matches.get(at).filter(found -> found.edge() < keptCount);
            double position = Math.rint(match.map(Match::position).orElse(0.0) * POSITION_STEPS) / POSITION_STEPS;
            all.add(new Attached(
                    centre.x(),
                    centre.y(),
                    match.map(Match::edge).orElse(AttachedPoints.NO_EDGE),
                    position,
                    centre.row()));
        }
        return new AttachedPoints(name, all, keptCount, layer.table(), addresses);
    }

    /** Returns the number of points on each edge, and on each edge that was left out. */
    Load count() {
        Rational[] totals = new Rational[keptCount + leftOutCount];
        for (int at = 0; at < centres.size(); at++) {
            add(totals, edge(at), Rational.ONE);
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
        for (int at = 0; at < centres.size(); at++) {
            int row = centres.get(at).row();
            Rational value = centres.get(at).first() ? layer.number(row, column, decimals) : Rational.ZERO;
            if (value == null) {
                missing++;
            } else if (value.signum() < 0) {
                throw layer.cellError(row, column, Load.NEGATIVE);
            } else {
                add(totals, edge(at), value);
            }
        }
        String full = name + "." + columns.name(column);
        if (missing > 0) {
            reading.note(Wording.quoted(full) + " has no value in " + Wording.amount(missing, "") + " of "
                    + Wording.counted(centres.size(), "point") + "; a missing value counts as 0");
        }
        layer.passNotesTo(reading.notes());
        return Load.of(full, totals, keptCount);
    }

    private static void add(Rational[] totals, int edge, Rational value) {
        if (edge != NOWHERE && edge < totals.length) {
            totals[edge] = totals[edge] == null ? value : totals[edge].add(value);
        }
    }
}
