package org.graphcake.io.internal.request.workload;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stretch.Shares;
import org.graphcake.io.internal.request.workload.StreetFinder.Match;
import org.graphcake.io.internal.request.workload.StreetFinder.Reason;
import org.graphcake.model.Graph;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Points in the order of their edges, and then those that were left out. */
final class AttachedPoints implements PointSet {
    private final List<Match> points;
    private final ListMultimap<Integer, Match> byEdge;
    private final Valuation counts;
    private final Addresses addresses;

    AttachedPoints(String name, List<Match> matches, int edgeCount, Addresses addresses) {
        this.addresses = addresses;
        points = matches.stream()
                .sorted(Comparator.comparingInt(point -> point.isAttached() ? point.edge() : edgeCount))
                .toList();
        byEdge = Multimaps.index(points.stream().filter(Match::isAttached).toList(), Match::edge);
        counts = Valuation.of(
                name,
                IntStream.range(0, edgeCount)
                        .mapToLong(edge -> byEdge.get(edge).size())
                        .toArray());
    }

    /** Returns the points of an instance file. The options may have removed an edge, whose points are then left out. */
    static PointSet restored(String name, List<Stored.Place> places, Graph graph) {
        List<Match> matches = new ArrayList<>();
        for (Stored.Place place : places) {
            int edge = graph.findEdge(place.edge()).orElse(-1);
            Reason reason = edge < 0 ? Reason.OUTSIDE_AREA : Reason.NEAREST;
            matches.add(new Match(place.x(), place.y(), -1, edge, place.position(), 0, reason));
        }
        return new AttachedPoints(name, matches, graph.edgeCount(), new Addresses(new AttributeTable("")));
    }

    @Override
    public String name() {
        return counts.name();
    }

    @Override
    public int size() {
        return byEdge.size();
    }

    @Override
    public double x(int point) {
        return points.get(point).x();
    }

    @Override
    public double y(int point) {
        return points.get(point).y();
    }

    @Override
    public int edge(int point) {
        return points.get(point).edge();
    }

    @Override
    public double position(int point) {
        return points.get(point).position();
    }

    @Override
    public Valuation counts() {
        return counts;
    }

    @Override
    public int count(Segment stretch) {
        return (int) byEdge.get(stretch.edge()).stream()
                .filter(point -> Shares.holds(stretch, point.position()))
                .count();
    }

    @Override
    public double[] leftOut() {
        return points.stream()
                .skip(size())
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    @Override
    public String label(int point) {
        int row = points.get(point).row();
        String label = row < 0 ? "" : addresses.label(row);
        return label.isEmpty() ? name() + " " + (1 + (row < 0 ? point : row)) : label;
    }

    @Override
    public List<String> columns() {
        return addresses.table.columns().names();
    }

    @Override
    public Map<String, Object> attributes(int point) {
        int row = points.get(point).row();
        return row < 0 ? Map.of() : addresses.table.attributes(row);
    }

    @Override
    public Map<String, Object> details(int point) {
        int row = points.get(point).row();
        return row < 0 ? Map.of() : addresses.details(row);
    }

    /** Returns where the points on edges are, which with their counts is all that an instance file stores of them. */
    private List<?> places() {
        return byEdge.values().stream()
                .map(point -> List.of(point.x(), point.y(), point.position()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof AttachedPoints other && places().equals(other.places()) && counts.equals(other.counts);
    }

    @Override
    public int hashCode() {
        return counts.hashCode();
    }
}
