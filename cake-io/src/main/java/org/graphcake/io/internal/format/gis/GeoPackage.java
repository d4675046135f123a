package org.graphcake.io.internal.format.gis;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Layers;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Wkb;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.Siblings;
import org.graphcake.io.internal.format.topology.Features;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Reads one layer from a GeoPackage. Nothing is written to the file, or beside it. */
public final class GeoPackage {
    private static final String LAYERS = "SELECT g.table_name, g.column_name, g.geometry_type_name, s.organization,"
            + " s.organization_coordsys_id, s.definition FROM gpkg_geometry_columns g"
            + " LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id ORDER BY g.table_name";

    /** By the header's envelope code. */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private record Layer(String column, String type, String crs) {}

    private GeoPackage() {}

    public static Source read(Reading reading, Siblings siblings) {
        try {
            Path path = reading.file().pathIfStartsWith("SQLite");
            Map<String, InputFile> logs = logs(reading.file(), siblings);
            if (path != null && logs.isEmpty()) {
                return read(path.toUri() + "?immutable=1", reading);
            }
            // SQLite reads only real files, and writes beside them while it takes in a log.
            Path folder = Files.createTempDirectory("graphcake");
            try {
                if (!logs.isEmpty()) {
                    reading.note("a log of unfinished edits lies beside the file, and was taken into account");
                }
                logs.put("", reading.file());
                for (Map.Entry<String, InputFile> part : logs.entrySet()) {
                    try (InputStream in = part.getValue().open()) {
                        Files.copy(in, folder.resolve("copy" + part.getKey()));
                    }
                }
                return read(folder.resolve("copy").toUri().toString(), reading);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException e) {
            throw reading.file().failure(e);
        }
    }

    /** Returns, by suffix, the logs that hold edits. SQLite keeps them beside the real file, not beside a link to it. */
    private static Map<String, InputFile> logs(InputFile file, Siblings siblings) throws IOException {
        Path path = file.path();
        String extension = file.name().substring(file.name().lastIndexOf('.') + 1);
        Map<String, InputFile> logs = new HashMap<>();
        for (String suffix : List.of("-wal", "-journal")) {
            InputFile log = path == null
                    ? siblings.withExtension(extension + suffix)
                    : InputFile.ifThere(Path.of(path.toRealPath() + suffix));
            if (log != null && !log.head(1).isEmpty()) {
                logs.put(suffix, log);
            }
        }
        return logs;
    }

    private static Source read(String address, Reading reading) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(address.endsWith("immutable=1"));
        try (Connection database = config.createConnection("jdbc:sqlite:" + address);
                Statement statement = database.createStatement()) {
            Map<String, Layer> layers = layers(statement);
            List<String> likely = ofType(layers, reading.wantsShapes() ? ".*" : ".*(LINESTRING.*|CURVE)");
            String name = Layers.choose(
                    List.copyOf(layers.keySet()), likely.isEmpty() ? ofType(layers, "GEOM.*") : likely, reading);
            Layer layer = Objects.requireNonNull(layers.get(name));
            ResultSet rows = statement.executeQuery("SELECT * FROM \"" + name.replace("\"", "\"\"") + "\"");
            return features(rows, layer.column(), reading).finish(layer.crs(), false);
        } catch (SQLException e) {
            throw reading.error(
                    String.valueOf(e.getMessage()).contains("no such table: gpkg_")
                            ? "this is a SpatiaLite or other SQLite database, and no GeoPackage; convert it with: ogr2ogr network.gpkg "
                                    + Message.shellWord(reading.file().name())
                            : "this is no readable GeoPackage (" + e.getMessage() + "); export it again");
        }
    }

    private static Map<String, Layer> layers(Statement statement) throws SQLException {
        Map<String, Layer> layers = new LinkedHashMap<>();
        try (ResultSet rows = statement.executeQuery(LAYERS)) {
            while (rows.next()) {
                String definition = String.valueOf(rows.getString(6));
                String code = "EPSG".equalsIgnoreCase(rows.getString(4)) ? "EPSG:" + rows.getString(5) : "";
                // GDAL gives a layer without a system a placeholder called "Undefined ...".
                boolean defined = definition.contains("[") && !definition.matches("(?is)\\w+\\[\"undefined.*");
                layers.put(
                        rows.getString(1),
                        new Layer(rows.getString(2), String.valueOf(rows.getString(3)), defined ? definition : code));
            }
        }
        return layers;
    }

    private static List<String> ofType(Map<String, Layer> layers, String pattern) {
        return List.copyOf(Maps.filterValues(layers, layer -> layer.type.matches("(?i)" + pattern))
                .keySet());
    }

    private static Features features(ResultSet rows, String shapeColumn, Reading reading) throws SQLException {
        Features features = new Features("feature", reading);
        AttributeTable table = features.table();
        int shapeAt = rows.findColumn(shapeColumn);
        List<String> names = new ArrayList<>();
        List<String> types = new ArrayList<>();
        for (int at = 1; at <= rows.getMetaData().getColumnCount(); at++) {
            names.add(rows.getMetaData().getColumnName(at));
            types.add(rows.getMetaData().getColumnTypeName(at));
        }
        int[] columns = table.addColumns(names, List.of(shapeAt - 1), reading);
        while (rows.next()) {
            int row = table.beginRow();
            for (int at = 0; at < columns.length; at++) {
                if (columns[at] >= 0) {
                    addCell(table, columns[at], rows.getObject(at + 1), types.get(at));
                }
            }
            try {
                addShape(rows.getBytes(shapeAt), features.lines());
            } catch (IllegalArgumentException e) {
                throw reading.errorAt(table.place(row), e);
            }
            features.endFeature();
        }
        return features;
    }

    private static void addCell(AttributeTable table, int column, @Nullable Object value, String type) {
        if (value instanceof Double real) {
            // The shortest digits, whichever JDK this is.
            table.addNumber(column, NumberOutput.toString(real, true));
        } else if (value instanceof Number whole && type.equals("BOOLEAN")) {
            table.addBoolean(column, whole.longValue() != 0);
        } else if (value instanceof Number) {
            table.addNumber(column, value.toString());
        } else if (value instanceof String text) {
            table.addText(column, text);
        }
    }

    /** A shape is "GP", a version, flags, a system and perhaps an envelope, followed by WKB. */
    private static void addShape(byte @Nullable [] shape, Lines lines) {
        if (shape == null) {
            return;
        }
        int envelope = shape.length < 8 ? ENVELOPE_BYTES.length : (shape[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length || shape.length < 8 + ENVELOPE_BYTES[envelope]) {
            throw new IllegalArgumentException("the geometry is damaged; export the layer again");
        }
        Wkb.read(Arrays.copyOfRange(shape, 8 + ENVELOPE_BYTES[envelope], shape.length), lines);
    }
}
