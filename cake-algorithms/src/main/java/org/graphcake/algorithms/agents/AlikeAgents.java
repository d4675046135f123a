package org.graphcake.algorithms.agents;

import java.util.Optional;
import org.graphcake.algorithms.Problem;

/** The need that the algorithms for one valuation have in common. */
public final class AlikeAgents {
    private AlikeAgents() {}

    /** Names two agents whose valuations differ, if there are any. */
    public static Optional<String> whyNot(Problem problem) {
        for (int agent = 1; agent < problem.agentCount(); agent++) {
            if (problem.firstAlike(agent) != 0) {
                return Optional.of("the valuations of agents '" + problem.agentName(0) + "' and '"
                        + problem.agentName(agent) + "' differ");
            }
        }
        return Optional.empty();
    }
}
