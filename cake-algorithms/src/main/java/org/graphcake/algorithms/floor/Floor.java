package org.graphcake.algorithms.floor;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.envyfree.PathEnvyFree;
import org.graphcake.algorithms.general.IterativeDivide;
import org.graphcake.algorithms.identical.TightBalance;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.algorithms.pair.CutAndChoose;
import org.graphcake.algorithms.path.PathEqualSplit;
import org.graphcake.algorithms.path.PathGrowing;
import org.graphcake.algorithms.star.StarTrading;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Measure;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/** The strongest theorem about connected shares that covers a problem. docs/proofs.md shows how each carries over to a plan. */
public final class Floor {
    /** No theorem keeps a depot, whole edges, a further measure, a cap, a previous plan or a lock. */
    private static final Set<PlanOption> COVERED = EnumSet.of(PlanOption.WEIGHTS, PlanOption.CHORES);

    /** The estimated queries of a few seconds' work. */
    private static final double QUICK = 3e6;

    private final Algorithm theorem;
    private final Problem problem;

    /** The problem without the options that make no difference to the theorem. */
    private final Problem plain;

    private Floor(Algorithm theorem, Problem problem, Problem plain) {
        this.theorem = theorem;
        this.problem = problem;
        this.plain = plain;
    }

    /** Returns the floor of a problem with several agents, if any theorem covers its plan. */
    public static Optional<Floor> of(Problem problem) {
        Plan plan = problem.plan();
        if (!COVERED.containsAll(plan.options())) {
            return Optional.empty();
        }
        List<Rational> weights =
                IntStream.range(0, problem.agentCount()).mapToObj(plan::weight).toList();
        Plan essential = weights.stream().allMatch(weights.get(0)::equals) ? Plan.NONE : Plan.NONE.withWeights(weights);
        // With one valuation, envy sets the largest share against the smallest, whether they are goods or chores.
        Problem plain =
                problem.with(plan.chores() && !problem.hasIdenticalValuations() ? essential.withChores() : essential);
        for (Algorithm theorem : strongestFirst(plain)) {
            if (theorem.supportedOptions().containsAll(plain.plan().options())
                    && theorem.whyNot(plain).isEmpty()) {
                return Optional.of(new Floor(theorem, problem, plain));
            }
        }
        return Optional.empty();
    }

    private static List<Algorithm> strongestFirst(Problem problem) {
        if (!PathLayout.hasEulerTrail(problem.graph())) {
            return List.of(new CutAndChoose(), new TightBalance(), new StarTrading(), new IterativeDivide());
        }
        // Along an Euler trail every stretch is connected, and two agents can cut and choose without envy.
        Algorithm envyFree = new PathEnvyFree();
        return problem.hasIdenticalValuations() || envyFree.estimatedQueries(problem) > QUICK
                ? List.of(new PathEqualSplit(), new CutAndChoose(), new PathGrowing())
                : List.of(new CutAndChoose(), envyFree, new PathGrowing());
    }

    public String name() {
        return theorem.name();
    }

    /** Returns what the theorem promises under the problem's plan. A tolerance widens each bound, to leave its slack free. */
    public List<Guarantee> guarantees() {
        Rational tolerance = problem.plan().tolerance();
        List<Guarantee> guarantees = new ArrayList<>();
        for (Guarantee proved : theorem.guarantees(plain)) {
            if (proved.measure() == Measure.RATIO) {
                guarantees.add(Guarantee.ratio(proved.bound().max(Rational.ONE.add(tolerance))));
            } else if (proved.measure() == Measure.ADDITIVE) {
                // Proposition 1 gives the additive envy that the tolerated ratio allows. It is per unit of weight.
                Rational tolerated = tolerance.divide(tolerance.add(Rational.of(2)));
                guarantees.add(Guarantee.additive(
                        proved.bound().max(tolerated).divide(problem.plan().weight(0))));
            }
        }
        return List.copyOf(guarantees);
    }

    /** Stretches of a path without envy have the least border there is, n − 1, so no search can do better. */
    public boolean isUnbeatable() {
        // Both are chosen only with an Euler trail, and a tree with one is a path.
        return (theorem instanceof PathEqualSplit || theorem instanceof PathEnvyFree)
                && problem.graph().edgeCount() < problem.graph().vertexCount();
    }

    /** Runs the theorem's algorithm, and returns an allocation that is valid under the problem's plan. */
    public <N> Allocation divide(Oracle<N> oracle, Progress progress) {
        Allocation proved = theorem.divide(plain, oracle, progress);
        return theorem instanceof IterativeDivide ? SpareTip.serveEverybody(plain, oracle, proved) : proved;
    }
}
