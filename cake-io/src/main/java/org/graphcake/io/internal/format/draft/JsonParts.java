package org.graphcake.io.internal.format.draft;

import java.io.IOException;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;

/** What the JSON formats write alike. */
public final class JsonParts {

    /** An object whose keys are data would otherwise use up the columns that a table may have. */
    private static final int NESTED_COLUMNS = 2000;

    private JsonParts() {}

    /** Adds an object's members to the table's last row. Nested ones get names such as names.primary; lists stay JSON. */
    public static void readAttributes(JsonInput json, AttributeTable table) throws IOException {
        readAttributes(json, table, "");
    }

    private static void readAttributes(JsonInput json, AttributeTable table, String prefix) throws IOException {
        json.expectObject();
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            String name = prefix.isEmpty() ? member : prefix + member;
            if (json.isObject()) {
                readAttributes(json, table, name + ".");
            } else if (prefix.isEmpty()
                    || table.columns().count() < NESTED_COLUMNS
                    || table.columns().hasExactly(name)) {
                readCell(json, table, table.columns().add(name));
            } else {
                json.skip();
            }
        }
    }

    public static void readCell(JsonInput json, AttributeTable table, int column) throws IOException {
        switch (json.token()) {
            case VALUE_NULL -> {}
            case VALUE_STRING -> table.addText(column, json.text());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> table.addNumber(column, json.text());
            case VALUE_TRUE, VALUE_FALSE -> table.addBoolean(column, json.bool());
            default -> table.addText(column, json.raw());
        }
    }

    /** Reads the rest of a position, standing on its first number. A height or measure is dropped. */
    public static void readPosition(JsonInput json, Lines lines) throws IOException {
        double x = json.real();
        if (!json.nextElement()) {
            throw json.error("a position has one number; write [x, y]");
        }
        lines.addPoint(x, json.real());
        while (json.nextElement()) {
            json.skip();
        }
    }

    /** Adds each list of positions as a line, whatever the geometry's type will turn out to be. */
    public static void readCoordinates(JsonInput json, Lines lines) throws IOException {
        if (readList(json, lines)) {
            lines.endLine();
        }
    }

    /** Returns whether the list was one position. */
    private static boolean readList(JsonInput json, Lines lines) throws IOException {
        json.expectArray();
        boolean positions = false;
        while (json.nextElement()) {
            if (!json.isArray() && !positions) {
                readPosition(json, lines);
                return true;
            }
            positions |= readList(json, lines);
        }
        if (positions) {
            lines.endLine();
        }
        return false;
    }

    /** Tells the lines from the first on whether a geometry of this type made them points or rings. */
    public static void markByType(String type, Lines lines, int first) {
        if (type.endsWith("Point")) {
            lines.markPoints(first);
        } else if (type.endsWith("Polygon")) {
            lines.markRings(first);
        }
    }

    /** Gives a feature a row if its properties began none, and adds its id, if it has one. */
    public static void finishRow(AttributeTable table, boolean begun, String id) {
        int row = begun ? table.rowCount() - 1 : table.beginRow(table.rowCount() + 1L);
        if (!id.isEmpty()) {
            int column = table.columns().add("feature_id");
            if (table.text(row, column).isEmpty()) {
                table.addText(column, id);
            }
        }
    }

    /** Reads the member that GeoJSON had before 2016, and that GIS programs still write for other systems. */
    public static String readCrs(JsonInput json) throws IOException {
        if (!json.isObject()) {
            return json.text();
        }
        String crs = "";
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (member) {
                case "properties", "name", "code", "href" -> crs = readCrs(json);
                default -> json.skip();
            }
        }
        return crs;
    }

    /** Reads the object that the input stands on. */
    public interface Page {
        void read(JsonInput json) throws IOException;
    }

    /** Hands over the file's object, or each of several that a script has saved in a list or one after another. */
    public static void readPages(TextFile text, Page page) {
        JsonInput.read(text, json -> {
            do {
                readPages(json, page);
            } while (json.nextDocument());
            return json;
        });
    }

    public static void readPages(JsonInput json, Page page) throws IOException {
        if (json.isArray()) {
            while (json.nextElement()) {
                readPages(json, page);
            }
        } else if (!json.isNull()) {
            json.expectObject();
            page.read(json);
        }
    }
}
