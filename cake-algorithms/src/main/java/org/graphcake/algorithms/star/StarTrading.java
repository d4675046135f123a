package org.graphcake.algorithms.star;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;

/**
 * The four-phase algorithm of Theorem 4: ratio at most 3 + ε for any valuations on a star, spider or path. With ℓ legs,
 * shares grow in steps of ε′ = ε/(16nℓ). That makes at most n/ε′ trades, and commonly about 1/ε′, each of O(k)
 * queries for k different valuations. For identical valuations {@link StarBagFilling} is faster and fairer.
 */
public final class StarTrading implements Algorithm {
    /** A query takes about as long as looking over so many legs. */
    private static final int LOOKS_PER_QUERY = 32;

    @Override
    public String name() {
        return "star-trading";
    }

    @Override
    public Description description() {
        return new Description("Theorem 4", "a star", "ratio <= 3 + epsilon");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return Star.whyNot(problem.graph());
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(Rational.of(3).add(problem.settings().epsilon())));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        // About one trade for each leg is for whole legs. It asks nothing, but looks over the legs anew.
        double legs = Star.legCount(problem.graph());
        double looking = legs * legs / LOOKS_PER_QUERY;
        return WaitingAgents.kinds(problem)
                * (problem.graph().edgeCount() + 1 / step(problem).doubleValue() + looking);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        if (problem.agentCount() == 1) {
            return Allocation.of(Share.all(problem.graph()));
        }
        return new FourPhases<>(problem, new Star<>(problem, oracle), step(problem)).run(progress);
    }

    /** The theorem needs two legs, so a path counts as having a second of no value. */
    private static Rational step(Problem problem) {
        long legs = Math.max(2, Star.legCount(problem.graph()));
        return problem.settings().epsilon().divide(Rational.of(16 * legs * problem.agentCount()));
    }
}
