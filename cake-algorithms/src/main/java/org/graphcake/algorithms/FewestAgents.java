package org.graphcake.algorithms;

import com.google.common.math.BigIntegerMath;
import java.math.RoundingMode;
import java.util.Objects;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * A division among as few agents as were found to keep every share within the plan's cap. It is the fewest possible if
 * it equals {@link #minimum}; otherwise that is not known.
 */
public final class FewestAgents {
    private final Instance instance;
    private final Division division;
    private final int minimum;

    FewestAgents(Instance instance, Division division, int minimum) {
        this.instance = instance;
        this.division = division;
        this.minimum = minimum;
    }

    /**
     * Divides among the instance's agents, or the minimum if that is more, and adds agents until the cap holds: in growing
     * steps, and then back by halving. Agents who had left a previous plan return first; others get the next free number.
     *
     * @param start agents with one valuation, under a plan with a cap
     * @throws NotApplicableException if the instance is not of that kind, no number of agents can meet its constraints, or
     *     no number is found that does
     */
    public static FewestAgents find(Divider divider, Instance start) {
        return new AgentHunt(divider, start, minimum(start)).run();
    }

    private static int minimum(Instance start) {
        Valuation valuation = start.valuation(0);
        if (start.plan().cap().isEmpty()
                || start.agents().stream().anyMatch(agent -> !agent.valuation().equals(valuation))) {
            throw new NotApplicableException(Message.of(
                    "the fewest agents can be sought only for agents with one valuation, under ", Constraints.CAP));
        }
        Rational cap = start.plan().cap().get();
        for (int edge = 0; edge < valuation.edgeCount() && start.plan().wholeEdges(); edge++) {
            if (valuation.value(edge).compareTo(cap) > 0) {
                throw new NotApplicableException(Constraints.edgeOverCap(start.graph(), edge));
            }
        }
        Rational shares = valuation.total().divide(cap);
        if (shares.compareTo(Rational.of(Limits.AGENTS)) > 0) {
            throw new NotApplicableException(
                    Message.of("the cap needs more than " + Limits.AGENTS + " agents; raise ", Constraints.CAP));
        }
        return BigIntegerMath.divide(shares.numerator(), shares.denominator(), RoundingMode.CEILING)
                .intValueExact();
    }

    /** Returns the instance that was divided, with all its agents. Verify the division against this one. */
    public Instance instance() {
        return instance;
    }

    public Division division() {
        return division;
    }

    /** Returns the total over the cap, rounded up: no division has fewer agents. */
    public int minimum() {
        return minimum;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof FewestAgents other
                && instance.equals(other.instance)
                && division.equals(other.division)
                && minimum == other.minimum;
    }

    @Override
    public int hashCode() {
        return Objects.hash(instance, division, minimum);
    }

    @Override
    public String toString() {
        return "FewestAgents[" + instance.agentCount() + " agents, where the least possible is " + minimum
                + " or more]";
    }
}
