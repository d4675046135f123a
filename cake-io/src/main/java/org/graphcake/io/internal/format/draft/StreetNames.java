package org.graphcake.io.internal.format.draft;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.text.Wording;

/** Finds the columns that hold street names, and reads a row's name from them. */
public final class StreetNames {
    /** The usual names of such a column, best first. */
    public static final List<String> KEYS =
            List.of(("name street fullname fullstreetname streetname stname roadname rdname road"
                            + " trailname trail osmname onstreet namesprimary tagsname nameprimary namedefault nameen label strasse stra\u00dfe nom nombre nome naam ref on")
                    .split(" "));

    /** The columns in which address files keep the N and the ST of N 2ND ST. */
    private static final List<String> PART_KEYS = List.of(
            "predir stpredir prefixdir sttype streettype suftype stpostyp fetype sufdir postdir stposdir".split(" "));

    private static final int SAMPLED_ROWS = 500;

    private StreetNames() {}

    /** Returns the columns, best first. */
    static List<Integer> columns(AttributeTable table, Reading reading) {
        if (reading.options().nameColumn().isPresent()) {
            return List.of(reading.column(
                    table, InputOptions.NAME, reading.options().nameColumn().get()));
        }
        List<Integer> found = new ArrayList<>();
        List<String> keys = Columns.keys(table.columns().names());
        for (String key : KEYS) {
            if (keys.contains(key)) {
                found.add(table.columns().findFirst(List.of(key)));
            }
        }
        if (!found.isEmpty()) {
            preferFullNames(found, table, keys, reading);
        }
        return found;
    }

    /** Where one column has OAK and another OAK AVE and OAK PL, only the second tells the streets apart. */
    private static void preferFullNames(List<Integer> found, AttributeTable table, List<String> keys, Reading reading) {
        Columns columns = table.columns();
        String first = Wording.quoted(columns.name(found.get(0)));
        for (int at = 0; at < keys.size(); at++) {
            String name = columns.names().get(at);
            if ((KEYS.contains(keys.get(at))
                            || keys.get(at).contains("name")
                            || keys.get(at).contains("full"))
                    && extend(table, found.get(0), columns.find(name))) {
                reading.note(
                        "the street names are those in " + Wording.quoted(name) + ", which are fuller than those in "
                                + first + "; ",
                        InputOptions.NAME,
                        " chooses another column");
                found.add(0, columns.find(name));
                return;
            }
        }
        int part = columns.findFirst(PART_KEYS);
        if (part >= 0
                && IntStream.range(0, Math.min(table.rowCount(), SAMPLED_ROWS))
                        .anyMatch(row -> !holds(table, row, found.get(0), part))) {
            reading.note(
                    "the street names in " + first + " lack what stands in " + Wording.quoted(columns.name(part))
                            + ", so OAK AVE and OAK PL would be one street; if that matters, add a column of full names, and give ",
                    InputOptions.NAME);
        }
    }

    /** Returns whether the second column holds the first's names with words added, and no numbers. */
    private static boolean extend(AttributeTable table, int column, int fuller) {
        boolean longer = false;
        for (int row = 0; column != fuller && row < Math.min(table.rowCount(), SAMPLED_ROWS); row++) {
            String name = table.text(row, column);
            String full = table.text(row, fuller);
            CharMatcher digits = CharMatcher.inRange('0', '9');
            if (!name.isEmpty()
                    && (!holds(table, row, fuller, column) || digits.countIn(full) > digits.countIn(name))) {
                return false;
            }
            longer |= !name.isEmpty() && full.length() > name.length();
        }
        return longer;
    }

    private static boolean holds(AttributeTable table, int row, int column, int part) {
        return Wording.key(table.text(row, column)).contains(Wording.key(table.text(row, part)));
    }

    /** Returns the first name in these columns. A bare number counts only if there is nothing else. */
    static Optional<String> ofRow(AttributeTable table, int row, List<Integer> columns) {
        String number = "";
        for (int column : columns) {
            String name = Wording.composed(table.text(row, column).strip());
            if (!CharMatcher.inRange('0', '9').matchesAllOf(name)) {
                // OSMnx writes the names of merged ways as a Python list.
                boolean isList = name.startsWith("[") && name.matches("\\[['\"].*['\"]]");
                return Optional.of(
                        isList ? name.substring(2, name.length() - 2).replaceAll("['\"], ?['\"]", " / ") : name);
            }
            number = number.isEmpty() ? name : number;
        }
        return number.isEmpty() ? Optional.empty() : Optional.of(number);
    }
}
