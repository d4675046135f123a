package org.graphcake.algorithms.star;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.RememberingOracle;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.settling.MeasuredEnvy;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.Oracle;

/**
 * The four-phase algorithm of Theorem 4: ratio at most 3 + ε for any valuations on a star, spider or path. With ℓ legs,
 * shares grow in steps of ε′ = ε/(16nℓ). That makes at most n/ε′ trades, and commonly about 1/ε′, each of O(k)
 * queries for k different valuations. For identical valuations {@link StarBagFilling} is faster and fairer.
 */
public final class StarTrading extends BuiltIn {
    /** A query takes about as long as looking over so many legs. */
    private static final int LOOKS_PER_QUERY = 32;

    /** Each exact trade lengthens a cut point by a value's bits. Past so many, a run would take minutes. */
    private static final int LONG_NUMBER = 64;

    public StarTrading() {
        super("star-trading", "Theorem 4", "a star", "ratio <= 3 + epsilon");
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
        Oracle<N> remembering = new RememberingOracle<>(oracle);
        if (oracle.arithmetic().isExact() && hasLongNumbers(problem, remembering)) {
            Allocation rounded = trade(problem, RoundedOracle.of(problem, remembering), progress);
            Evaluator<N> evaluator = new Evaluator<>(
                    remembering, new AgentTable(problem), problem.graph().edgeCount());
            if (MeasuredEnvy.of(evaluator, rounded).meets(guarantees(problem))) {
                progress.method(name() + ", traded in doubles and checked exactly");
                return rounded;
            }
        }
        return trade(problem, remembering, progress);
    }

    private static <N> Allocation trade(Problem problem, Oracle<N> oracle, Progress progress) {
        return new FourPhases<>(problem, new Star<>(problem, oracle), step(problem)).run(progress);
    }

    private static <N> boolean hasLongNumbers(Problem problem, Oracle<N> oracle) {
        int edgeCount = problem.graph().edgeCount();
        for (int agent : new WaitingAgents(problem).representatives()) {
            EdgeValues<N> values = oracle.evalEdges(agent, edgeCount);
            for (int edge = 0; edge < edgeCount; edge++) {
                Rational value = oracle.arithmetic().toRational(values.value(edge));
                if (value.denominator().bitLength() > LONG_NUMBER) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The theorem needs two legs, so a path counts as having a second of no value. */
    private static Rational step(Problem problem) {
        long legs = Math.max(2, Star.legCount(problem.graph()));
        return problem.settings().epsilon().divide(Rational.of(16 * legs * problem.agentCount()));
    }
}
