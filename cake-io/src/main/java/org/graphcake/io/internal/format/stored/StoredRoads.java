package org.graphcake.io.internal.format.stored;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.model.Roads;
import org.jspecify.annotations.Nullable;

/** What a file says of routes outside its columns, by ids, since options may yet change the network. Its reader fills it. */
public final class StoredRoads {
    /** Whether the file is an instance that is divided by routes, and so has all the rules. */
    public boolean complete;
    /** The names of the valuations that are the costs. */
    public @Nullable String travel;

    public @Nullable String service;
    public boolean timed;
    public boolean bothWays;
    public boolean scattered;
    public Roads.UTurns uTurns = Roads.UTurns.AVOID;
    public @Nullable String yard;
    public final Set<String> unserved = new HashSet<>();
    public final Set<Way> closed = new HashSet<>();
    public final List<List<Way>> forbidden = new ArrayList<>();
    public final List<Restriction> restrictions = new ArrayList<>();

    /** An edge in one direction. */
    public record Way(String edge, boolean forward) {}

    /**
     * An OpenStreetMap turn restriction, with the ids of its members.
     *
     * @param kind such as {@code no_left_turn} or {@code only_straight_on}
     */
    public record Restriction(
            long id, String kind, List<String> from, List<String> viaNodes, List<String> viaWays, List<String> to) {}
}
