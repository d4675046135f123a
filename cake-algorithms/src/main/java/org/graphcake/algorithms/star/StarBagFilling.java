package org.graphcake.algorithms.star;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * Bag filling (Theorem 7): ratio at most 2 for identical valuations on a star, spider or path, which no algorithm can
 * better. It asks O(m + n) queries.
 */
public final class StarBagFilling implements Algorithm {
    @Override
    public String name() {
        return "star-bag-filling";
    }

    @Override
    public Description description() {
        return new Description("Theorem 7", "a star, identical valuations", "ratio <= 2");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        Optional<String> shape = Star.whyNot(problem.graph());
        return shape.isPresent() ? shape : AlikeAgents.whyNot(problem);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(Rational.of(2)));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return problem.graph().edgeCount() + 2.0 * problem.agentCount();
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return new Bags<>(new Star<>(problem, oracle), problem.agentCount()).fill(progress);
    }
}
