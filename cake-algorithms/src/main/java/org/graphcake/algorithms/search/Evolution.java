package org.graphcake.algorithms.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.graphcake.algorithms.Settings;
import org.graphcake.algorithms.search.Ranking.Rank;
import org.graphcake.algorithms.search.SearchTrial.Setting;
import org.graphcake.algorithms.search.SearchTrial.Style;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.Repair;
import org.graphcake.model.Workers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs trials in generations: the first from nothing, and later ones from the best so far. While envy remains,
 * further trials count fairness for more and the border for less. A generation's seeds are drawn beforehand and its results
 * are taken in order, so the outcome is the same on any number of threads.
 */
final class Evolution {
    private static final Logger LOG = LoggerFactory.getLogger(Evolution.class);

    /** The part of the trials that start from nothing. */
    private static final double OPENING = 0.25;

    /** The trials of a later generation, which run side by side. More would leave too few generations to build on. */
    private static final int GENERATION = 4;

    /** How much more fairness counts in one retry after another. */
    private static final double[] STRICTNESS = {3, 10, 30, 300};

    /** Without a tolerance whole blocks are seldom fair enough, so they get only so many trials to show that they are. */
    private static final int TRIALS_FOR_BLOCKS = 2;

    private final Search search;
    private final Level finest;
    private final Population population;
    private final Budget budget;
    private final SeededRandom random;
    private final Setting setting;

    /** The first trial takes no more than the usual effort, so that a search that is cut short has a good result. */
    private final Setting firstSetting;

    private final Thread caller = Thread.currentThread();

    /** The search ends after so many trials in a row without a clear gain. */
    private final int patience;

    private int fruitless;
    private int started;
    private int done;
    private int retries;

    /** Anneals down to the given level, which is that of the atoms or one contracted from it. */
    Evolution(Search search, Level finest, Population population) {
        this.search = search;
        this.finest = finest;
        this.population = population;
        Settings settings = search.problem.settings();
        int edgeCount = search.problem.graph().edgeCount();
        budget = Budget.of(finest, edgeCount, settings.effort());
        random = new SeededRandom(settings.seed());
        // Cut points cannot level whole edges, nor the dead ends at a hub.
        boolean alwaysBalances = finest.agents.valuationCount == 1
                && (!search.constraints.allowsCuts() || (finest.isTree() && finest.hasHub()));
        setting = setting(budget, alwaysBalances);
        firstSetting = setting(Budget.of(finest, edgeCount, Math.min(1, settings.effort())), alwaysBalances);
        patience = alwaysBalances ? budget.patience() : Integer.MAX_VALUE;
    }

    private Setting setting(Budget allowed, boolean alwaysBalances) {
        return new Setting(
                finest,
                search.constraints,
                search.objective,
                allowed,
                search.ranking.aim(),
                search.problem.settings().threads(),
                alwaysBalances,
                finest.isAtoms() ? search::levelledAtLarge : UnaryOperator.identity(),
                this::goOn);
    }

    /** Starts from the given owners of the atoms, if there are any. */
    void run(List<int[]> origin) {
        LOG.debug(
                "Search: {} nodes, {} trials, up to {} more while envy remains",
                finest.freeCount,
                budget.trials(),
                budget.retries());
        int opening = Math.min(budget.trials(), 2 * (int) Math.ceil(OPENING * budget.trials() / 2));
        // Where few trials may fail, the combinations must come sooner.
        opening = isAboutShape() ? opening : Math.min(opening, Math.max(GENERATION, patience / 2 * 2));
        while (hasWork()) {
            List<SearchTrial> trials = new ArrayList<>();
            int size = done == 0 ? opening : Math.min(Math.min(GENERATION, budget.trials()), allowed() - done);
            for (int place = 0; place < size; place++) {
                if (done == 0) {
                    trials.add(fresh(origin, 1));
                } else {
                    // One trial of a generation lays the shares out anew, along the borders that are known.
                    Style style = place == GENERATION - 1 ? Style.MELT : Style.COMBINE;
                    trials.add(isFairestLikely() ? combination(place % 2, style, 1) : retry(origin));
                }
            }
            boolean isOpening = done == 0;
            runGeneration(trials);
            fruitless = isOpening && population.hasAcceptable() ? 0 : fruitless;
        }
    }

    private int allowed() {
        return budget.trials() + (isFairestLikely() ? 0 : budget.retries());
    }

    /** Returns whether further trials can gain only a shorter border. */
    private boolean isFairestLikely() {
        return population.hasAcceptable() || (population.best().isPresent() && search.settlement.isNearOptimum());
    }

    private boolean hasWork() {
        if (done == 0) {
            return population.best().isEmpty() || !search.progress.shouldFinish();
        }
        return !isPerfect()
                && done < allowed()
                && !hasStalled()
                && search.settlement.work() <= budget.settling()
                && !search.progress.shouldFinish();
    }

    private boolean hasStalled() {
        boolean blocksFail = !finest.isAtoms() && !isAboutShape() && !isFairestLikely();
        if (isAboutShape() && population.hasAcceptable()) {
            return false;
        }
        int allowed = patience;
        if (population.hasAcceptable()) {
            allowed = Math.max(Budget.LEAST_PATIENCE_FOR_SHAPE, patience);
        } else if (isFairestLikely()) {
            allowed = Math.min(Budget.MOST_PATIENCE_AT_FORCED_ENVY, patience);
        }
        return blocksFail ? done >= TRIALS_FOR_BLOCKS : fruitless >= allowed;
    }

    /** A tolerance is given to gain better shapes, so those then get all their trials. */
    private boolean isAboutShape() {
        return search.problem.plan().tolerance().signum() > 0;
    }

    /** No connected graph can be divided among n with a border below n − 1. */
    private boolean isPerfect() {
        Optional<Rank> best = population.best();
        return best.isPresent()
                && ((best.get().isAcceptable() && best.get().amongUnfixed().isEnvyFree())
                        || search.settlement.isAtOptimum())
                && !search.objective.hasPreferences()
                && best.get().candidate().border() < finest.agents.size;
    }

    private void runGeneration(List<SearchTrial> trials) {
        try (Workers<int[]> workers =
                new Workers<>(trials, search.problem.settings().threads())) {
            for (int index = 0; index < trials.size() && hasWork(); index++) {
                Rank rank = search.finish(workers.result(index, this::report));
                done++;
                LOG.debug(
                        "Search: trial {} ends at ratio {}, border {}",
                        done,
                        rank.worst().ratio(),
                        rank.candidate().border());
                fruitless = population
                                .best()
                                .filter(best -> !rank.isClearlyBetterThan(best))
                                .isPresent()
                        ? fruitless + 1
                        : 0;
                population.admit(rank);
            }
        }
    }

    private boolean goOn() {
        if (Thread.currentThread().equals(caller)) {
            report();
        }
        return !search.progress.shouldFinish();
    }

    private void report() {
        search.progress.advance("searching", done, budget.trials() + (done < budget.trials() ? 0 : budget.retries()));
    }

    /** Takes turns among the ways out of lasting envy, and among degrees of strictness. */
    private SearchTrial retry(List<int[]> origin) {
        int turn = retries++;
        double strictness = STRICTNESS[turn / 2 % STRICTNESS.length];
        if (setting.alwaysBalances() && !search.needsRepair()) {
            return turn % 2 == 0 ? combination(0, Style.REFINE, 1) : fresh(origin, 1);
        }
        return switch (turn % 6) {
            case 0 -> combination(0, Style.REFINE, strictness);
            case 2 -> combination(0, Style.POLISH, strictness);
            case 3 -> fresh(origin, strictness);
            case 4 -> combination(0, Style.MELT, strictness);
            default -> finest.agents.valuationCount == 1 ? combination(0, Style.BALANCE, 1) : fresh(origin, strictness);
        };
    }

    private SearchTrial fresh(List<int[]> origin, double strictness) {
        // Every other fresh retry forgets the previous plan, whose layout may be what stands in the way of fairness.
        boolean keepsPrevious = strictness == 1 || retries % 4 == 2;
        if (origin.isEmpty() && search.needsRepair()) {
            return trial(
                    List.of(Repair.owners(finest, search.constraints, keepsPrevious, random)), Style.MELT, strictness);
        }
        return trial(lift(origin), Style.MELT, strictness);
    }

    private SearchTrial combination(int place, Style style, double strictness) {
        return trial(lift(population.parents(place)), style, strictness);
    }

    private List<int[]> lift(List<int[]> atomOwners) {
        List<int[]> lifted = new ArrayList<>(atomOwners);
        lifted.replaceAll(owner -> finest.isAtoms() ? owner : finest.lift(owner, search.level));
        return lifted;
    }

    private SearchTrial trial(List<int[]> parents, Style style, double strictness) {
        return new SearchTrial(started++ == 0 ? firstSetting : setting, parents, style, strictness, random.fork());
    }
}
