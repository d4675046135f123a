package org.graphcake.algorithms.search.settling;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/**
 * Settles several valuations or measures by {@link EnvyProgram}. The program takes value to be spread evenly along each slide; where
 * the oracle's answers show that it is not, the slides are narrowed around their cut points and solved again.
 */
final class ProgramSettler {
    /** The program has a row for each pair of agents; with more agents, the annealer's borders stand. */
    static final int MOST_AGENTS = 200;

    /** From one share to another, only so many slides are offered. */
    private static final int MOST_PER_PAIR = 32;

    /** The steps that one partition may take: about half a second. */
    private static final long MOST_WORK = 25_000_000;

    /** How many rounds may pass without gain; a worthless stretch is crossed one atom a round. */
    private static final int PATIENCE = 6;

    /** How often the program is solved again without the slides that do not go together with others. */
    private static final int MAX_ATTEMPTS = 6;

    /** Each narrowing leaves 0.4 of a slide, so that these bring a cut point within a millionth of it. */
    private static final int MAX_NARROWINGS = 16;

    /** How often it is solved again with the slides that left slivers kept from the ends of their edges. */
    private static final int SLIVER_ROUNDS = 20;

    /** What settling a partition costs, in steps: a base, and more for each agent and slide. */
    private static final long WORK_PER_PROGRAM = 100_000;

    private static final long WORK_PER_COEFFICIENT = 100;

    /** Cut points are rounded to a multiple of one over this, within their atom. */
    private static final long GRID = 1_000_000_000_000L;

    private final AtomFacts facts;
    private final Measures measures;
    private final AgentTable agents;
    private final Progress progress;
    private long work;

    ProgramSettler(AtomFacts facts, Progress progress) {
        this.facts = facts;
        this.measures = new Measures(facts);
        this.agents = facts.level.agents;
        this.progress = progress;
    }

    /** Slides the cut points on from atom to atom while that helps. Returns the first round's result, and the last's. */
    List<Candidate> settle(CutPartition shares) {
        double[][] worth = measures.of(shares.allocation());
        long workLimit = work + MOST_WORK;
        double least = agents.size > MOST_AGENTS ? 0 : round(shares, worth);
        Candidate first = Candidate.of(shares, shares.allocation());
        int rounds = 0;
        for (int stale = 0;
                least > 0 && stale < PATIENCE && work < workLimit && !progress.shouldFinish() && advance(shares, worth);
                rounds++) {
            double envy = round(shares, worth);
            stale = envy < least * (1 - 1e-6) ? 0 : stale + 1;
            least = Math.min(least, envy);
        }
        return rounds == 0 ? List.of(first) : List.of(first, Candidate.of(shares, shares.allocation()));
    }

    /** If some cut points went all the way through their atoms, hands those over and takes the others back. */
    private boolean advance(CutPartition shares, double[][] worth) {
        if (shares.cuts().stream().noneMatch(cut -> cut.position().equals(cut.finish()))) {
            return false;
        }
        for (Transfer cut : shares.cuts()) {
            boolean isThrough = cut.position().equals(cut.finish());
            for (int measure = 0; measure < measures.count && isThrough; measure++) {
                double value = measures.of(measure, cut.segment());
                worth[measure][cut.giver] -= value;
                worth[measure][cut.taker] += value;
            }
            shares.close(cut, isThrough ? cut.taker : cut.giver);
        }
        return true;
    }

    /**
     * Makes cut points of the slides that it uses, and places them. There are none at the start.
     *
     * @param worth what each share is worth before any sliding, by measure and share
     * @return a rough measure of the envy left, which is 0 if none is
     */
    private double round(CutPartition shares, double[][] worth) {
        List<Transfer> open = shares.offers(MOST_PER_PAIR);
        work += WORK_PER_PROGRAM + WORK_PER_COEFFICIENT * agents.size * open.size();
        open.removeIf(slide -> !shares.isAvailable(slide));
        double[] solution = solveWhole(shares, worth, open);
        for (int attempt = 1; !claimUsed(shares, open, solution); attempt++) {
            boolean last = attempt >= MAX_ATTEMPTS;
            open.removeIf(slide -> last ? !slide.isCut() : !shares.isAvailable(slide));
            solution = solveWhole(shares, worth, open);
        }
        if (facts.hasLengths() && solution[open.size()] <= ExactTies.HAIR) {
            solution = withFewerSlivers(shares, open, worth, solution);
        }
        double envy = solution[open.size()];
        List<Window> windows = new ArrayList<>();
        for (int index = 0; index < open.size(); index++) {
            if (open.get(index).isCut()) {
                windows.add(new Window(open.get(index), solution[index]));
            }
        }
        for (int round = 0; round < MAX_NARROWINGS && !isLinear(windows); round++) {
            envy = narrow(shares, worth, windows);
        }
        for (Window window : windows) {
            window.slide.place(window.position(window.fraction));
            if (window.slide.position().equals(window.slide.start())) {
                shares.close(window.slide, window.slide.giver);
            }
        }
        if (envy > ExactTies.HAIR) {
            return envy;
        }
        new ExactTies(agents, facts.evaluator).enforce(shares);
        return 0;
    }

    long work() {
        return work;
    }

    /** Returns the solution without envy that has the fewest slivers, of those found by ruling slivers out in turn. */
    private double[] withFewerSlivers(CutPartition shares, List<Transfer> open, double[][] worth, double[] first) {
        SlideRanges ranges = new SlideRanges(measures, shares, open);
        double[] best = first;
        int fewest = ranges.avoidSlivers(first);
        for (int round = 0; round < SLIVER_ROUNDS && fewest > 0; round++) {
            work += WORK_PER_COEFFICIENT * agents.size * open.size() / MAX_ATTEMPTS;
            double[] solution = ranges.solve(worth);
            if (solution[open.size()] > ExactTies.HAIR) {
                break;
            }
            boolean fits = claimUsed(shares, open, solution);
            int slivers = ranges.avoidSlivers(solution);
            if (fits && slivers < fewest) {
                best = solution;
                fewest = slivers;
            }
        }
        return best;
    }

    private double[] solveWhole(CutPartition shares, double[][] worth, List<Transfer> open) {
        Interruption.check();
        return new SlideRanges(measures, shares, open).solve(worth);
    }

    /** Claims the slides that the solution uses, the most used first. Returns whether they all go together. */
    private static boolean claimUsed(CutPartition shares, List<Transfer> open, double[] solution) {
        List<Integer> used = new ArrayList<>();
        for (int index = 0; index < open.size(); index++) {
            if (solution[index] > 0) {
                used.add(index);
            }
        }
        used.sort((first, second) -> Double.compare(solution[second], solution[first]));
        boolean all = true;
        for (int index : used) {
            all &= shares.claim(open.get(index));
        }
        return all;
    }

    private boolean isLinear(List<Window> windows) {
        for (Window window : windows) {
            if (!window.isLinear()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the envy that is left. */
    private double narrow(CutPartition shares, double[][] worth, List<Window> windows) {
        double[][] atLow = new double[worth.length][];
        for (int measure = 0; measure < worth.length; measure++) {
            atLow[measure] = worth[measure].clone();
        }
        List<Transfer> slides = new ArrayList<>();
        double[][] moved = new double[windows.size()][measures.count];
        for (Window window : windows) {
            window.narrow();
            for (int measure = 0; measure < measures.count; measure++) {
                atLow[measure][window.slide.giver] -= window.toLow[measure];
                atLow[measure][window.slide.taker] += window.toLow[measure];
                moved[slides.size()][measure] = window.toHigh[measure] - window.toLow[measure];
            }
            slides.add(window.slide);
        }
        double[] solution = new EnvyProgram(measures, shares, atLow, slides, moved).solve();
        for (int index = 0; index < windows.size(); index++) {
            Window window = windows.get(index);
            window.fraction = window.low + solution[index] * (window.high - window.low);
        }
        return solution[windows.size()];
    }

    /** The part of a slide in which its cut point is sought, and what is handed over up to either end of it. */
    private final class Window {
        private final Transfer slide;
        private double fraction;
        private double low = 0;
        private double high = 1;
        private double[] toLow = new double[measures.count];
        private double[] toHigh = new double[measures.count];

        Window(Transfer slide, double fraction) {
            this.slide = slide;
            this.fraction = fraction;
            for (int measure = 0; measure < measures.count; measure++) {
                toHigh[measure] = measures.ofAtom(measure, slide.atom);
            }
        }

        Rational position(double at) {
            return slide.at(Rational.of(Math.round(at * GRID), GRID));
        }

        /** Returns whether the cut point hands over what the program took it to. */
        boolean isLinear() {
            double[] actual = handedOver(fraction);
            for (int measure = 0; measure < actual.length; measure++) {
                double assumed = toLow[measure] + (toHigh[measure] - toLow[measure]) * (fraction - low) / (high - low);
                if (Math.abs(actual[measure] - assumed) * agents.size > 1e-8) {
                    return false;
                }
            }
            return true;
        }

        void narrow() {
            double reach = (high - low) * (isLinear() ? 0.5 : 0.2);
            low = Math.max(0, fraction - reach);
            high = Math.min(1, fraction + reach);
            toLow = handedOver(low);
            toHigh = handedOver(high);
        }

        private double[] handedOver(double upTo) {
            double[] values = new double[measures.count];
            Rational end = position(upTo);
            for (int measure = 0; measure < values.length && !end.equals(slide.start()); measure++) {
                Segment passed = new Segment(slide.segment().edge(), end.min(slide.start()), end.max(slide.start()));
                values[measure] = measures.of(measure, passed);
            }
            return values;
        }
    }
}
