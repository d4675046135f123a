package org.graphcake.io.internal.format.geo;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/**
 * Reads geometries in well-known binary or text, without their heights and measures. JTS knows no curves, and a layer from ArcGIS is often made of them even where
 * every street is straight.
 */
public final class Wkb {
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int ARCS = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;

    /** The other types up to this one are collections, which only hold their parts. */
    private static final int LAST_TYPE = 12;

    /** PostGIS marks heights, measures and a system in the top bits; ISO adds thousands to the type. */
    private static final int HAS_SRID = 1 << 29;

    private static final int DEPTH = 100;

    /** Chords of one degree fall short of their arc by 0.001%. */
    private static final double ARC_STEP = Math.PI / 180;

    private final ByteBuffer bytes;
    private int srid;

    private Wkb(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** Adds the lines of WKT, with or without PostGIS's {@code SRID=4326;} before it, or of WKB in hexadecimal. */
    public static int readText(String text, Lines lines) {
        if (text.startsWith("0") && text.matches("\\p{XDigit}++")) {
            return read(WKBReader.hexToBytes(text), lines);
        }
        int semicolon = text.regionMatches(true, 0, "SRID=", 0, "SRID=".length()) ? text.indexOf(';') : -1;
        WKTReader reader = new WKTReader();
        // A ring that is not closed, or a line of one point, is no reason to refuse the file.
        reader.setFixStructure(true);
        try {
            read(new WKBWriter().write(reader.read(text.substring(semicolon + 1))), lines);
            return semicolon < 0
                    ? 0
                    : Integer.parseInt(
                            text.substring("SRID=".length(), semicolon).strip());
        } catch (ParseException | IllegalArgumentException | StackOverflowError e) {
            throw new ContentException(
                    "the geometry " + Wording.quoted(text)
                            + " is no WKT of points, lines or areas; correct it, or if it is curved, straighten it with ogr2ogr -nlt CONVERT_TO_LINEAR");
        }
    }

    /** Adds the geometry's lines, and returns its SRID or 0. */
    public static int read(byte[] bytes, Lines lines) {
        Wkb wkb = new Wkb(bytes);
        try {
            wkb.geometry(lines, true, 0);
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
        return wkb.srid;
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException(
                "the geometry is damaged or of an unknown type; export it with plain lines");
    }

    private void geometry(Lines lines, boolean wholeLine, int depth) {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = bytes.getInt();
        srid = (code & HAS_SRID) == 0 ? srid : bytes.getInt();
        int extras = Integer.bitCount(code >>> 30) + Integer.bitCount((code & 0xffff) / 1000);
        int type = (code & 0xffff) % 1000;
        if (type < POINT || type > LAST_TYPE || depth > DEPTH) {
            throw damaged();
        }
        int count = type == POINT ? 1 : bytes.getInt();
        int first = lines.count();
        switch (type) {
            case POINT -> {
                double[] point = points(count, extras);
                // An empty point is written as not a number.
                lines.addLine(Double.isNaN(point[0]) ? new double[0] : point);
                lines.markPoints(first);
            }
            case LINE, ARCS -> add(points(count, extras), type == ARCS, lines);
            case POLYGON -> {
                for (int ring = 0; ring < count; ring++) {
                    lines.addLine(points(bytes.getInt(), extras));
                }
            }
            default -> {
                for (int part = 0; part < count; part++) {
                    geometry(lines, type != COMPOUND_CURVE, depth + 1);
                }
            }
        }
        if (wholeLine && (type == LINE || type == ARCS || type == COMPOUND_CURVE)) {
            lines.endLine();
        } else if (type == POLYGON || type == CURVE_POLYGON) {
            lines.markRings(first);
        }
    }

    private double[] points(int count, int extras) {
        if (count < 0 || count > bytes.remaining() / (2 * Double.BYTES)) {
            throw damaged();
        }
        double[] points = new double[2 * count];
        for (int at = 0; at < points.length; at += 2) {
            points[at] = bytes.getDouble();
            points[at + 1] = bytes.getDouble();
            for (int extra = 0; extra < extras; extra++) {
                bytes.getDouble();
            }
        }
        return points;
    }

    /** Each arc is given by its start, a point on it and its end. Those are kept exactly, so that lines still meet. */
    private static void add(double[] points, boolean arcs, Lines lines) {
        for (int at = 0; at < points.length; at += 2) {
            lines.addPoint(points[at], points[at + 1]);
            int arc = at - at % 4;
            if (arcs && arc + 4 < points.length) {
                addBend(points, arc, at, lines);
            }
        }
    }

    /** Adds the points of the arc that starts at {@code arc} which lie between the one at {@code at} and the next. */
    private static void addBend(double[] points, int arc, int at, Lines lines) {
        double middleX = points[arc + 2] - points[arc];
        double middleY = points[arc + 3] - points[arc + 1];
        double endX = points[arc + 4] - points[arc];
        double endY = points[arc + 5] - points[arc + 1];
        double middle = middleX * middleX + middleY * middleY;
        double end = endX * endX + endY * endY;
        double turn = 2 * (middleX * endY - middleY * endX);
        if (end > 0 && Math.abs(turn) < 1e-9 * end) {
            return;
        }
        // An arc that ends where it starts is a circle, given by its opposite point.
        double centreX = points[arc] + (end == 0 ? middleX / 2 : (endY * middle - middleY * end) / turn);
        double centreY = points[arc + 1] + (end == 0 ? middleY / 2 : (middleX * end - endX * middle) / turn);
        double radius = StrictMath.hypot(points[at] - centreX, points[at + 1] - centreY);
        double from = StrictMath.atan2(points[at + 1] - centreY, points[at] - centreX);
        double sweep = StrictMath.atan2(points[at + 3] - centreY, points[at + 2] - centreX) - from;
        double direction = turn < 0 ? -1 : 1;
        sweep += sweep * direction < 0 ? direction * 2 * Math.PI : 0;
        int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP);
        for (int step = 1; step < steps; step++) {
            double angle = from + sweep * step / steps;
            lines.addPoint(centreX + radius * StrictMath.cos(angle), centreY + radius * StrictMath.sin(angle));
        }
    }
}
