package org.graphcake.io.internal.format.gis;

import com.google.common.primitives.ImmutableIntArray;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.topology.Features;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile of lines: shapes from the .shp, attributes from the .dbf, and the system from the .prj. */
public final class Shapefile {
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

    private Shapefile() {}

    public static boolean holdsLines(InputFile shapes) {
        byte[] head = shapes.head(HEADER_BYTES);
        return head.length < HEADER_BYTES || head[TYPE_AT] % 10 == LINE;
    }

    public static Source read(Reading reading, Siblings siblings) {
        if (!reading.wantsShapes() && !holdsLines(reading.file())) {
            throw reading.error("this shapefile holds points or areas; give the one with the lines");
        }
        InputFile attributes = siblings.withExtension("dbf");
        if (attributes == null) {
            reading.note("there is no .dbf beside the shapefile, so its lines have no names or attributes");
        }
        Features features = new Features(new AttributeTable("feature"), reading);
        try (InputStream in = reading.file().open();
                Dbf rows = attributes == null
                        ? null
                        : new Dbf(reading.in(attributes), siblings.text("cpg"), features.table())) {
            ByteBuffer shapes = ByteBuffer.wrap(in.readAllBytes());
            int number = 0;
            for (int start : records(shapes, siblings.withExtension("shx"), rows == null ? -1 : rows.rowsLeft())) {
                ByteBuffer shape = shapes.slice(start + RECORD_HEADER_BYTES, (int) contentBytes(shapes, start));
                number++;
                if (rows == null) {
                    features.table().beginRow(number);
                } else if (!rows.addRow(number)) {
                    continue;
                }
                addShape(shape.order(ByteOrder.LITTLE_ENDIAN), features.lines(), number, reading);
                features.endFeature();
            }
            if (rows != null) {
                rows.expectRows(rows.rowsLeft() == 0);
            }
        } catch (IOException e) {
            throw reading.file().failure(e);
        }
        return features.finish(siblings.text("prj"), false);
    }

    /**
     * Returns where each feature's record starts. An edit can leave a record behind and put its successor at the end, so
     * that only the index tells which count. An index that does not fit the other parts is passed over.
     */
    private static int[] records(ByteBuffer shapes, @Nullable InputFile index, long rowCount) throws IOException {
        if (shapes.capacity() < HEADER_BYTES) {
            throw new EOFException();
        }
        int[] indexed = index == null ? new int[0] : indexed(shapes, index);
        if (indexed.length > 0 && (rowCount < 0 || rowCount == indexed.length)) {
            return indexed;
        }
        ImmutableIntArray.Builder starts = ImmutableIntArray.builder();
        // Lengths and offsets count 16-bit words.
        for (long start = HEADER_BYTES;
                start < 2L * shapes.getInt(LENGTH_AT);
                start += RECORD_HEADER_BYTES + contentBytes(shapes, start)) {
            if (contentBytes(shapes, start) < 0) {
                throw new EOFException();
            }
            starts.add((int) start);
        }
        return starts.build().toArray();
    }

    private static int[] indexed(ByteBuffer shapes, InputFile index) throws IOException {
        try (InputStream in = index.open()) {
            ByteBuffer entries = ByteBuffer.wrap(in.readAllBytes());
            int[] starts = new int[Math.max(0, entries.capacity() - HEADER_BYTES) / RECORD_HEADER_BYTES];
            boolean fits = starts.length > 0 && 2L * entries.getInt(LENGTH_AT) <= entries.capacity();
            long total = 0;
            for (int at = 0; fits && at < starts.length; at++) {
                long start = 2L * entries.getInt(HEADER_BYTES + at * RECORD_HEADER_BYTES);
                long length = contentBytes(shapes, start);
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
    }

    /** Returns the length of the record that starts here, without its header; or a negative number if none fits. */
    private static long contentBytes(ByteBuffer shapes, long start) {
        long room = shapes.capacity() - start - RECORD_HEADER_BYTES;
        long length = start < HEADER_BYTES || room < 0 ? -1 : 2L * shapes.getInt((int) start + Integer.BYTES);
        return length > room ? -1 : length;
    }

    private static void addShape(ByteBuffer shape, Lines lines, int number, Reading reading) {
        try {
            // A multipatch, of type 31, is the surface of a solid.
            int type = shape.getInt(0) > 30 ? 0 : shape.getInt(0) % 10;
            int first = lines.count();
            if (type == POINT || type == MULTI_POINT) {
                addLine(
                        shape,
                        (type == POINT ? 0 : COUNTS_AT) + Integer.BYTES,
                        0,
                        type == POINT ? 1 : shape.getInt(COUNTS_AT),
                        lines);
                lines.markPoints(first);
            }
            int parts = type == LINE || type == AREA ? shape.getInt(COUNTS_AT) : 0;
            int startsAt = COUNTS_AT + 2 * Integer.BYTES;
            for (int part = 0; part < parts; part++) {
                int end = shape.getInt(startsAt + (part + 1 < parts ? part + 1 : -1) * Integer.BYTES);
                addLine(
                        shape,
                        startsAt + parts * Integer.BYTES,
                        shape.getInt(startsAt + part * Integer.BYTES),
                        end,
                        lines);
            }
            if (type == AREA) {
                lines.markRings(first);
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw reading.errorAt("feature " + number, "the shape is damaged; export the shapefile again");
        }
    }

    private static void addLine(ByteBuffer shape, int pointsAt, int start, int end, Lines lines) {
        for (int point = start; point < end; point++) {
            int at = pointsAt + point * 2 * Double.BYTES;
            lines.addPoint(shape.getDouble(at), shape.getDouble(at + Double.BYTES));
        }
        lines.endLine();
    }
}
