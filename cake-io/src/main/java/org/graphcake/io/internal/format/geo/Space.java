package org.graphcake.io.internal.format.geo;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.graphcake.io.Coordinates;
import org.graphcake.model.Interruption;

/** Where lines lie, which says how to measure them. */
public enum Space {
    NONE,
    PLANE,
    PLANE_IN_METRES,
    EARTH;

    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    /** Over so few degrees the tangent plane is true to well under a millimetre, and many times faster. */
    private static final double SHORT_STEP = 0.01;

    public Coordinates coordinates() {
        return this == EARTH ? Coordinates.WGS84 : this == NONE ? Coordinates.NONE : Coordinates.PLANAR;
    }

    /** Returns the unit of distances, which is empty if unknown. */
    public String unit() {
        return this == EARTH || this == PLANE_IN_METRES ? "m" : "";
    }

    public double distance(double x1, double y1, double x2, double y2) {
        if (this == EARTH && (Math.abs(x2 - x1) > SHORT_STEP || Math.abs(y2 - y1) > SHORT_STEP)) {
            return Geodesic.WGS84.Inverse(y1, x1, y2, x2, GeodesicMask.DISTANCE).s12;
        }
        double middle = (y1 + y2) / 2;
        double across = (x2 - x1) * scaleX(middle);
        double up = (y2 - y1) * scaleY(middle);
        return Math.sqrt(across * across + up * up);
    }

    public double length(Lines lines, int line) {
        Interruption.check();
        double length = 0;
        for (int point = lines.start(line) + 1; point < lines.end(line); point++) {
            length += distance(lines.x(point - 1), lines.y(point - 1), lines.x(point), lines.y(point));
        }
        return length;
    }

    /** Returns the distance between opposite corners of the box around the lines. */
    public double extent(Lines lines) {
        double[] box = lines.bounds();
        return distance(box[0], box[1], box[2], box[3]);
    }

    /** Returns the distance that one unit of x makes at this y. */
    public double scaleX(double y) {
        if (this != EARTH) {
            return 1;
        }
        double cosine = StrictMath.cos(Math.toRadians(y));
        return Math.toRadians(EQUATORIAL_RADIUS) * cosine / Math.sqrt(1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine));
    }

    /** Returns the distance that one unit of y makes at this y. */
    public double scaleY(double y) {
        if (this != EARTH) {
            return 1;
        }
        double sine = StrictMath.sin(Math.toRadians(y));
        double squeeze = 1 - ECCENTRICITY_SQUARED * sine * sine;
        return Math.toRadians(EQUATORIAL_RADIUS) * (1 - ECCENTRICITY_SQUARED) / (squeeze * Math.sqrt(squeeze));
    }

    /** A point on a line: the fraction {@code along} of the way from its point {@code from} to the next. */
    public record Foot(int line, int from, double along, double distance) {}

    /** Returns the point of a line, which must not be empty, that is nearest to (x, y). */
    public Foot foot(Lines lines, int line, double x, double y) {
        double[] flat = new LocalPlane(false, x, y, scaleX(y), scaleY(y)).project(lines.copy(line));
        LineIndex.Hit hit = LineIndex.nearestOn(flat, 0, 0);
        return new Foot(line, lines.start(line) + hit.at() / 2, hit.along(), hit.distance());
    }
}
