package org.graphcake.algorithms.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;

/** The parts and the ends of a share. */
public final class Shares {
    private Shares() {}

    /** Returns its whole edges, and then its other segments. */
    public static List<Segment> segments(Share share) {
        return Stream.concat(Arrays.stream(share.edges()).mapToObj(Segment::whole), share.segments().stream())
                .toList();
    }

    /** Returns the ends of all those. A vertex is always the same point. */
    public static List<Point> ends(Graph graph, Share share) {
        List<Point> points = new ArrayList<>();
        for (Segment segment : segments(share)) {
            for (End end : End.values()) {
                Point point = new Point(segment.edge(), end.of(segment));
                OptionalInt vertex = graph.vertexAt(point);
                points.add(vertex.isPresent() ? graph.pointAt(vertex.getAsInt()) : point);
            }
        }
        return points;
    }
}
