package org.graphcake.io.internal.format.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.model.Interruption;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Gives lines a common point wherever they cross or touch, as those of a drawing often have not. */
final class Crossings {
    /** About a millimetre: a line drawn to end on another misses it by the rounding of its coordinates. */
    private static final double REACH_IN_DEGREES = 1e-8;

    private static final double REACH_IN_WIDTHS = 1e-7;

    private Crossings() {}

    /** Returns the same lines in the same order, with points added. */
    static Lines noded(Lines lines, Space space) {
        List<SegmentString> drawn = new ArrayList<>();
        List<List<Coordinate>> noded = new ArrayList<>();
        for (int line = 0; line < lines.count(); line++) {
            Coordinate[] points = new Coordinate[lines.end(line) - lines.start(line)];
            for (int at = 0; at < points.length; at++) {
                points[at] = new CheckingCoordinate(lines.x(lines.start(line) + at), lines.y(lines.start(line) + at));
            }
            noded.add(new ArrayList<>());
            if (space.length(lines, line) > 0) {
                drawn.add(new NodedSegmentString(points, line));
            }
        }
        SnappingNoder noder =
                new SnappingNoder(space == Space.EARTH ? REACH_IN_DEGREES : REACH_IN_WIDTHS * space.extent(lines));
        noder.computeNodes(drawn);
        for (Object part : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) part;
            Collections.addAll(noded.get((Integer) string.getData()), string.getCoordinates());
        }
        Lines joined = new Lines();
        for (List<Coordinate> points : noded) {
            points.forEach(point -> joined.addPoint(point.x, point.y));
            joined.endLine();
        }
        return joined;
    }

    /** The noder can run for many seconds and has no hook, but it measures distances between these all the while. */
    private static final class CheckingCoordinate extends Coordinate {
        private static final long serialVersionUID = 1;

        CheckingCoordinate(double x, double y) {
            super(x, y);
        }

        @Override
        public double distance(Coordinate other) {
            Interruption.check();
            return super.distance(other);
        }
    }
}
