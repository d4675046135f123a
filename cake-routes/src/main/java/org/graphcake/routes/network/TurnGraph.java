package org.graphcake.routes.network;

import static org.graphcake.routes.network.RoadNetwork.reverse;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphcake.algorithms.search.hypergraph.Incidence;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Roads;

/**
 * The legal ways to drive, as a graph whose paths are exactly the legal sequences of arcs. A state is an arc together
 * with as much of the way before it as a forbidden turn could still depend on. So most states are just their arc, and
 * have its number; a restriction by way of other edges adds one state for each of them.
 *
 * <p>Each depot or yard is one more state, which leads to every arc that leaves it. No way passes through such a state.
 */
public final class TurnGraph {
    /** What {@link #after} returns for an illegal turn. */
    public static final int ILLEGAL = -1;

    public final RoadNetwork network;
    public final int stateCount;

    /** The states that can follow each state. */
    public final Incidence next;

    public final Incidence previous;

    private final int arcCount;
    private final Set<List<Integer>> forbidden = new HashSet<>();
    private final BitSet beginsForbidden = new BitSet();
    private final List<List<Integer>> histories = new ArrayList<>();
    private final Map<List<Integer>, Integer> stateOfHistory = new HashMap<>();
    private final Map<Integer, Integer> stateOfStart = new HashMap<>();

    /** The arc of each state; for a start, the complement of its vertex. */
    private final int[] arcOf;

    public TurnGraph(RoadNetwork network) {
        this.network = network;
        arcCount = network.head.length;
        IntList arcs = new IntList();
        for (int arc = 0; arc < arcCount; arc++) {
            arcs.add(arc);
        }
        for (List<Roads.Passage> turn : network.roads.forbidden()) {
            addForbidden(turn, arcs);
        }
        for (int start : network.starts()) {
            if (start != RoadNetwork.ANYWHERE) {
                stateOfStart.put(start, arcs.size());
                arcs.add(~start);
            }
        }
        arcOf = arcs.toArray();
        stateCount = arcOf.length;
        Rows rows = new Rows();
        for (int state = 0; state < stateCount; state++) {
            if (isStart(state) || network.isOpen[arcOf[state]]) {
                addTurns(state, rows);
            }
            rows.endRow();
        }
        next = rows.build();
        previous = next.transpose(stateCount);
    }

    private void addForbidden(List<Roads.Passage> turn, IntList arcs) {
        List<Integer> sequence = turn.stream()
                .map(passage -> RoadNetwork.arc(passage.edge(), passage.forward()))
                .toList();
        forbidden.add(sequence);
        beginsForbidden.set(sequence.get(0));
        for (int length = 2; length < sequence.size(); length++) {
            if (stateOfHistory.putIfAbsent(sequence.subList(0, length), arcs.size()) == null) {
                histories.add(sequence.subList(0, length));
                arcs.add(sequence.get(length - 1));
            }
        }
    }

    private void addTurns(int state, Rows rows) {
        Incidence leaving = network.leaving;
        IntList legal = new IntList();
        for (int at = leaving.start[vertex(state)]; at < leaving.start[vertex(state) + 1]; at++) {
            int following = network.isOpen[leaving.items[at]] ? follow(state, leaving.items[at]) : ILLEGAL;
            if (following != ILLEGAL) {
                legal.add(following);
            }
        }
        boolean mustGoOn = network.roads.uTurns() == Roads.UTurns.NEVER && legal.size() > 1 && !isStart(state);
        for (int at = 0; at < legal.size(); at++) {
            if (!mustGoOn || arcOf[legal.get(at)] != reverse(arcOf[state])) {
                rows.add(legal.get(at));
            }
        }
    }

    /** Returns the state whose history is the longest end of the way so far that begins a forbidden turn. */
    private int follow(int state, int arc) {
        if (isStart(state) || (state < arcCount && !beginsForbidden.get(state))) {
            return arc;
        }
        List<Integer> way = ImmutableList.<Integer>builder()
                .addAll(state < arcCount ? List.of(state) : histories.get(state - arcCount))
                .add(arc)
                .build();
        int following = arc;
        for (int first = way.size() - 2; first >= 0; first--) {
            List<Integer> end = way.subList(first, way.size());
            if (forbidden.contains(end)) {
                return ILLEGAL;
            }
            following = stateOfHistory.getOrDefault(end, following);
        }
        return following;
    }

    /** Returns the state after driving the arc, or {@link #ILLEGAL}. */
    public int after(int state, int arc) {
        for (int at = next.start[state]; at < next.start[state + 1]; at++) {
            if (arcOf[next.items[at]] == arc) {
                return next.items[at];
            }
        }
        return ILLEGAL;
    }

    public int arc(int state) {
        return arcOf[state];
    }

    public boolean isStart(int state) {
        return arcOf[state] < 0;
    }

    /** Returns the state of an agent at her depot or yard, or {@link RoadNetwork#ANYWHERE} if she has none. */
    public int startOf(int agent) {
        return stateOfStart.getOrDefault(network.start(agent), RoadNetwork.ANYWHERE);
    }

    /** Returns the states of {@link RoadNetwork#starts}. */
    public int[] starts() {
        return Arrays.stream(network.starts())
                .map(start -> stateOfStart.getOrDefault(start, RoadNetwork.ANYWHERE))
                .toArray();
    }

    /** Returns the vertex where one stands in this state. */
    public int vertex(int state) {
        return isStart(state) ? ~arcOf[state] : network.head[arcOf[state]];
    }

    /** Returns whether the legal turn goes back along the same edge, although there is another way on. */
    public boolean isUTurnByChoice(int state, int following) {
        return arcOf[following] == reverse(arcOf[state]) && next.size(state) > 1;
    }

    /** Returns what the search holds against a legal turn. A U-turn adds 1 to its price, so that it can be counted. */
    int price(int state, int following) {
        return network.uTurnPrice > 0 && isUTurnByChoice(state, following) ? network.uTurnPrice + 1 : 0;
    }

    /** Returns the cost of travelling the state's arc. */
    int travel(int state) {
        return isStart(state) ? 0 : network.travel[RoadNetwork.edge(arcOf[state])];
    }

    /** Returns the states that lie on some closed route through this one, which may be a start. */
    BitSet onRoutesThrough(int state) {
        BitSet ends = new BitSet();
        for (int other = 0; other < stateCount; other++) {
            ends.set(other, isStart(state) ? vertex(other) == vertex(state) : other == state);
        }
        BitSet source = new BitSet();
        source.set(state);
        BitSet found = reached(source, next);
        BitSet returning = reached(ends, previous);
        returning.or(ends);
        found.and(returning);
        return found;
    }

    /** Returns the states one step or more from the sources. */
    private static BitSet reached(BitSet sources, Incidence steps) {
        BitSet found = new BitSet();
        IntList stack = new IntList();
        sources.stream().forEach(stack::add);
        while (stack.size() > 0) {
            int state = stack.removeLast();
            for (int at = steps.start[state]; at < steps.start[state + 1]; at++) {
                if (!found.get(steps.items[at])) {
                    found.set(steps.items[at]);
                    stack.add(steps.items[at]);
                }
            }
        }
        return found;
    }
}
