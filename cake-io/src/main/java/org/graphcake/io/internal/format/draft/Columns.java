package org.graphcake.io.internal.format.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Limits;
import org.graphcake.model.Message;

/** The names of a table's columns. The first two are no attributes, and have no name that a file could use. */
public final class Columns {
    /** Holds a street name that the file gave as such. */
    public static final int NAME = 0;

    /** Filled for the worthless links between islands. */
    public static final int LINK = 1;

    private static final int FIRST_NAMED = 2;
    private static final int MOST = 16_384;

    private final List<String> names = new ArrayList<>(List.of("", ""));
    private final Map<String, Integer> byName = new HashMap<>();
    private final BitSet hidden = new BitSet();

    Columns() {
        hidden.set(0, FIRST_NAMED);
    }

    /** Returns the column with exactly this name, adding it if it is new. */
    public int add(String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "a column's name has more than " + Limits.NAME_LENGTH + " characters; shorten it");
        }
        Integer known = byName.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        if (names.size() - FIRST_NAMED == MOST) {
            throw new IllegalArgumentException("there are more than " + MOST + " columns; export the file with fewer");
        }
        names.add(name);
        return names.size() - 1;
    }

    public int count() {
        return names.size();
    }

    public String name(int column) {
        return names.get(column);
    }

    public List<String> names() {
        return names.subList(FIRST_NAMED, names.size());
    }

    public boolean hasExactly(String name) {
        return byName.containsKey(name);
    }

    /** Returns the column with this name, whatever its case and punctuation, or -1. */
    public int find(String name) {
        int at = indexIn(names(), name);
        return at < 0 ? -1 : at + FIRST_NAMED;
    }

    /** Returns the first of these columns that there is, or -1. */
    public int findFirst(List<String> candidates) {
        int at = firstIn(names(), candidates);
        return at < 0 ? -1 : at + FIRST_NAMED;
    }

    /** Takes a column out of the attributes. */
    public void hide(int column) {
        hidden.set(column);
    }

    boolean isShown(int column) {
        return !hidden.get(column);
    }

    public boolean showsAny() {
        return hidden.nextClearBit(0) < names.size();
    }

    /** Returns the index of the name in a header, preferring the closest spelling, or -1. */
    public static int indexIn(List<String> header, String name) {
        int found = header.indexOf(name);
        for (int at = 0; found < 0 && at < header.size(); at++) {
            found = header.get(at).equalsIgnoreCase(name) ? at : -1;
        }
        String key = Wording.key(name);
        return found >= 0 || key.isEmpty() ? found : keys(header).indexOf(key);
    }

    /** Returns the index in a header of the first candidate that it holds, or -1. Candidates are keys. */
    public static int firstIn(List<String> header, List<String> candidates) {
        List<String> keys = keys(header);
        for (String candidate : candidates) {
            int at = keys.indexOf(candidate);
            if (at >= 0) {
                return at;
            }
        }
        return -1;
    }

    public static List<String> keys(List<String> header) {
        List<String> keys = new ArrayList<>();
        for (String name : header) {
            keys.add(Wording.key(name));
        }
        return keys;
    }

    /** Returns the complaint about a column that a flag names in vain. */
    public static Message unknown(Object option, String name, List<String> there) {
        return Message.of(
                option,
                " names the column " + Wording.quoted(name) + ", which is not there; "
                        + (there.isEmpty()
                                ? "the file has no columns to choose from"
                                : "choose from " + Wording.listed(there)));
    }
}
