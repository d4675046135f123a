package org.graphcake.io.internal.format.draft;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.model.Limits;
import org.jspecify.annotations.Nullable;

/** What a file says beside the graph: the names and places of vertices, and the streets that are not divided. */
public final class Landmarks {
    /** Stands as the cross street where a download cuts a street off. */
    public static final String MAP_EDGE = "edge of the map";

    public @Nullable NodeFile nodeFile;

    /** The ids of the vertices that have each name. */
    public final SetMultimap<String, String> idsByName = HashMultimap.create();

    /** By a vertex's id, the rows of the streets that meet there and are not divided. */
    public final ListMultimap<String, Integer> removedRows = ArrayListMultimap.create();

    final SetMultimap<String, String> crossStreets = HashMultimap.create();
    final List<double[]> removedLines = new ArrayList<>();

    /** The file of {@code --nodes}, and the points in it. */
    public record NodeFile(Reading reading, Source points) {}

    /** Records the course of a street that is not divided, for a map's background. */
    public void addRemovedLine(double[] line) {
        if (line.length > 2) {
            removedLines.add(line);
        }
    }

    public List<String> named(String name) {
        return idsByName.get(name).stream().sorted().toList();
    }

    /** Records a street that the file names at a vertex, though it may list no edge of it. */
    public void addCrossStreet(String vertexId, String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            throw new ContentException("the name has more than " + Limits.NAME_LENGTH + " characters; shorten it");
        }
        crossStreets.put(vertexId, name);
    }
}
