package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.POINTS_CRS;
import static org.graphcake.io.InputOptions.POINTS_WITHIN;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graphcake.io.InputException;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.FeatureLayer.Feature;
import org.graphcake.io.internal.request.workload.StreetFinder.Match;
import org.graphcake.io.internal.request.workload.StreetFinder.Reason;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;
import org.locationtech.jts.geom.Coordinate;

/** One file of points, each given to an edge of the network or of the islands that were left out, or to none. */
final class PointLoads {
    /** So many features are worth a thread's while. */
    private static final int BATCH = 1000;

    private final String name;
    private final ShapedNetwork network;
    private final Reading reading;
    private final FeatureLayer layer;
    private final Addresses addresses;
    private final StreetFinder streets;
    private final List<Match> matches = new ArrayList<>();

    PointLoads(String name, Path file, StreetFinder streets, ShapedNetwork network) {
        this.name = name;
        this.network = network;
        this.reading = network.reading;
        this.streets = streets;
        layer = new FeatureLayer(
                InputFile.of(file), FileOptions.ofPoints(name), reading.options(), Reading.Purpose.POINTS);
        List<Feature> features = layer.features(network.flat.coordinates(), reading.options());
        addresses = new Addresses(layer.table());
        List<List<Feature>> batches = Lists.partition(features, BATCH);
        IntFunction<List<Match>> task =
                at -> batches.get(at).stream().flatMap(this::match).toList();
        Workers.map(batches.size(), reading.options().threads(), task).forEach(matches::addAll);
        if (matches.stream().noneMatch(Match::isAttached)) {
            throw noneAttached();
        }
        noteFeatures(features);
        noteMatches();
    }

    /** A feature of several points keeps them all; any other counts once, at its centre. */
    private Stream<Match> match(Feature feature) {
        List<double[]> points = feature.parts();
        if (points.stream().anyMatch(part -> part.length > 2)) {
            Coordinate centre = Areas.centre(feature.rings(), feature.parts());
            points = List.of(new double[] {centre.x, centre.y});
        }
        return points.stream()
                .map(point -> streets.find(point[0], point[1], feature.row(), addresses.street(feature.row())));
    }

    private InputException noneAttached() {
        if (matches.isEmpty()) {
            String columns = Wording.listed(layer.table().columns().names());
            String remedy = "give features with a geometry, or a table with the columns lon and lat, x and y, or WKT";
            return layer.reading().error("it has no points; " + remedy + " (there are " + columns + ")");
        }
        Object remedy = Message.of(
                "check that it is of this place, name its system with ",
                POINTS_CRS.as(name, "EPSG:CODE"),
                ", or raise ",
                POINTS_WITHIN);
        if (matches.stream().anyMatch(match -> match.reason() != Reason.TOO_FAR)) {
            remedy = "they lie by streets that are not divided, so check the area and the islands";
        } else if (streets.find(matches.get(0).y(), matches.get(0).x(), -1, "").reason() != Reason.TOO_FAR) {
            remedy = "x and y seem to be swapped, so put the longitude first";
        }
        String problem =
                "none of its " + points(matches) + " lies within " + distance(streets.limit) + " of the network; ";
        return layer.reading().error(problem, remedy);
    }

    private void noteFeatures(List<Feature> features) {
        Reading file = layer.reading();
        List<Feature> unplaced =
                features.stream().filter(feature -> feature.parts().isEmpty()).toList();
        if (!unplaced.isEmpty()) {
            file.note("skipped " + Wording.counted(unplaced.size(), "row") + " with no position, such as "
                    + place(unplaced.get(0).row()));
        }
        List<Feature> lines = features.stream().filter(Feature::hasLine).toList();
        if (!lines.isEmpty()) {
            file.note("it has " + Wording.counted(lines.size(), "line") + ", such as "
                    + place(lines.get(0).row())
                    + "; a line counts as one point at its centre, however many streets it runs along");
        }
        layer.passNotesTo(reading.notes());
    }

    private void noteMatches() {
        List<Match> attached = matches.stream().filter(Match::isAttached).toList();
        double farthest = attached.stream().mapToDouble(Match::distance).max().orElse(0);
        String subject = Wording.quoted(name) + ": ";
        List<Match> far = withReason(Reason.TOO_FAR);
        reading.note(
                subject + "attached " + Wording.amount(attached.size(), "") + " of " + points(matches),
                ", at most " + distance(farthest) + " from an edge",
                leftOut(Reason.ON_ISLAND, " on islands"),
                leftOut(Reason.OUTSIDE_AREA, " outside the area"),
                leftOut(Reason.TOO_FAR, " more than " + distance(streets.limit) + " from every edge, such as "),
                far.isEmpty() ? "" : Message.of(place(far.get(0).row()) + " (", POINTS_WITHIN, " sets that distance)"));
        List<Match> named = withReason(Reason.NAMED);
        if (!named.isEmpty()) {
            reading.note(subject + points(named) + " went to the street in the address, though another is nearer");
        }
        List<Match> lost = withReason(Reason.NAME_NOT_FOUND);
        if (!lost.isEmpty()) {
            int row = lost.get(0).row();
            reading.note(
                    subject + points(lost) + " went to the nearest street, since the one in the address is not near,"
                            + " such as " + Wording.quoted(addresses.street(row)) + " at " + place(row));
        }
    }

    private List<Match> withReason(Reason reason) {
        return matches.stream().filter(match -> match.reason() == reason).toList();
    }

    private String leftOut(Reason reason, String where) {
        return withReason(reason).isEmpty() ? "" : "; left out " + points(withReason(reason)) + where;
    }

    private static String points(List<Match> some) {
        return Wording.counted(some.size(), "point");
    }

    private String place(int row) {
        return layer.table().place(row);
    }

    private String distance(double onPlane) {
        return reading.amount(onPlane / streets.scale, network.flat.plane().onEarth() ? "m" : "");
    }

    /** Adds the number of points on each edge to the network's valuations, and returns the points. */
    PointSet count() {
        Map<Integer, Rational> totals = new HashMap<>();
        matches.forEach(match -> totals.merge(match.edge(), Rational.ONE, Rational::add));
        network.add(name, network.graph.edgeCount(), totals);
        return new AttachedPoints(name, matches, network.graph.edgeCount(), addresses);
    }

    /** Adds the sum of a column, and returns its name. A row's value goes to its first point. A missing one is noted. */
    String sum(String columnName) {
        int column = layer.reading().column(layer.table(), Wording.quoted(name + "." + columnName), columnName);
        String sumName = name + "." + layer.table().columns().name(column);
        IntFunction<Optional<Rational>> values = layer.values(column);
        Map<Integer, Rational> totals = new HashMap<>();
        Set<Integer> rows = new HashSet<>();
        int missing = 0;
        for (Match match : matches) {
            Optional<Rational> value = rows.add(match.row()) ? values.apply(match.row()) : Optional.of(Rational.ZERO);
            totals.merge(match.edge(), value.orElse(Rational.ZERO), Rational::add);
            missing += value.isEmpty() ? 1 : 0;
        }
        if (missing > 0) {
            reading.note(Wording.missingValues(sumName, missing, matches.size(), "point", 0));
        }
        layer.passNotesTo(reading.notes());
        network.add(sumName, network.graph.edgeCount(), totals);
        return sumName;
    }
}
