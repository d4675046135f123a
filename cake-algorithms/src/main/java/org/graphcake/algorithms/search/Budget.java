package org.graphcake.algorithms.search;

import org.graphcake.algorithms.search.coarsening.Coarsening;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;

/**
 * How much a search may do, worked out from the size of the problem and the effort asked for, and never from the clock.
 *
 * @param trials how many trials to run
 * @param retries how many more to run while envy remains
 * @param patience where trials end by balancing, so many in a row without gain end the search
 * @param sweeps how many moves a trial proposes on each level, for each net at the border
 * @param coarsestEffort how many times those moves the coarsest level gets, which settles where the shares lie
 * @param mostNets a longer border than this, as in a dense graph, gets no more moves
 * @param isLarge whether the network is so large that most moves are better spent on its coarse levels
 * @param settling once settling has taken so many steps, as it can with hundreds of agents, no further trial starts
 */
record Budget(
        int trials,
        int retries,
        int patience,
        double sweeps,
        double coarsestEffort,
        double mostNets,
        boolean isLarge,
        double settling) {
    /** All trials together, in proposed moves: about two seconds of one core. Retries may take twice that again. */
    private static final double WORK = 1.5e7;

    /** Some seconds of settling. */
    private static final double SETTLING = 2e8;

    /** Past so many trials, or so many sweeps in each, borders hardly get shorter. */
    private static final double MOST_TRIALS = 60;

    private static final double MOST_SWEEPS = 60;

    /** With fewer sweeps, a level passes its imbalance on to the next. */
    private static final double LEAST_SWEEPS = 30;

    /** Once the caller wants a result, a trial runs to its end with so few. */
    private static final double HURRIED_SWEEPS = 10;

    /** Many short trials find the shorter border, but envy yields to slow cooling. So a strict trial gets so many times the moves. */
    static final double STRICT_EFFORT = 4;

    /** Trials without gain may take so many moves, and be so many at most. */
    private static final double WORK_WITHOUT_GAIN = 2e6;

    private static final double MOST_PATIENCE = 16;

    /** Once a result is fair enough, so many trials without a better shape are allowed however costly they are. */
    static final int LEAST_PATIENCE_FOR_SHAPE = 3;

    /** Where the network forces envy, every trial is slow to settle, and the bridges leave few borders to choose from. */
    static final int MOST_PATIENCE_AT_FORCED_ENVY = 16;

    /** Long borders get fewer sweeps, so that a level takes about so many moves. */
    private static final double MOVES_PER_LEVEL = 25_000;

    /** The coarsest level gets so many times the moves of another, and no fewer times than the second number. */
    private static final double COARSEST_EFFORT = 8;

    private static final double LEAST_COARSEST_EFFORT = 3;

    /** The part of a share that a node is on the coarsest level, allowing for the last contraction to overshoot. */
    private static final double COARSEST_GRAIN = 1.25 / Coarsening.NODES_PER_SHARE;

    /** Coarsening and projecting one atom, in proposed moves. */
    private static final double COST_OF_ATOM = 4;

    /** Settling one share, and the longer connectivity searches of small shares, in proposed moves. */
    private static final double COST_OF_SHARE = 1500;

    /** With so many agents every trial leaves some stuck, and a retry gains less than settling does by mending them. */
    private static final int MANY_AGENTS = 3000;

    /** Adding up so many valuations of an atom takes the time of a move. */
    private static final double VALUATIONS_PER_MOVE = 8;

    /** With several valuations a move looks at every agent, and so many of them double its time. */
    private static final double AGENTS_PER_MOVE = 32;

    /** A problem with fewer edges times agents than this has few ways to go, and gets less. */
    private static final double SMALL = 150;

    /** The pins of a net on roads, and how many times longer than on roads a border may be and still get its sweeps. */
    private static final double USUAL_PINS = 3;

    private static final double LONGEST_BORDER = 3;

    /** Past so many nodes a level misses the cache and gains little, so it gets a falling part of its moves. */
    private static final double CACHED_NODES = 40_000;

    private static final double LEAST_PART = 0.25;

    /** On a large network that part falls sooner, and the small levels, where moves are cheap, get up to so many times theirs. */
    private static final double CACHED_NODES_IF_LARGE = 6000;

    private static final double MOST_PART_IF_LARGE = 2.5;

    /** Two trials cost hardly more time than one, until there is work for fewer than this: then they double the memory. */
    private static final double LEAST_FOR_TWO_TRIALS = 3.5;

    static Budget of(Level level, int edgeCount, double effort) {
        AgentTable agents = level.agents;
        double smallness = Math.min(1, (double) edgeCount * agents.size / SMALL);
        double border = level.typicalBorder();
        // The least sweeps are for balance, which needs no more of them on the coarsest level.
        double coarsestEffort =
                Math.max(LEAST_COARSEST_EFFORT, COARSEST_EFFORT * Math.min(1, MOVES_PER_LEVEL / border / LEAST_SWEEPS));
        double levels = 1 + coarsestEffort + StrictMath.log(Math.max(1, COARSEST_GRAIN / level.grain()));
        double costOfMove = agents.valuationCount == 1 ? 1 : 1 + agents.size / AGENTS_PER_MOVE;
        double sweeps = Math.max(
                LEAST_SWEEPS * Math.min(1, effort),
                Math.min(MOST_SWEEPS * Math.sqrt(smallness), MOVES_PER_LEVEL / border) * Math.sqrt(effort));
        double costOfAnnealing = sweeps * border * levels * costOfMove;
        double costOfTrial = level.freeCount * (COST_OF_ATOM + agents.valuationCount / VALUATIONS_PER_MOVE)
                + costOfAnnealing
                + COST_OF_SHARE * agents.size
                + 0.5 * agents.size * agents.size;
        double trials = Math.min(MOST_TRIALS * Math.sqrt(smallness * effort), WORK * effort / costOfTrial);
        int rounded = trials < LEAST_FOR_TWO_TRIALS ? 1 : 2 * (int) Math.round(trials / 2);
        double costOfRetry = costOfTrial + (STRICT_EFFORT - 1) * costOfAnnealing;
        double retries = Math.min(smallness * MOST_TRIALS * Math.sqrt(effort), 2 * WORK * effort / costOfRetry);
        boolean isSettledAlone = agents.size >= MANY_AGENTS && agents.valuationCount == 1 && !agents.plan.wholeEdges();
        return new Budget(
                rounded,
                isSettledAlone ? 0 : Math.max(2, (int) retries),
                (int) Math.max(
                        1, Math.min(MOST_PATIENCE * Math.sqrt(effort), WORK_WITHOUT_GAIN * effort / costOfTrial)),
                sweeps,
                coarsestEffort,
                LONGEST_BORDER * border,
                level.isLarge(),
                SETTLING * effort);
    }

    /** Returns how many moves to propose once the caller wants a result: enough to even the shares out roughly. */
    double movesInAHurry(Partition partition) {
        return moves(partition) * Math.min(1, HURRIED_SWEEPS / sweeps);
    }

    /** Returns how many moves to propose for a partition. A crowded net counts as several. */
    double moves(Partition partition) {
        double nets = 0;
        for (int index = 0; index < partition.cutNetCount(); index++) {
            nets += Math.max(1, partition.level.pinsOf.size(partition.cutNet(index)) / USUAL_PINS);
        }
        double part = Math.sqrt((isLarge ? CACHED_NODES_IF_LARGE : CACHED_NODES) / partition.level.nodeCount);
        return sweeps
                * Math.min(nets, mostNets)
                * Math.max(LEAST_PART, Math.min(isLarge ? MOST_PART_IF_LARGE : 1, part));
    }
}
