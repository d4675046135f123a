package org.graphcake.io.internal.format.geo;

import java.util.Arrays;
import java.util.BitSet;
import org.graphcake.model.Interruption;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A growing list of polylines whose points are numbered throughout. A line may be empty. */
public final class Lines {
    private double[] coordinates = new double[16];
    private int pointCount;
    private int[] starts = new int[16];
    private int count;
    private final boolean keepsShapes;
    private final BitSet rings = new BitSet(0);

    /** Starts a list of true lines, which drops points and areas. */
    public Lines() {
        this(false);
    }

    /** Starts a list that may also keep points, as lines of one point, and the rings of areas. */
    public Lines(boolean keepsShapes) {
        this.keepsShapes = keepsShapes;
    }

    public int count() {
        return count;
    }

    public int pointCount() {
        return pointCount;
    }

    /** Returns the line's first point. */
    public int start(int line) {
        return starts[line];
    }

    /** Returns the point after the line's last. */
    public int end(int line) {
        return starts[line + 1];
    }

    public double x(int point) {
        return coordinates[2 * point];
    }

    public double y(int point) {
        return coordinates[2 * point + 1];
    }

    public Coordinate point(int point) {
        return new Coordinate(x(point), y(point));
    }

    /** Adds a point to the line that {@link #endLine} will finish. */
    public void addPoint(double x, double y) {
        if (!(Math.abs(x) < 1e15 && Math.abs(y) < 1e15)) {
            throw new IllegalArgumentException("the point (" + x + ", " + y + ") lies nowhere; correct it");
        }
        if (2 * pointCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * (pointCount + pointCount / 2));
        }
        move(pointCount++, x, y);
    }

    public void endLine() {
        Interruption.check();
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++count] = pointCount;
    }

    /** Adds empty lines until there are so many. */
    public void padTo(int lineCount) {
        while (count < lineCount) {
            endLine();
        }
    }

    /** Returns whether there is such a line, and it has a point. */
    public boolean isDrawn(int line) {
        return line < count && start(line) < end(line);
    }

    public void addLine(double[] line) {
        for (int at = 0; at < line.length; at += 2) {
            addPoint(line[at], line[at + 1]);
        }
        endLine();
    }

    /** Says that the lines from this one on are rings of areas, outer or inner. A list of true lines forgets them. */
    public void markRings(int first) {
        if (keepsShapes) {
            rings.set(first, count);
        } else {
            truncate(first);
        }
    }

    /** Says that the points of the lines from this one on each stand alone. A list of true lines forgets them. */
    public void markPoints(int first) {
        int end = keepsShapes ? pointCount : starts[first];
        truncate(first);
        while (pointCount < end) {
            pointCount++;
            endLine();
        }
    }

    /** Says what the lines from this one on are by the name of their geometry's type, such as MultiPolygon. */
    public void markAs(String type, int first) {
        if (type.endsWith("Point")) {
            markPoints(first);
        } else if (type.endsWith("Polygon")) {
            markRings(first);
        }
    }

    public boolean isRing(int line) {
        return rings.get(line);
    }

    /** Forgets all but the first lines. */
    public void truncate(int lineCount) {
        count = lineCount;
        pointCount = starts[count];
    }

    public void move(int point, double x, double y) {
        Interruption.check();
        // Adding zero turns -0.0 into 0.0, so that equal points have equal bits.
        coordinates[2 * point] = x + 0.0;
        coordinates[2 * point + 1] = y + 0.0;
    }

    public void scale(double factor) {
        for (int at = 0; at < 2 * pointCount; at++) {
            coordinates[at] *= factor;
        }
    }

    /** Returns the line as x0, y0, x1, y1 and so on; one past the last is empty. */
    public double[] copy(int line) {
        Interruption.check();
        return line < count ? Arrays.copyOfRange(coordinates, 2 * start(line), 2 * end(line)) : new double[0];
    }

    public Envelope box(int line) {
        Envelope box = new Envelope();
        for (int point = start(line); point < end(line); point++) {
            box.expandToInclude(x(point), y(point));
        }
        return box;
    }

    public static double[] reversed(double[] line) {
        double[] reversed = new double[line.length];
        for (int at = 0; at < line.length; at += 2) {
            System.arraycopy(line, at, reversed, line.length - 2 - at, 2);
        }
        return reversed;
    }

    /** Returns the least x and y and the greatest x and y. */
    public double[] bounds() {
        double[] bounds = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int at = 0; at < 2 * pointCount; at++) {
            bounds[at & 1] = Math.min(bounds[at & 1], coordinates[at]);
            bounds[2 + (at & 1)] = Math.max(bounds[2 + (at & 1)], coordinates[at]);
        }
        return pointCount == 0 ? new double[4] : bounds;
    }
}
