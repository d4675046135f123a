package org.graphcake.algorithms.search;

import org.graphcake.model.Allocation;

/** Turns a partition of the atoms into an allocation, sliding its cut points on from atom to atom while that helps. */
final class Settlement {
    private static final int MAX_ROUNDS = 30;
    private static final int PATIENCE = 2;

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

    Outcome of(Partition partition) {
        if (partition.level.team.plan.wholeEdges()) {
            Allocation allocation = Atoms.allocation(atoms.collect(partition.owner));
            return new Outcome(allocation, appraiser.judge(allocation), partition.border(), partition.owner);
        }
        Slides slides = new Slides(partition, atoms);
        Outcome best = settle(slides, partition);
        int stale = 0;
        for (int round = 1; round < MAX_ROUNDS && stale < PATIENCE; round++) {
            if (best.fairness().isEnvyFree() || !slides.advance()) {
                break;
            }
            Outcome next = settle(slides, partition);
            stale = next.fairness().isFairerThan(best.fairness()) ? 0 : stale + 1;
            best = stale == 0 ? next : best;
        }
        return best;
    }

    private Outcome settle(Slides slides, Partition partition) {
        int[] owner = partition.owner.clone();
        settler.settle(slides);
        Allocation allocation = slides.allocation();
        return new Outcome(allocation, appraiser.judge(allocation), slides.border(), owner);
    }
}
