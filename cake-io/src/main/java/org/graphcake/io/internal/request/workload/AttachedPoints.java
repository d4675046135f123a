package org.graphcake.io.internal.request.workload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.graphcake.io.PointSet;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Points in the order of their edges. */
final class AttachedPoints implements PointSet {
    record Attached(double x, double y, int edge, double position) {}

    private final List<Attached> points;
    private final int[] firstOfEdge;
    private final Valuation counts;

    AttachedPoints(String name, List<Attached> attached, int edgeCount) {
        points = new ArrayList<>(attached);
        points.sort(Comparator.comparingInt(Attached::edge));
        firstOfEdge = new int[edgeCount + 1];
        for (Attached point : points) {
            firstOfEdge[point.edge + 1]++;
        }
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
        return points.size();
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
    public boolean equals(@Nullable Object object) {
        return object instanceof AttachedPoints other && points.equals(other.points) && counts.equals(other.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, counts);
    }
}
