package org.graphcake.io.internal.format.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graphcake.model.Limits;
import org.jspecify.annotations.Nullable;

/** What a file says beside the graph: the names of vertices, and the streets that are not divided. */
public final class Landmarks {
    /** The file of {@code --nodes}, with its features. */
    public @Nullable Reading nodeFile;

    private final Map<String, Set<String>> idsByName = new HashMap<>();
    private final Map<String, List<Integer>> removedRowsById = new HashMap<>();
    private final Map<String, Set<String>> crossStreetsById = new HashMap<>();
    private final List<double[]> removedLines = new ArrayList<>();

    /** Records the course of a street that is not divided, for a map's background. */
    public void addRemovedLine(double[] line) {
        if (line.length > 2) {
            removedLines.add(line);
        }
    }

    List<double[]> removedLines() {
        return removedLines;
    }

    public void addName(String vertexId, String name) {
        idsByName.computeIfAbsent(name, key -> new TreeSet<>()).add(vertexId);
    }

    /** Returns the ids of the vertices with this name. */
    public List<String> named(String name) {
        return List.copyOf(idsByName.getOrDefault(name, Set.of()));
    }

    public void addRemovedRow(String vertexId, int row) {
        removedRowsById.computeIfAbsent(vertexId, key -> new ArrayList<>(2)).add(row);
    }

    List<Integer> removedRowsAt(String vertexId) {
        return removedRowsById.getOrDefault(vertexId, List.of());
    }

    /** Records a street that the file names at a vertex, though it may list no edge of it. */
    public void addCrossStreet(String vertexId, String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "the name has more than " + Limits.NAME_LENGTH + " characters; shorten it");
        }
        crossStreetsById.computeIfAbsent(vertexId, key -> new TreeSet<>()).add(name);
    }

    Set<String> crossStreetsAt(String vertexId) {
        return crossStreetsById.getOrDefault(vertexId, Set.of());
    }

    boolean hasStreets() {
        return !removedRowsById.isEmpty() || !crossStreetsById.isEmpty();
    }
}
