package org.graphcake.algorithms.star;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * Bag filling (Theorem 7): ratio at most 2 for identical valuations on a star, spider or path, which no algorithm can
 * better. It asks O(m + n) queries.
 */
public final class StarBagFilling extends BuiltIn {
    public StarBagFilling() {
        super("star-bag-filling", "Theorem 7", "a star, identical valuations", "ratio <= 2");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return Star.whyNot(problem.graph()).or(() -> AlikeAgents.whyNot(problem));
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(Rational.of(2)));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return new Bags<>(new Star<>(problem, oracle), problem.agentCount()).fill(progress);
    }
}
