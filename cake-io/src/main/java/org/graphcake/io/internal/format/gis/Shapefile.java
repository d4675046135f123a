package org.graphcake.io.internal.format.gis;

import com.google.common.primitives.ImmutableIntArray;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Locale;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.topology.Features;

/** Reads a shapefile of lines: shapes from the .shp, attributes from the .dbf, and the system from the .prj. */
public final class Shapefile {
    public static final String MAGIC = "\0\0'\n";

    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int LENGTH_AT = 24;
    private static final int TYPE_AT = 32;

    /** In a record of lines, after the type and the bounding box. */
    private static final int COUNTS_AT = 36;

    /** The last digit of a shape's type. The tens add heights and measures, which follow the points and are not read. */
    private static final int POINT = 1;

    private static final int LINE = 3;
    private static final int AREA = 5;
    private static final int MULTI_POINT = 8;

    private final Reading reading;
    private final Siblings siblings;
    private final ByteBuffer shapes;
    private final Features features;

    private Shapefile(Reading reading, Siblings siblings) {
        this.reading = reading;
        this.siblings = siblings;
        this.shapes = ByteBuffer.wrap(reading.file().bytes());
        this.features = new Features("feature", reading);
    }

    public static boolean holdsLines(InputFile shapes) {
        String head = shapes.head(HEADER_BYTES);
        return head.length() < HEADER_BYTES || head.charAt(TYPE_AT) % 10 == LINE;
    }

    public static boolean isSideFile(InputFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".dbf") || name.endsWith(".shx") || name.endsWith(".prj") || name.endsWith(".cpg");
    }

    /** Reads the shapefile of which any part is named. */
    public static Source read(Reading named, Siblings siblings) {
        InputFile main = isSideFile(named.file()) ? siblings.withExtension("shp") : named.file();
        if (main == null) {
            throw named.error("this is one part of a shapefile, and its .shp is missing; put it beside this file");
        }
        Reading reading = named.in(main);
        if (!reading.wantsShapes() && !holdsLines(reading.file())) {
            throw reading.error("this shapefile holds points or areas; give the one with the lines");
        }
        Shapefile file = new Shapefile(reading, siblings);
        InputFile attributes = siblings.withExtension("dbf");
        if (attributes == null) {
            reading.note("there is no .dbf beside the shapefile, so its lines have no names or attributes");
            for (int start : file.records(-1)) {
                file.addShape(start, file.features.table().beginRow() + 1);
            }
        } else {
            file.readWithAttributes(attributes);
        }
        return file.features.finish(siblings.text("prj"), false);
    }

    private void readWithAttributes(InputFile attributes) {
        try (InputStream in = attributes.open()) {
            Dbf rows = new Dbf(in, reading.in(attributes), siblings.text("cpg"), features.table());
            int number = 0;
            for (int start : records(rows.rowsLeft())) {
                if (rows.addRow(++number)) {
                    addShape(start, number);
                }
            }
            rows.expectRows(rows.rowsLeft() == 0);
        } catch (IOException e) {
            throw attributes.failure(e);
        }
    }

    /**
     * Returns where each feature's record starts. An edit can leave a record behind and put its successor at the end, so
     * that only the index tells which count. An index that does not fit the other parts is passed over.
     */
    private int[] records(long rowCount) {
        InputFile index = siblings.withExtension("shx");
        int[] indexed = index == null ? new int[0] : indexed(ByteBuffer.wrap(index.bytes()));
        if (indexed.length > 0 && (rowCount < 0 || rowCount == indexed.length)) {
            return indexed;
        }
        ImmutableIntArray.Builder starts = ImmutableIntArray.builder();
        // Lengths and offsets count 16-bit words.
        long end = shapes.capacity() < HEADER_BYTES ? Long.MAX_VALUE : 2L * shapes.getInt(LENGTH_AT);
        for (int start = HEADER_BYTES; start < end; start += RECORD_HEADER_BYTES + contentBytes(start)) {
            if (contentBytes(start) < 0) {
                throw reading.file().failure(new EOFException());
            }
            starts.add(start);
        }
        return starts.build().toArray();
    }

    private int[] indexed(ByteBuffer entries) {
        int[] starts = new int[Math.max(0, entries.capacity() - HEADER_BYTES) / RECORD_HEADER_BYTES];
        boolean fits = starts.length > 0 && 2L * entries.getInt(LENGTH_AT) <= entries.capacity();
        long total = 0;
        for (int at = 0; fits && at < starts.length; at++) {
            long start = 2L * entries.getInt(HEADER_BYTES + at * RECORD_HEADER_BYTES);
            long length = contentBytes(start);
            long listed = 2L * entries.getInt(HEADER_BYTES + at * RECORD_HEADER_BYTES + Integer.BYTES);
            total += length;
            // Some programs count the record's header in the index.
            fits = length >= 0
                    && (listed == length || listed == length + RECORD_HEADER_BYTES)
                    && total <= shapes.capacity();
            starts[at] = (int) start;
        }
        return fits ? starts : new int[0];
    }

    /** Returns the length of the record that starts here, without its header; or a negative number if none fits. */
    private int contentBytes(long start) {
        long room = shapes.capacity() - start - RECORD_HEADER_BYTES;
        long length = start < HEADER_BYTES || room < 0 ? -1 : 2L * shapes.getInt((int) start + Integer.BYTES);
        return length < 0 || length > room ? -1 : (int) length;
    }

    private void addShape(int start, int number) {
        ByteBuffer shape =
                shapes.slice(start + RECORD_HEADER_BYTES, contentBytes(start)).order(ByteOrder.LITTLE_ENDIAN);
        Lines lines = features.lines();
        try {
            // A multipatch, of type 31, is the surface of a solid.
            int type = shape.getInt(0) > 30 ? 0 : shape.getInt(0) % 10;
            int first = lines.count();
            if (type == POINT) {
                addLine(shape.position(Integer.BYTES), 1, lines);
            } else if (type == MULTI_POINT) {
                addLine(shape, shape.position(COUNTS_AT).getInt(), lines);
            } else if (type == LINE || type == AREA) {
                // The numbers of parts and of points are followed by each part's first point, and then the points.
                IntBuffer counts = shape.position(COUNTS_AT).asIntBuffer();
                int parts = counts.get(0);
                shape.position(COUNTS_AT + (2 + parts) * Integer.BYTES);
                for (int part = 0; part < parts; part++) {
                    addLine(shape, counts.get(part + 1 < parts ? part + 3 : 1) - counts.get(part + 2), lines);
                }
            }
            lines.markAs(type == AREA ? "Polygon" : type == LINE ? "LineString" : "Point", first);
            features.endFeature();
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw reading.errorAt("feature " + number, "the shape is damaged; export the shapefile again");
        }
    }

    private static void addLine(ByteBuffer shape, int count, Lines lines) {
        for (int point = 0; point < count; point++) {
            lines.addPoint(shape.getDouble(), shape.getDouble());
        }
        lines.endLine();
    }
}
