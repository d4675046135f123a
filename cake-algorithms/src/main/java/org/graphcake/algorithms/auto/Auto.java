package org.graphcake.algorithms.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graphcake.algorithms.Parameter;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.floor.Floor;
import org.graphcake.algorithms.items.ItemSolver;
import org.graphcake.algorithms.optimal.Improvement;
import org.graphcake.algorithms.search.Search;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.LoggerFactory;

/**
 * The default: a search for connected shares without envy, with the strongest theorem that applies as its floor. The
 * search's result is used only if the oracle's answers show that it meets that theorem's guarantees; otherwise the
 * theorem's own algorithm runs, and its result is improved. On a small instance, branch and bound then looks for a fairer one. Where no theorem covers the planning options, nothing is
 * declared. It accepts any graph, and asks one EVAL for each edge and distinct valuation, and a few queries for each cut
 * point it tries.
 */
public final class Auto extends BuiltIn {
    public Auto() {
        super(
                "auto",
                "a search for no envy, above the theorems",
                "any graph",
                "those of the strongest theorem that applies");
    }

    /** It supports an option only if a constraint or a term of the objective stands for it. */
    @Override
    public Set<PlanOption> supportedOptions() {
        Set<PlanOption> options = Constraints.options();
        options.addAll(Objective.OPTIONS);
        return options;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Objective.ROUNDNESS);
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return ItemSolver.whyNot(problem).or(() -> Constraints.whyImpossible(problem));
    }

    @Override
    public boolean supportsVertices() {
        return true;
    }

    @Override
    public List<Promise> promises(Problem problem) {
        return ItemSolver.promises(problem);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        if (problem.agentCount() == 1) {
            return List.of(Guarantee.ratio(Rational.ONE));
        }
        return ItemSolver.covers(problem)
                ? List.of()
                : Floor.of(problem).map(Floor::guarantees).orElse(List.of());
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return WaitingAgents.kinds(problem) * (problem.graph().edgeCount() + 100.0 * problem.agentCount());
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        if (ItemSolver.covers(problem)) {
            return OtherObjectives.divide(problem, oracle, progress);
        }
        Constraints constraints = Constraints.of(problem);
        if (problem.agentCount() == 1) {
            if (!problem.plan().options().isEmpty()) {
                constraints.checkPossible(AtomFacts.of(problem, oracle, List.of()));
            }
            progress.method("everything to the one agent");
            return Allocation.of(Share.all(problem.graph()));
        }
        Optional<Floor> floor = Floor.of(problem);
        if (floor.isPresent() && floor.get().isUnbeatable()) {
            progress.method(floor.get().name());
            return floor.get().divide(oracle, progress);
        }
        List<Guarantee> guarantees = floor.isPresent() ? floor.get().guarantees() : List.of();
        Function<Allocation, Optional<Allocation>> improve =
                start -> Search.improve(problem, constraints, oracle, start, guarantees, progress);
        Improvement exact = new Improvement(problem, oracle, progress, improve);
        Optional<Search.Found> searched;
        progress.method("search");
        try {
            searched = Search.divide(problem, constraints, oracle, guarantees, progress);
        } catch (UnmetConstraintException e) {
            if (e.verdict() != Verdict.NOT_FOUND) {
                throw e;
            }
            return exact.onNothing(e).orElseThrow(() -> e);
        }
        if (searched.isPresent() && !searched.get().meetsConstraints()) {
            return exact.onNothing(
                            "no division within the cap exists for these agents; raise ",
                            Constraints.CAP,
                            ", or add agents")
                    .orElse(searched.get().allocation());
        }
        // Without guarantees the search always has a result, so there is a floor to fall back on.
        Allocation found = searched.map(Search.Found::allocation)
                .orElseGet(() -> fallBack(floor.orElseThrow(), oracle, progress, improve));
        Allocation fitted = LightShares.fit(problem, oracle, found, improve);
        return exact.on(fitted).orElse(fitted);
    }

    private static <N> Allocation fallBack(
            Floor floor, Oracle<N> oracle, Progress progress, Function<Allocation, Optional<Allocation>> improve) {
        LoggerFactory.getLogger(Auto.class)
                .debug("The search misses {}; {} takes over", floor.guarantees(), floor.name());
        Allocation proved = floor.divide(oracle, progress);
        Allocation improved = improve.apply(proved).orElse(proved);
        progress.method(floor.name() + (improved.equals(proved) ? "" : ", improved by search"));
        return improved;
    }
}
