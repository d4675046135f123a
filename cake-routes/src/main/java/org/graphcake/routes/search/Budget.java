package org.graphcake.routes.search;

import org.graphcake.routes.network.Tasks;

/**
 * How much work each stage gets. Work is counted and never timed, so that results repeat. A town takes about ten seconds on
 * two cores.
 *
 * @param starts how many first divisions are drafted, of which the best {@link #TRIALS} go on
 * @param moves of the border, for each trial; a start gets a part of that
 * @param steps of ruin and recreate, for each trial
 * @param isHot whether the tours may change freely, which pays only if each task gets many steps
 */
record Budget(int starts, long moves, long steps, boolean isHot) {
    /** Fixed, so that the result does not depend on the number of cores. */
    static final int TRIALS = 2;

    /** Annealing gains little beyond so many moves for each task, and with fewer than the least it does not settle. */
    private static final double MOST_MOVES_PER_TASK = 800;

    private static final double LEAST_MOVES_PER_TASK = 60;
    private static final double TOWN_MOVES = 2_200_000;

    /** A start shows its worth after this part of the moves. */
    private static final int SCREENING = 8;

    /** Where shares lie matters in a town. In a city good and bad places even out, so further starts gain nothing. */
    private static final int TOWN_TASKS = 10_000;

    private static final int TOWN_STARTS = 4;

    /** Up to so many tasks, the search over tours is the stronger one, and gets nearly all the time. */
    private static final int HOT_TASKS = 400;

    private static final double HOT_STEPS_PER_TASK = 2500;
    private static final double MOST_HOT_STEPS = 450_000;

    /** Otherwise tours only mend what a circulation cannot see: the turns, and the ways from the yard. */
    private static final double TOWN_STEPS = 50_000;

    private static final double LEAST_STEPS_PER_TASK = 2;

    static Budget of(Tasks tasks, double effort) {
        int count = tasks.count;
        boolean isHot = count <= HOT_TASKS;
        double moves = Math.max(LEAST_MOVES_PER_TASK * count, Math.min(MOST_MOVES_PER_TASK * count, TOWN_MOVES));
        double steps = isHot
                ? Math.min(MOST_HOT_STEPS, HOT_STEPS_PER_TASK * count)
                : Math.max(TOWN_STEPS, LEAST_STEPS_PER_TASK * count);
        int starts = count > TOWN_TASKS ? TRIALS : (int) Math.max(TRIALS, TOWN_STARTS * Math.sqrt(effort));
        return new Budget(starts, (long) (effort * moves), (long) (effort * steps), isHot);
    }

    long screeningMoves() {
        return starts > TRIALS ? moves / SCREENING : 0;
    }
}
