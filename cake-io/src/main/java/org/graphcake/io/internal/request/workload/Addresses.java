package org.graphcake.io.internal.request.workload;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.topology.CoordinateColumns;

/** What the columns of a file of points say about each point: the street that it is on, and what to call it. */
final class Addresses {
    private static final List<String> STREET_KEYS = keys(
            "addrstreet street streetname fullstreetname stname roadname road thoroughfare strasse stra\u00dfe straat rue calle");
    private static final List<String> NUMBER_KEYS = keys(
            "addrhousenumber housenumber houseno streetnumber stnum addnumber number no hausnummer huisnummer numero");
    private static final List<String> ADDRESS_KEYS =
            keys("address fulladdress fulladdr addrfull streetaddress adresse");
    private static final List<String> NAME_KEYS = keys("name label ref id");

    /** Each word that address lists shorten, with its short form. */
    private static final Map<String, String> SHORT = Splitter.on(' ')
            .withKeyValueSeparator('=')
            .split("street=st saint=st strasse=st str=st road=rd avenue=ave av=ave drive=dr lane=ln place=pl court=ct"
                    + " terrace=ter boulevard=blvd square=sq circle=cir crescent=cres close=cl parkway=pkwy highway=hwy"
                    + " mount=mt north=n south=s east=e west=w");

    private static final Pattern MARKS = Pattern.compile("[\\p{M}'\u2019]");
    private static final Pattern GERMAN_STREET = Pattern.compile("(?<=\\p{L})(strasse|str)\\b");
    private static final Splitter WORDS = Splitter.onPattern("[^\\p{L}\\p{N}]+").omitEmptyStrings();
    private static final Pattern HOUSE_NUMBER = Pattern.compile("^\\d\\S*\\s+|\\s+\\d\\S*$");

    final AttributeTable table;
    private final int street;
    private final int number;
    private final int address;
    private final int name;

    Addresses(AttributeTable table) {
        this.table = table;
        Columns columns = table.columns();
        street = columns.findFirst(STREET_KEYS);
        number = columns.findFirst(NUMBER_KEYS);
        address = columns.findFirst(ADDRESS_KEYS);
        int named = columns.findFirst(NAME_KEYS);
        name = named >= 0 ? named : firstIfItTellsRowsApart();
    }

    private static List<String> keys(String keys) {
        return Splitter.on(' ').splitToList(keys);
    }

    private int firstIfItTellsRowsApart() {
        List<String> first = table.columns().names().stream().limit(1).toList();
        if (first.isEmpty() || CoordinateColumns.isAxis(first.get(0))) {
            return -1;
        }
        int column = table.columns().find(first.get(0));
        return 2 * Set.copyOf(table.texts(column)).size() > table.rowCount() ? column : -1;
    }

    /** Returns the cell that names the row's street, perhaps with a house number and a town; it may be empty. */
    String street(int row) {
        return cell(row, street).isEmpty() ? cell(row, address) : cell(row, street);
    }

    /** Returns the row's address, or else its name or id; it may be empty. */
    String label(int row) {
        if (!cell(row, number).isEmpty()) {
            return (cell(row, number) + " " + cell(row, street)).strip();
        }
        return cell(row, address).isEmpty() ? cell(row, name) : cell(row, address);
    }

    /** Returns the row's cells, without its coordinates and what its label and street show. */
    Map<String, Object> details(int row) {
        Map<String, Object> cells = table.attributes(row);
        cells.entrySet().removeIf(cell -> {
            int column = table.columns().find(cell.getKey());
            return column == street
                    || column == number
                    || cell(row, column).equals(label(row))
                    || CoordinateColumns.isAxis(cell.getKey())
                    || cell.getKey().startsWith("addr:");
        });
        return cells;
    }

    private String cell(int row, int column) {
        return column < 0 ? "" : table.text(row, column).strip();
    }

    /** Returns the keys of the streets that a point's cell may mean: all of it, or what is left without the number and town. */
    static List<String> keysOfAddress(String cell) {
        List<String> keys = new ArrayList<>(List.of(key(cell)));
        String beforeTown = cell.replaceFirst(",.*", "");
        keys.add(key(HOUSE_NUMBER.matcher(beforeTown).replaceFirst("")));
        keys.removeIf(String::isEmpty);
        return keys;
    }

    /** Returns the keys of an edge's name. Merged ways have several names. */
    static List<String> keysOfStreet(String name) {
        return Splitter.on(" / ").splitToStream(name).map(Addresses::key).toList();
    }

    /** Drops letter case, accents and punctuation, and shortens words, so that "N. Alder St" is "North Alder Street". */
    private static String key(String name) {
        String plain = MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("\u00df", "ss");
        return WORDS.splitToStream(GERMAN_STREET.matcher(plain).replaceAll(" st"))
                .map(word -> SHORT.getOrDefault(word, word))
                .collect(Collectors.joining());
    }
}
