package org.graphcake.algorithms.builtin;

import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.agents.WaitingAgents;

/** An algorithm of this module, with its name and description. */
public abstract class BuiltIn implements Algorithm {
    private final String name;
    private final Description description;

    protected BuiltIn(String name, String source, String needs, String guarantees) {
        this.name = name;
        this.description = new Description(source, needs, guarantees);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Description description() {
        return description;
    }

    /** Most ask each distinct valuation about every edge, and then for a CUT and an EVAL for each share. */
    @Override
    public double estimatedQueries(Problem problem) {
        return WaitingAgents.kinds(problem) * (problem.graph().edgeCount() + 2.0 * problem.agentCount());
    }
}
