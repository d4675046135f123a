package org.graphcake.algorithms.path;

import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.interval.IntervalAlgorithm;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.trading.Plot;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;

/**
 * Barman and Kulkarni's two-phase algorithm on the laid-out graph, with δ = ε/8: ratio at most 2 + ε and additive envy
 * at most 1/4 + ε/(4n) at once, for any valuations. Pieces grow in steps of δ/n, so it takes O(n²/ε) rounds, and for k
 * different valuations O(k·(m + n²/ε)) queries.
 */
public final class PathGrowing extends IntervalAlgorithm {
    @Override
    public String name() {
        return "path-growing";
    }

    @Override
    public Description description() {
        return new Description(
                "Barman and Kulkarni, Proposition 8",
                "any graph",
                "ratio <= 2 + epsilon, additive <= 1/4 + epsilon/(4n), in a few pieces");
    }

    @Override
    public double estimatedQueries(Problem problem) {
        double rounds = 1 / step(problem).doubleValue();
        return WaitingAgents.kinds(problem) * (problem.graph().edgeCount() + 2 * rounds);
    }

    @Override
    protected List<Guarantee> intervalGuarantees(Problem problem) {
        return List.of(
                Guarantee.ratio(Rational.of(2).add(problem.settings().epsilon())),
                Guarantee.additive(Rational.of(1, 4).add(step(problem).multiply(Rational.of(2)))));
    }

    @Override
    protected <N> List<Stretch<N>> divideInterval(Problem problem, IntervalCake<N> cake, Progress progress) {
        if (problem.agentCount() == 1) {
            return List.of(new Stretch<>(0, cake.end()));
        }
        N step = cake.arithmetic().of(step(problem));
        List<Plot<N>> plots = new Growth<>(problem, cake, step).run(progress);
        return new GapClosing<>(cake, plots, step).run(new WaitingAgents(problem).representatives(), progress);
    }

    private static Rational step(Problem problem) {
        return problem.settings().epsilon().divide(Rational.of(8L * problem.agentCount()));
    }
}
