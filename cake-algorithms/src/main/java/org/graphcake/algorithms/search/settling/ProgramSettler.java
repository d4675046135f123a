package org.graphcake.algorithms.search.settling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;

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
        List<Slide> open = new ArrayList<>();
        shares.offers(MOST_PER_PAIR).forEach(transfer -> open.add(new Slide(measures, transfer)));
        work += WORK_PER_PROGRAM + WORK_PER_COEFFICIENT * agents.size * open.size();
        EnvyProgram program = new EnvyProgram(measures, shares, worth, open);
        double envy;
        int attempt = 0;
        do {
            boolean isLast = attempt++ >= MAX_ATTEMPTS;
            open.removeIf(slide -> isLast ? !slide.transfer.isCut() : !shares.isAvailable(slide.transfer));
            envy = program.solve();
        } while (!claimUsed(shares, open));
        if (facts.hasLengths() && envy <= ExactTies.HAIR) {
            avoidSlivers(shares, program, open);
        }
        open.removeIf(slide -> !slide.transfer.isCut());
        for (int round = 0; round < MAX_NARROWINGS && !open.stream().allMatch(Slide::isLinear); round++) {
            open.forEach(Slide::narrow);
            envy = program.solve();
        }
        for (Slide slide : open) {
            Transfer cut = slide.transfer;
            cut.place(slide.position(slide.fraction));
            if (cut.position().equals(cut.start())) {
                shares.close(cut, cut.giver);
            }
        }
        if (envy > ExactTies.HAIR) {
            return envy;
        }
        new ExactTies(shares).enforce();
        return 0;
    }

    long work() {
        return work;
    }

    /** Ends at the solution without envy that has the fewest slivers, of those found by ruling slivers out in turn. */
    private void avoidSlivers(CutPartition shares, EnvyProgram program, List<Slide> open) {
        double[] best = {};
        int fewest = Integer.MAX_VALUE;
        for (int round = 0; round <= SLIVER_ROUNDS; round++) {
            boolean fits = claimUsed(shares, open);
            int slivers = 0;
            for (Slide slide : open) {
                slivers += slide.avoidSliver() ? 1 : 0;
            }
            if (fits && slivers < fewest) {
                best = open.stream().mapToDouble(slide -> slide.fraction).toArray();
                fewest = slivers;
            }
            if (fewest == 0 || program.solve() > ExactTies.HAIR) {
                break;
            }
            work += WORK_PER_COEFFICIENT * agents.size * open.size() / MAX_ATTEMPTS;
        }
        for (int index = 0; index < best.length; index++) {
            open.get(index).setRange(0, 1);
            open.get(index).moveTo(best[index]);
        }
    }

    /** Claims the slides that are in use, the most used first. Returns whether they all go together. */
    private static boolean claimUsed(CutPartition shares, List<Slide> open) {
        List<Slide> mostUsedFirst = new ArrayList<>(open);
        mostUsedFirst.sort(Comparator.comparingDouble(slide -> -slide.fraction));
        boolean all = true;
        for (Slide slide : mostUsedFirst) {
            all &= slide.fraction <= 0 || shares.claim(slide.transfer);
        }
        return all;
    }
}
