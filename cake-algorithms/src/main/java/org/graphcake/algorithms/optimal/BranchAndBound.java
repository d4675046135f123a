package org.graphcake.algorithms.optimal;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutProgram;
import org.graphcake.algorithms.exact.Target;
import org.graphcake.model.Allocation;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Searches all connected patterns, and within each the cells of its cuts, for the fairest allocation. Patterns come in
 * order of their border and only a fairer one replaces the best, so the result also has the shortest border for its ratio.
 */
final class BranchAndBound implements ConnectedPatterns.Visitor {
    /** An operation on exact numbers takes about as long as so many on doubles. */
    private static final int EXACT_STEP = 150;

    /** Likewise for setting up a linear program in doubles, and for finding a partial pattern's candidates. */
    private static final int SETUP = 1500;

    /** A change of fairness that doubles can see, and that few patterns lie within. */
    private static final double NUDGE = 1e-6;

    private final CellValues values;
    private final Skeleton skeleton;
    private final GroupBound bound;
    private final long mostSteps;
    private final Progress progress;
    private long steps;

    private Target noEnvy = Target.ENVY_FREE;
    private Target target = noEnvy;

    private @Nullable PatternOptimum best;
    private @Nullable Allocation anyValid;
    private boolean isSolved;

    /** Stops after so many steps, each about a multiplication of doubles, or when the listener asks. */
    BranchAndBound(CellValues values, Skeleton skeleton, long mostSteps, Progress progress) {
        this.skeleton = skeleton;
        this.values = values;
        this.mostSteps = mostSteps;
        this.progress = progress;
        bound = new GroupBound(values);
    }

    /** Returns the fairest allocation that it finds within the constraints, if any is fairer than this. */
    Optional<Allocation> beat(Rational fairness) {
        // Most instances need no envy, and that target rules out the most patterns.
        list(noEnvy);
        if (!isSolved) {
            list(Target.above(fairness));
        }
        if (best == null) {
            return Optional.empty();
        }
        if (!isDone()) {
            steps += EXACT_STEP * best.refine();
        }
        return Optional.of(skeleton.complete(best.allocation()));
    }

    /** Returns the fairest allocation that it finds within the constraints, even if its ratio is infinite. */
    Optional<Allocation> fairest() {
        noEnvy = values.noEnvy();
        Optional<Allocation> finite = beat(Rational.ZERO);
        if (finite.isEmpty()) {
            list(Target.ANY);
        }
        return finite.or(() -> Optional.ofNullable(anyValid));
    }

    private void list(Target first) {
        target = first;
        new ConnectedPatterns(values, skeleton, bound::importance).list(this);
    }

    /** Returns whether it stopped before it had seen every pattern. */
    boolean wasCutShort() {
        return steps > mostSteps || progress.shouldFinish();
    }

    /** Returns whether the last result is proved to be the fairest, and not just next to it. */
    boolean isExact() {
        return best == null || best.isExact();
    }

    long steps() {
        return steps;
    }

    @Override
    public boolean isDone() {
        Interruption.check();
        return isSolved || wasCutShort();
    }

    @Override
    public boolean admits(int[] candidates) {
        steps += SETUP + bound.steps();
        return !bound.rulesOut(candidates, target);
    }

    @Override
    public void visit(int[][] holders) {
        explore(CutPattern.of(values, holders));
    }

    private void explore(CutPattern pattern) {
        if (isDone()) {
            return;
        }
        RoughProgram rough = new RoughProgram(pattern);
        double margin = rough.margin(target.rough());
        steps += SETUP + rough.steps();
        if (margin < -RoughProgram.DOUBT) {
            return;
        }
        if (pattern.isExact()) {
            solve(pattern);
            return;
        }
        List<CutPattern> parts = pattern.split(rough.coordinates());
        if (margin < RoughProgram.DOUBT && isInDoubt(rough)) {
            CutProgram program = new CutProgram(pattern);
            boolean possible = program.find(target).isPresent();
            steps += EXACT_STEP * program.steps();
            if (!possible) {
                return;
            }
        }
        parts.forEach(this::explore);
    }

    /**
     * Returns whether a margin of 0 is worth an exact look: where the branch ties with the best pattern, or may reach the
     * target only with an empty share. Agents who are alike, or who have no costs, leave no margin either way.
     */
    private boolean isInDoubt(RoughProgram rough) {
        return (values.chores() && rough.leavesShareEmpty())
                || (target.rough() < 1
                        && !target.equals(noEnvy)
                        && rough.margin(target.rough() + NUDGE) < -RoughProgram.DOUBT);
    }

    private void solve(CutPattern pattern) {
        CutProgram program = new CutProgram(pattern);
        Optional<CutProgram.Cuts> found = program.find(target);
        if (found.isPresent() && best != null && !target.equals(best.sufficient())) {
            found = program.find(best.sufficient());
            if (found.isEmpty()) {
                steps += EXACT_STEP * best.refine();
                target = best.necessary();
                found = program.find(target);
            }
        }
        if (found.isPresent() && target.equals(Target.ANY)) {
            anyValid = values.allocation(pattern.stretches(found.get().coordinates()));
            isSolved = true;
        } else if (found.isPresent()) {
            best = new PatternOptimum(pattern, program, found.get());
            isSolved = best.isEnvyFree() || target.equals(noEnvy);
            target = best.necessary();
        }
        steps += EXACT_STEP * program.steps();
    }
}
