package org.graphcake.algorithms.identical;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.algorithms.agents.RememberingOracle;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * RecursiveBalance (Theorem 6, Algorithms 2 to 4): ratio at most 2 + ε for identical valuations on any graph. It starts
 * from {@link AdaptiveDivide} and passes cake along a chain from the richest share to the poorest until the bound holds.
 * It asks about each edge once, and a few queries for each call of Divide.
 */
public final class RecursiveBalance extends BuiltIn {
    public RecursiveBalance() {
        super("recursive-balance", "Theorem 6", "identical valuations", "ratio <= 2 + epsilon");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return AlikeAgents.whyNot(problem);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(Rational.of(2).add(problem.settings().epsilon())));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        Oracle<N> remembering = new RememberingOracle<>(oracle);
        return new Balancer<>(problem, remembering, AdaptiveDivide.cut(problem, remembering, progress)).run(progress);
    }
}
