package org.graphcake.algorithms.search;

import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;

/** Turns a partition of the atoms into an allocation, sliding its cut points on from atom to atom while that helps. */
final class Settlement {
    private static final long MOST_WORK = 50_000_000;

    /** How many rounds may pass without gain; a worthless stretch is crossed one atom a round. */
    private static final int PATIENCE = 6;

    private final Atoms atoms;
    private final Appraiser<?> appraiser;
    private final Settler settler;

    Settlement(Atoms atoms, Level level, Appraiser<?> appraiser) {
        this.atoms = atoms;
        this.appraiser = appraiser;
        this.settler = level.team.tasteCount == 1
                ? new FlowSettler<>(level.team, appraiser)
                : new ProgramSettler(level, appraiser);
    }

    /** Returns the steps that all settling so far has taken. */
    long work() {
        return settler.work();
    }

    Outcome of(Partition partition) {
        if (partition.level.team.plan.wholeEdges()) {
            Allocation allocation = Atoms.allocation(atoms.collect(partition.owner));
            return new Outcome(allocation, appraiser.judge(allocation), partition.border(), partition.owner);
        }
        Slides slides = new Slides(partition, atoms);
        Rational[][] worth = appraiser.matrix(slides.allocation());
        long workLimit = settler.work() + MOST_WORK;
        double least = settler.settle(slides, worth);
        Outcome first = outcome(slides);
        if (least == 0 || slides.finished().isEmpty()) {
            return first;
        }
        int stale = 0;
        while (least > 0
                && stale < PATIENCE
                && settler.work() < workLimit
                && !slides.finished().isEmpty()) {
            for (Slide slide : slides.finished()) {
                handOver(slide, worth);
            }
            slides.advance();
            double envy = settler.settle(slides, worth);
            stale = envy < least * (1 - 1e-6) ? 0 : stale + 1;
            least = Math.min(least, envy);
        }
        Outcome last = outcome(slides);
        return last.isBetterThan(first) ? last : first;
    }

    private void handOver(Slide slide, Rational[][] worth) {
        for (int taste = 0; taste < worth.length; taste++) {
            Rational value = appraiser.rational(taste, slide.segment);
            worth[taste][slide.giver] = worth[taste][slide.giver].subtract(value);
            worth[taste][slide.taker] = worth[taste][slide.taker].add(value);
        }
    }

    private Outcome outcome(Slides slides) {
        Allocation allocation = slides.allocation();
        return new Outcome(allocation, appraiser.judge(allocation), slides.border(), slides.owners());
    }
}
