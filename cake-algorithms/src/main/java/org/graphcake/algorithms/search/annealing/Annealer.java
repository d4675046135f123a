package org.graphcake.algorithms.search.annealing;

import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.ConnectivityCheck;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.objective.Move;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.model.Interruption;

/**
 * The Metropolis steps of simulated annealing. A move hands a node at the border to a neighbouring share, together with
 * whatever that would cut off, so every share stays connected and not empty. The constraints may forbid it.
 */
public final class Annealer {
    /** A proposal costs about as much time as this many steps of a connectivity search. */
    private static final int STEPS_PER_PROPOSAL = 8;

    /** With several valuations a proposal looks at every agent, and so many of them take the time of a step. */
    private static final int AGENTS_PER_STEP = 8;

    /** So many looks at a share on a net take the time of a step. */
    private static final int LOOKS_PER_STEP = 4;

    /** Steps enough to find the way round a city block, or the end of a dead end. Longer ways are short on coarser levels. */
    private static final int LONGEST_SEARCH = 200;

    private final Partition partition;
    private final Level level;
    private final Constraints constraints;
    private final Term objective;
    private final ConnectivityCheck connectivity;
    private final SeededRandom random;
    private final Move move = new Move();

    /** Starts on a partition, which it changes in place. */
    public Annealer(Partition partition, Constraints constraints, Term objective, SeededRandom random) {
        this.partition = partition;
        this.level = partition.level;
        this.constraints = constraints;
        this.objective = objective;
        this.connectivity = new ConnectivityCheck(partition);
        this.random = random;
    }

    /** Works for about as long as so many proposals take. */
    public void run(long proposals, double temperature) {
        long steps = proposals * STEPS_PER_PROPOSAL;
        int overhead =
                STEPS_PER_PROPOSAL + (level.agents.valuationCount == 1 ? 0 : level.agents.size / AGENTS_PER_STEP);
        while (steps > 0 && partition.cutNetCount() > 0) {
            Interruption.check();
            steps -= overhead + propose(temperature * random.exponential());
        }
    }

    /** Tries one move, and makes it if it costs no more than the allowance. Returns the steps it searched. */
    private int propose(double allowance) {
        int net = partition.cutNet(random.below(partition.cutNetCount()));
        int node = level.pinsOf.items[level.pinsOf.start[net] + random.below(level.pinsOf.size(net))];
        int giver = partition.owner[node];
        int others = partition.shareCount(net) - 1;
        int taker = partition.shareAt(net, others == 1 ? 0 : random.below(others));
        if (taker == giver) {
            taker = partition.shareAt(net, others);
        }
        if (!constraints.allows(level, node, taker)) {
            return 0;
        }
        move.start(node, giver, taker);
        int steps = level.netsOf.size(node) * others / LOOKS_PER_STEP;
        if (objective.change(move) > allowance) {
            return steps;
        }
        boolean canLeave = connectivity.canLeave(node, LONGEST_SEARCH);
        steps += connectivity.steps();
        if (canLeave && constraints.allows(level, connectivity.cutOff(), taker)) {
            move.addAll(connectivity.cutOff());
            if (move.size() == 1 || objective.change(move) <= allowance) {
                make();
            }
        }
        return steps;
    }

    private void make() {
        objective.take(move);
        for (int at = 0; at < move.size(); at++) {
            partition.move(move.node(at), move.taker());
        }
    }
}
