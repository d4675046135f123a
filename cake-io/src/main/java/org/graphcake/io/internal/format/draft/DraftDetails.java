package org.graphcake.io.internal.format.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.InputOptions;
import org.graphcake.model.Graph;
import org.graphcake.model.Limits;

/** Shows a finished draft to the library's users. */
public final class DraftDetails implements EdgeDetails {
    /** The usual names of a column of street names, best first. */
    public static final List<String> NAME_KEYS =
            List.of(("name street fullname fullstreetname streetname stname roadname rdname road"
                            + " trailname trail osmname onstreet namesprimary tagsname nameprimary namedefault nameen label strasse stra\u00dfe nom nombre nome naam ref on")
                    .split(" "));

    private final NetworkDraft draft;
    private final List<Integer> nameColumns;
    private final Landmarks landmarks;

    /** Each edge takes its name from the first of these columns that gives it one. */
    public DraftDetails(NetworkDraft draft, List<Integer> nameColumns, Landmarks landmarks) {
        this.landmarks = landmarks;
        this.draft = draft;
        this.nameColumns = nameColumns;
    }

    /** Returns the columns that hold street names, best first. */
    public static List<Integer> nameColumns(Source source, Reading reading) {
        AttributeTable table = source.draft().table();
        List<Integer> columns = findNameColumns(source, reading);
        for (int row = 0; table.longestCell() > Limits.NAME_LENGTH && row < table.rowCount(); row++) {
            for (int column : columns) {
                if (table.text(row, column).length() > Limits.NAME_LENGTH) {
                    throw reading.file()
                            .error(
                                    table.place(row),
                                    "the name has more than " + Limits.NAME_LENGTH + " characters; shorten it");
                }
            }
        }
        return columns;
    }

    private static List<Integer> findNameColumns(Source source, Reading reading) {
        AttributeTable table = source.draft().table();
        if (reading.options().nameColumn().isPresent()) {
            return List.of(reading.column(
                    table, InputOptions.NAME, reading.options().nameColumn().get()));
        }
        if (source.has(Source.Trait.INSTANCE)) {
            return List.of(Columns.NAME);
        }
        List<Integer> found = new ArrayList<>();
        List<String> keys = Columns.keys(table.columns().names());
        for (String key : NAME_KEYS) {
            if (keys.contains(key)) {
                found.add(table.columns().findFirst(List.of(key)));
            }
        }
        return found;
    }

    @Override
    public Graph graph() {
        return draft.graph();
    }

    @Override
    public double[] line(int edge) {
        return draft.lines().copy(Objects.checkIndex(edge, draft.edgeCount()));
    }

    @Override
    public Optional<String> name(int edge) {
        return hasRow(edge) ? nameOfRow(draft.row(edge)) : Optional.empty();
    }

    @Override
    public List<String> otherStreetsAt(int vertex) {
        if (!landmarks.hasStreets()) {
            return List.of();
        }
        String id = draft.graph().vertexId(vertex);
        Set<String> names = new TreeSet<>(landmarks.crossStreetsAt(id));
        for (int row : landmarks.removedRowsAt(id)) {
            names.add(nameOfRow(row).orElse(""));
        }
        return List.copyOf(names);
    }

    @Override
    public List<double[]> otherLines() {
        return landmarks.removedLines().stream().map(double[]::clone).toList();
    }

    private Optional<String> nameOfRow(int row) {
        String number = "";
        for (int column : nameColumns) {
            String name = draft.table().text(row, column).strip();
            if (isNumber(name)) {
                number = number.isEmpty() ? name : number;
            } else {
                // OSMnx writes the names of merged ways as a Python list.
                return Optional.of(
                        name.startsWith("[") && name.matches("\\[['\"].*['\"]]")
                                ? name.substring(2, name.length() - 2).replaceAll("['\"], ['\"]", " / ")
                                : name);
            }
        }
        return number.isEmpty() ? Optional.empty() : Optional.of(number);
    }

    @Override
    public Map<String, Object> attributes(int edge) {
        return hasRow(edge) ? draft.table().attributes(draft.row(edge)) : Map.of();
    }

    @Override
    public boolean isLink(int edge) {
        return !text(edge, Columns.LINK).isEmpty();
    }

    private String text(int edge, int column) {
        return hasRow(edge) ? draft.table().text(draft.row(edge), column) : "";
    }

    private boolean hasRow(int edge) {
        return draft.row(Objects.checkIndex(edge, draft.edgeCount()))
                < draft.table().rowCount();
    }

    private static boolean isNumber(String name) {
        int at = 0;
        while (at < name.length() && Character.isDigit(name.charAt(at))) {
            at++;
        }
        return at == name.length();
    }
}
