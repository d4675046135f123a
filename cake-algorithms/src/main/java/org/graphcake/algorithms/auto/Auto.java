package org.graphcake.algorithms.auto;

import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.general.IterativeDivide;
import org.graphcake.algorithms.identical.RecursiveBalance;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.query.Oracle;

/** The default: the strongest theorem that applies. */
public final class Auto implements Algorithm {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Description description() {
        return new Description("the strongest theorem that applies", "any graph", "those of that theorem");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return theorem(problem).guarantees(problem);
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return theorem(problem).estimatedQueries(problem);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        Algorithm theorem = theorem(problem);
        progress.method(theorem.name());
        return theorem.divide(problem, oracle, progress);
    }

    private static Algorithm theorem(Problem problem) {
        return problem.hasIdenticalValuations() ? new RecursiveBalance() : new IterativeDivide();
    }
}
