package org.graphcake.algorithms.trading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.graphcake.algorithms.Problem;
import org.graphcake.query.Arithmetic;

/**
 * What each agent would trade her share for: its value and one step more. Of agents who are alike, the poorest calls
 * first at any knife, so only she bids.
 *
 * @param <N> the type of values
 */
public final class TradeTargets<N> {
    private final Problem problem;
    private final Arithmetic<N> math;
    private final N step;
    private final List<N> targets;
    private final Map<Integer, Queue<Integer>> poorestFirst = new LinkedHashMap<>();

    public TradeTargets(Problem problem, Arithmetic<N> math, N step) {
        this.problem = problem;
        this.math = math;
        this.step = step;
        this.targets = new ArrayList<>(Collections.nCopies(problem.agentCount(), step));
        Comparator<Integer> order = Comparator.comparing(targets::get, math).thenComparing(Comparator.naturalOrder());
        for (int agent = 0; agent < targets.size(); agent++) {
            poorestFirst
                    .computeIfAbsent(problem.firstAlike(agent), unused -> new PriorityQueue<>(order))
                    .add(agent);
        }
    }

    public N of(int agent) {
        return targets.get(agent);
    }

    public int[] bidders() {
        return poorestFirst.values().stream()
                .filter(group -> !group.isEmpty())
                .mapToInt(Queue::element)
                .toArray();
    }

    /** Notes that a bidder now holds a share of this value. */
    public void raise(int bidder, N value) {
        retire(bidder);
        targets.set(bidder, math.add(value, step));
        requireNonNull(poorestFirst.get(problem.firstAlike(bidder))).add(bidder);
    }

    /** Notes that a bidder will never trade again. */
    public void retire(int bidder) {
        requireNonNull(poorestFirst.get(problem.firstAlike(bidder))).remove();
    }
}
