package org.graphcake.io.internal.format.gis;

import java.util.function.Consumer;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.TextFile;

/** What the JSON formats write alike. */
public final class JsonParts {
    /** An object whose keys are data would otherwise use up the columns that a table may have. */
    private static final int NESTED_COLUMNS = 2000;

    private JsonParts() {}

    /** Adds an object's members to the table's last row. Nested ones get names such as names.primary; lists stay JSON. */
    public static void readAttributes(JsonInput json, AttributeTable table) {
        readAttributes(json, table, "");
    }

    private static void readAttributes(JsonInput json, AttributeTable table, String prefix) {
        for (String member : json.keys()) {
            String name = prefix.isEmpty() ? member : prefix + member;
            if (json.isObject()) {
                readAttributes(json, table, name + ".");
            } else if (prefix.isEmpty()
                    || table.columns().count() < NESTED_COLUMNS
                    || table.columns().hasExactly(name)) {
                int column = table.columns().add(name);
                switch (json.token()) {
                    case VALUE_NULL -> {}
                    case VALUE_STRING -> table.addText(column, json.text());
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> table.addNumber(column, json.text());
                    case VALUE_TRUE, VALUE_FALSE -> table.addBoolean(column, json.bool());
                    default -> table.addText(column, json.raw());
                }
            }
        }
    }

    /** Adds each list of positions as a line, whatever the geometry's type will turn out to be. */
    public static void readCoordinates(JsonInput json, Lines lines) {
        if (readList(json, lines)) {
            lines.endLine();
        }
    }

    /** Returns whether the list was one position. Its height or measure is dropped. */
    private static boolean readList(JsonInput json, Lines lines) {
        json.expectArray();
        boolean positions = false;
        while (json.nextElement()) {
            if (!json.isArray() && !positions) {
                double x = json.real();
                if (!json.nextElement()) {
                    throw json.error("a position has one number; write [x, y]");
                }
                lines.addPoint(x, json.real());
                while (json.nextElement()) {
                    json.skip();
                }
                return true;
            }
            positions |= readList(json, lines);
        }
        if (positions) {
            lines.endLine();
        }
        return false;
    }

    /** Hands over the file's object, or each of several that a script has saved in a list or one after another. */
    public static void readPages(TextFile text, Consumer<JsonInput> page) {
        JsonInput.read(text, json -> {
            do {
                readPages(json, page);
            } while (json.nextDocument());
            return json;
        });
    }

    public static void readPages(JsonInput json, Consumer<JsonInput> page) {
        if (json.isArray()) {
            json.forEach(element -> readPages(element, page));
        } else if (!json.isNull()) {
            page.accept(json);
        }
    }
}
