package org.graphcake.routes.search;

import org.graphcake.routes.network.Tasks;

/**
 * How much work each stage gets. Work is counted and never timed, so that results repeat. A town takes about ten seconds on
 * two cores.
 *
 * @param redivisions how often a trial may divide again because a route stands out
 * @param moves of the border, for each trial
 * @param steps of ruin and recreate, for each trial
 */
record Budget(int redivisions, long moves, long steps) {
    /** Fixed, so that the result does not depend on the number of cores. */
    static final int TRIALS = 2;

    /** Annealing gains little beyond so many moves for each task, and with fewer than the least it does not settle. */
    private static final double MOST_MOVES_PER_TASK = 800;

    private static final double LEAST_MOVES_PER_TASK = 15;
    private static final double TOWN_MOVES = 2_200_000;

    /** A draft shows its worth after one in so many of the moves. */
    private static final int SHORT_RUNS = 8;

    /** A network with more tasks than this is a city. */
    private static final int TOWN_TASKS = 10_000;

    /** Each further division may or may not break up a long route. In a city, one takes seconds. */
    private static final int TOWN_REDIVISIONS = 5;

    private static final int CITY_REDIVISIONS = 3;

    /** A step takes longer in a larger network, whose distances fill the cache. So many tasks get the most steps. */
    private static final double TASKS_WITH_MOST_STEPS = 200;

    private static final double MOST_STEPS_PER_TASK = 2500;
    private static final double LEAST_STEPS_PER_TASK = 1;

    static Budget of(Tasks tasks, double effort) {
        int count = tasks.count;
        // A move takes longer in a city, with its motorways, so there it gets fewer.
        double affordableMoves = TOWN_MOVES * Math.min(1, Math.sqrt((double) TOWN_TASKS / count));
        double moves = Math.max(LEAST_MOVES_PER_TASK * count, Math.min(MOST_MOVES_PER_TASK * count, affordableMoves));
        double affordable = MOST_STEPS_PER_TASK * TASKS_WITH_MOST_STEPS * Math.sqrt(TASKS_WITH_MOST_STEPS / count);
        double steps = Math.max(LEAST_STEPS_PER_TASK * count, Math.min(MOST_STEPS_PER_TASK * count, affordable));
        int redivisions = count > TOWN_TASKS ? CITY_REDIVISIONS : TOWN_REDIVISIONS;
        return new Budget(redivisions, (long) (effort * moves), (long) (effort * steps));
    }

    long shortRun() {
        return moves / SHORT_RUNS;
    }
}
