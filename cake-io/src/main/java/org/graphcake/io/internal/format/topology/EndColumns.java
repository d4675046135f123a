package org.graphcake.io.internal.format.topology;

import java.util.List;
import java.util.Optional;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** The places in a header of the columns that name an edge's ends; -1 for one that is not there. */
public record EndColumns(int from, int to) {
    /** The usual names of the column of edges' own ids. */
    public static final List<String> ID_KEYS = List.of("id", "edgeid", "linkid", "edge");

    static final Message OPTIONS = Message.of(InputOptions.FROM, " and ", InputOptions.TO);

    /** Each start is followed by its end. They may stand before or after a noun, as in "from_node" or "bus0". */
    static final List<String> SIDES = List.of(("from to source target start end u v src dst src dest source destination"
                    + " origin destination origin dest orig dest beg end 0 1 1 2 a b f t tail head begin end von nach init term")
            .split(" "));

    private static final List<String> NOUNS =
            List.of(",node,nodeid,id,nodename,vertex,vertexid,junction,junctionid,bus,station,stop,stopid".split(","));

    private static final List<String> STREET_NOUNS = List.of("street", "crossstreet", "cross", "st", "road");

    public static EndColumns find(List<String> header, ReadOptions options) {
        EndColumns usual = usual(Columns.keys(header), NOUNS);
        return new EndColumns(given(header, options.from(), usual.from), given(header, options.to(), usual.to));
    }

    /** Falls back on columns such as from_street, which only a table without lines has to go by. */
    public static EndColumns findOrCrossStreets(List<String> header, ReadOptions options) {
        EndColumns ends = find(header, options);
        boolean named = options.from().isPresent() || options.to().isPresent();
        return named || ends.exist() ? ends : usual(Columns.keys(header), STREET_NOUNS);
    }

    public boolean areCrossStreets(List<String> header) {
        EndColumns streets = usual(Columns.keys(header), STREET_NOUNS);
        return streets.from == from && streets.to == to;
    }

    private static int given(List<String> header, Optional<String> name, int usual) {
        return name.isPresent() ? Columns.indexIn(header, name.get()) : usual;
    }

    /** Notes another pair of columns that could have been the ends. */
    public void noteRival(List<String> header, Reading reading) {
        List<String> others = Columns.keys(header);
        others.set(from, "");
        others.set(to, "");
        EndColumns rival = usual(others, NOUNS);
        if (rival.exist()
                && reading.options().from().isEmpty()
                && !header.get(rival.from).equalsIgnoreCase(header.get(from))) {
            reading.note(
                    "the ends are in the columns " + Wording.listed(List.of(header.get(from), header.get(to)))
                            + "; to go by the other pair, give ",
                    InputOptions.FROM.as(header.get(rival.from)),
                    " and ",
                    InputOptions.TO.as(header.get(rival.to)));
        }
    }

    private static EndColumns usual(List<String> keys, List<String> nouns) {
        for (String noun : nouns) {
            for (int at = 0; at < SIDES.size(); at += 2) {
                String start = SIDES.get(at);
                String end = SIDES.get(at + 1);
                EndColumns found = new EndColumns(keys.indexOf(start + noun), keys.indexOf(end + noun));
                if (!found.exist()) {
                    found = new EndColumns(keys.indexOf(noun + start), keys.indexOf(noun + end));
                }
                // Alone, digits and most letters are data.
                if (found.exist() && (start.length() + noun.length() > 1 || start.equals("u"))) {
                    return found;
                }
            }
        }
        return new EndColumns(-1, -1);
    }

    public boolean exist() {
        return from >= 0 && to >= 0 && from != to;
    }

    /** Returns these, or throws an IllegalArgumentException that says what is missing. */
    public EndColumns required(List<String> header, ReadOptions options) {
        if (exist()) {
            return this;
        }
        Option<String> named = from < 0 && options.has(InputOptions.FROM) ? InputOptions.FROM : InputOptions.TO;
        if (options.has(named) && (to < 0 || named.equals(InputOptions.FROM))) {
            throw new ContentException(Columns.unknown(named, options.get(named).orElseThrow(), header));
        }
        Message choice = Message.of(OPTIONS, ", choosing from " + Wording.listed(header));
        if (CoordinateColumns.ofPoint(header, false).exist()) {
            throw new ContentException(
                    "this looks like a list of nodes; give the list of edges as the input and this file with ",
                    InputOptions.NODES,
                    ", or name an edge's ends with ",
                    choice);
        }
        throw new ContentException(
                "no two columns are known to hold an edge's ends; name them with ",
                choice,
                ", or add a header row such as from,to,length");
    }

    public static String emptyCell(String column) {
        return "the cell in column " + Wording.quoted(column)
                + " is empty; fill it, or delete the row if it is no edge";
    }
}
