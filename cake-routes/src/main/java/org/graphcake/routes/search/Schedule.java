package org.graphcake.routes.search;

import java.util.function.DoublePredicate;
import org.graphcake.routes.network.RoadNetwork;

/**
 * How one run of annealing cools. Temperatures are in mean costs of travelling an edge.
 *
 * @param longestStage the most work between two looks at the listener, about a tenth of a second's
 */
record Schedule(double hottest, double coldest, int leastStages, long longestStage) {
    /** With owners fixed, a circulation starts hot enough to drive an edge more. */
    static final Schedule CIRCULATIONS = new Schedule(1, 0.05, 40, 500_000);

    /** Any hotter, and the shares would lose the round shapes of the first division. */
    static final Schedule BORDERS = new Schedule(0.5, 0.05, 120, 50_000);

    /** Tours that get few steps stay cool, so as to keep what the circulations have found. */
    static Schedule ofTours(double stepsPerTask) {
        return new Schedule(Math.max(0.1, Math.min(0.5, 0.02 * Math.sqrt(stepsPerTask))), 0.02, 40, 15_000);
    }

    /**
     * Does the work in stages. Told to stop, it does one last stage at the lowest temperature, which undoes most of the heat.
     *
     * @param listener hears the part that is done before each stage, and says whether to go on
     */
    void run(long work, RoadNetwork network, DoublePredicate listener, Stage stage) {
        long stages = Math.max(leastStages, work / longestStage);
        for (long index = 0; index < stages && work >= stages; index++) {
            index = listener.test((double) index / stages) ? index : stages - 1;
            double temperature = hottest * StrictMath.pow(coldest / hottest, (double) index / (double) (stages - 1));
            stage.run(work / stages, network.meanTravel * temperature, (double) index / stages);
        }
    }

    /** Returns a whole number that rises evenly from the first to the last, as the part that is done goes from 0 to 1. */
    static int rising(int first, int last, double done) {
        return first + (int) ((last - first + 1) * done);
    }

    interface Stage {
        void run(long work, double temperature, double done);
    }
}
