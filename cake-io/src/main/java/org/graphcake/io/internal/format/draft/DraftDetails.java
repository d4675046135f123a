package org.graphcake.io.internal.format.draft;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.io.EdgeDetails;
import org.graphcake.model.Graph;
import org.graphcake.model.Limits;

/** Shows a finished draft to the library's users. Each edge takes its name from the first column that gives it one. */
public record DraftDetails(NetworkDraft draft, List<Integer> nameColumns, Landmarks landmarks) implements EdgeDetails {

    /** Returns the columns that hold street names, best first. */
    public static List<Integer> nameColumns(Source source, Reading reading) {
        AttributeTable table = source.draft().table();
        List<Integer> columns = source.has(Source.Trait.INSTANCE)
                        && reading.options().nameColumn().isEmpty()
                ? List.of(Columns.NAME)
                : StreetNames.columns(table, reading);
        for (int row = 0; table.longestCell() > Limits.NAME_LENGTH && row < table.rowCount(); row++) {
            for (int column : columns) {
                if (table.text(row, column).length() > Limits.NAME_LENGTH) {
                    throw reading.errorAt(
                            table.place(row),
                            "the name has more than " + Limits.NAME_LENGTH + " characters; shorten it");
                }
            }
        }
        return columns;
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
        return hasRow(edge) ? StreetNames.ofRow(draft.table(), draft.row(edge), nameColumns) : Optional.empty();
    }

    @Override
    public List<String> otherStreetsAt(int vertex) {
        if (landmarks.removedRows.isEmpty() && landmarks.crossStreets.isEmpty()) {
            return List.of();
        }
        String id = draft.graph().vertexId(vertex);
        Set<String> names = new TreeSet<>(landmarks.crossStreets.get(id));
        for (int row : landmarks.removedRows.get(id)) {
            names.add(StreetNames.ofRow(draft.table(), row, nameColumns).orElse(""));
        }
        return List.copyOf(names);
    }

    @Override
    public List<double[]> otherLines() {
        return landmarks.removedLines.stream().map(double[]::clone).toList();
    }

    @Override
    public Map<String, Object> attributes(int edge) {
        return hasRow(edge) ? draft.table().attributes(draft.row(edge)) : Map.of();
    }

    @Override
    public boolean isLink(int edge) {
        return hasRow(edge)
                && !draft.table().text(draft.row(edge), Columns.LINK).isEmpty();
    }

    private boolean hasRow(int edge) {
        return draft.row(Objects.checkIndex(edge, draft.edgeCount()))
                < draft.table().rowCount();
    }
}
