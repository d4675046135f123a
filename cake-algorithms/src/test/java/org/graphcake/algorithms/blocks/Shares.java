package org.graphcake.algorithms.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Plain geometry of shares, for checking the building blocks. */
final class Shares {
    private Shares() {}

    static List<Segment> segments(Share share) {
        List<Segment> segments = new ArrayList<>(share.segments());
        Arrays.stream(share.edges()).mapToObj(Segment::whole).forEach(segments::add);
        return segments;
    }

    static boolean contains(Graph graph, Share share, Point point) {
        OptionalInt vertex = graph.vertexAt(point);
        return segments(share).stream()
                .anyMatch(segment -> vertex.isPresent()
                        ? vertex.equals(graph.vertexAt(new Point(segment.edge(), segment.from())))
                                || vertex.equals(graph.vertexAt(new Point(segment.edge(), segment.to())))
                        : segment.edge() == point.edge()
                                && segment.from().compareTo(point.position()) <= 0
                                && point.position().compareTo(segment.to()) <= 0);
    }
}
