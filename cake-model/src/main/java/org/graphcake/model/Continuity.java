package org.graphcake.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Plan} that ties it to an earlier one: who held what, and what must not move. */
record Continuity(
        @Nullable Allocation previous, Map<String, Share> departed, Map<Integer, Share> locks, Set<Integer> fixed) {
    static final Continuity NONE = new Continuity(null, Map.of(), Map.of(), Set.of());

    Continuity withPrevious(Allocation newPrevious, Map<String, Share> newDeparted) {
        newDeparted.keySet().forEach(Agent::checkName);
        return new Continuity(newPrevious, Collections.unmodifiableMap(new LinkedHashMap<>(newDeparted)), locks, fixed);
    }

    Continuity withLock(int agent, Share share, boolean isFixed) {
        Map<Integer, Share> newLocks = new TreeMap<>(locks);
        Set<Integer> newFixed = new HashSet<>(fixed);
        newLocks.remove(agent);
        newFixed.remove(agent);
        if (!share.isEmpty()) {
            newLocks.put(agent, share);
        }
        if (isFixed) {
            newFixed.add(agent);
        }
        return new Continuity(previous, departed, newLocks, newFixed);
    }

    void checkFits(Graph graph, int agentCount, boolean wholeEdges) {
        for (int agent : locks.keySet()) {
            checkNumber("a lock is for agent", agent, "agents", agentCount);
        }
        checkDisjoint("the locks", locks.values(), graph);
        for (Share locked : locks.values()) {
            if (wholeEdges && !locked.segments().isEmpty()) {
                throw new IllegalArgumentException("a lock holds part of edge '"
                        + graph.edgeId(locked.segments().get(0).edge())
                        + "', but the plan asks for whole edges; lock all of it, or none");
            }
        }
        if (previous != null) {
            List<Share> shares = new ArrayList<>(departed.values());
            Set<Integer> holders = new HashSet<>();
            for (Allocation.Entry entry : previous.entries()) {
                checkNumber("a previous share is for agent", entry.agent(), "agents", agentCount);
                checkArgument(
                        holders.add(entry.agent()),
                        "agent %s has two previous shares; join them into one",
                        entry.agent());
                shares.add(entry.share());
            }
            checkDisjoint("the previous shares", shares, graph);
        }
    }

    static void checkNumber(String claim, int number, String things, int count) {
        if (number < 0 || number >= count) {
            throw new IllegalArgumentException(
                    claim + " " + number + ", but " + things + " are numbered from 0 to " + (count - 1));
        }
    }

    private static void checkDisjoint(String what, Collection<Share> shares, Graph graph) {
        BitSet whole = new BitSet();
        List<Segment> parts = new ArrayList<>();
        for (Share share : shares) {
            for (int at = 0; at < share.edgeCount(); at++) {
                checkFree(what, graph, share.edge(at), whole.get(share.edge(at)));
                whole.set(share.edge(at));
            }
            parts.addAll(share.segments());
        }
        parts.sort(Segment.ORDER);
        for (int at = 0; at < parts.size(); at++) {
            Segment part = parts.get(at);
            boolean overlapsLast = at > 0
                    && parts.get(at - 1).edge() == part.edge()
                    && parts.get(at - 1).to().compareTo(part.from()) > 0;
            checkFree(what, graph, part.edge(), overlapsLast || whole.get(part.edge()));
        }
    }

    private static void checkFree(String what, Graph graph, int edge, boolean taken) {
        if (edge >= graph.edgeCount()) {
            throw new IllegalArgumentException(
                    what + " hold edge " + edge + ", but edges are numbered from 0 to " + (graph.edgeCount() - 1));
        }
        if (taken) {
            throw new IllegalArgumentException(
                    what + " overlap on edge '" + graph.edgeId(edge) + "'; give each stretch to one agent");
        }
    }
}
