package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.graphcake.io.PointSet;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Points in the order of their edges, and then those that were left out. */
final class AttachedPoints implements PointSet {
    /** The edge of a point that was left out, which sorts after all others. */
    static final int NO_EDGE = Integer.MAX_VALUE;

    /** A point with its edge and the nearest position on that. Its row is -1 if it has none. */
    record Attached(double x, double y, int edge, double position, int row) {}

    private final List<Attached> points;
    private final int[] firstOfEdge;
    private final Valuation counts;
    private final AttributeTable table;
    private final Addresses addresses;

    AttachedPoints(String name, List<Attached> attached, int edgeCount, AttributeTable table, Addresses addresses) {
        this.table = table;
        this.addresses = addresses;
        points = new ArrayList<>(attached);
        points.sort(Comparator.comparingInt(Attached::edge));
        firstOfEdge = new int[edgeCount + 1];
        points.stream().filter(point -> point.edge != NO_EDGE).forEach(point -> firstOfEdge[point.edge + 1]++);
        Valuation.Builder builder = Valuation.builder(name);
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.set(edge, firstOfEdge[edge + 1], 1);
            firstOfEdge[edge + 1] += firstOfEdge[edge];
        }
        counts = builder.build(edgeCount);
    }

    @Override
    public String name() {
        return counts.name();
    }

    @Override
    public int size() {
        return firstOfEdge[firstOfEdge.length - 1];
    }

    @Override
    public double x(int point) {
        return points.get(point).x;
    }

    @Override
    public double y(int point) {
        return points.get(point).y;
    }

    @Override
    public int edge(int point) {
        return points.get(point).edge;
    }

    @Override
    public double position(int point) {
        return points.get(point).position;
    }

    @Override
    public Valuation counts() {
        return counts;
    }

    @Override
    public int count(Segment stretch) {
        double from = stretch.from().doubleValue();
        double to = stretch.to().equals(Rational.ONE) ? 2 : stretch.to().doubleValue();
        int count = 0;
        for (Attached point : points.subList(firstOfEdge[stretch.edge()], firstOfEdge[stretch.edge() + 1])) {
            count += point.position >= from && point.position < to ? 1 : 0;
        }
        return count;
    }

    @Override
    public double[] leftOut() {
        return points.stream()
                .skip(size())
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
    }

    @Override
    public String label(int point) {
        int row = points.get(point).row;
        String label = row < 0 ? "" : addresses.label(row);
        return label.isEmpty() ? name() + " " + (1 + (row < 0 ? point : row)) : label;
    }

    @Override
    public List<String> columns() {
        return table.columns().names();
    }

    @Override
    public Map<String, Object> attributes(int point) {
        return points.get(point).row < 0 ? Map.of() : table.attributes(points.get(point).row);
    }

    @Override
    public Map<String, Object> details(int point) {
        return points.get(point).row < 0 ? Map.of() : addresses.details(points.get(point).row);
    }

    /** Returns where the points on edges are, which is all that an instance file stores of them. */
    private List<Attached> places() {
        return points.stream()
                .limit(size())
                .map(point -> new Attached(point.x, point.y, point.edge, point.position, -1))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof AttachedPoints other && places().equals(other.places()) && counts.equals(other.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(places(), counts);
    }
}
