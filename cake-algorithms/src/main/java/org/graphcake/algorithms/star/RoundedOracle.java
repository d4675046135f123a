package org.graphcake.algorithms.star;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.model.Agent;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/** Gives an oracle's answers, its cut points included, in doubles. */
final class RoundedOracle<N> implements Oracle<Double> {
    /** A copy's values are whole numbers of so many units to the cake, which is as fine as doubles can add. */
    private static final double UNITS = 0x1p52;

    private final Oracle<N> source;
    private final Arithmetic<N> math;

    private RoundedOracle(Oracle<N> source) {
        this.source = source;
        this.math = source.arithmetic();
    }

    /** Where the steps are known, one EVAL of each tells all, and no later query needs the source's long numbers. */
    static <N> Oracle<Double> of(Problem problem, Oracle<N> source) {
        if (!problem.hasKnownSteps()) {
            return new RoundedOracle<>(source);
        }
        List<Agent> agents = new ArrayList<>();
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            int alike = problem.firstAlike(agent);
            agents.add(new Agent(
                    problem.agentName(agent),
                    alike < agent ? agents.get(alike).valuation() : copy(problem, source, agent)));
        }
        return Oracle.of(Instance.of(problem.graph(), agents), Arithmetic.doubles());
    }

    private static <N> Valuation copy(Problem problem, Oracle<N> source, int agent) {
        Valuation.Builder copy = Valuation.builder("copy");
        for (int edge = 0; edge < problem.graph().edgeCount(); edge++) {
            List<Rational> breaks = problem.breaks(edge);
            List<Rational> values = new ArrayList<>();
            for (int step = 0; step <= breaks.size(); step++) {
                Segment segment = new Segment(
                        edge,
                        step == 0 ? Rational.ZERO : breaks.get(step - 1),
                        step == breaks.size() ? Rational.ONE : breaks.get(step));
                values.add(Rational.of(Math.round(UNITS * source.arithmetic().toDouble(source.eval(agent, segment)))));
            }
            copy.set(edge, Density.steps(breaks, values));
        }
        return copy.build(problem.graph().edgeCount());
    }

    @Override
    public Arithmetic<Double> arithmetic() {
        return Arithmetic.doubles();
    }

    @Override
    public Double eval(int agent, Segment segment) {
        return math.toDouble(source.eval(agent, segment));
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, Double value) {
        return source.cut(agent, segment, start, math.of(Rational.exactly(value)))
                .map(position -> Rational.exactly(position.doubleValue())
                        .max(segment.from())
                        .min(segment.to()));
    }
}
