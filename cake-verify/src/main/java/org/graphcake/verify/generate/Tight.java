package org.graphcake.verify.generate;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Instance;

/** The instances on which the known bounds cannot be bettered. Their agents have one valuation. */
public final class Tight {
    private static final int MOST_AGENTS = 8;

    private Tight() {}

    /**
     * Returns 2n − 1 equal edges at a centre, for n agents. In every connected allocation somebody gets at most
     * 1/(2n − 1). For two agents, the ratio is at least 2 and the additive envy at least 1/3.
     */
    public static Instance star(int agentCount) {
        return equalStar(agentCount, 2 * agentCount - 1);
    }

    /** Returns n + 1 equal edges at a centre, for n agents. From two agents on, no connected ratio is below 2. */
    public static Instance oneEdgeOver(int agentCount) {
        return equalStar(agentCount, agentCount + 1);
    }

    /** Returns both families for 2 to 8 agents, smallest first. */
    public static List<Instance> all() {
        List<Instance> all = new ArrayList<>(List.of(star(2)));
        for (int agentCount = 3; agentCount <= MOST_AGENTS; agentCount++) {
            all.add(oneEdgeOver(agentCount));
            all.add(star(agentCount));
        }
        return List.copyOf(all);
    }

    private static Instance equalStar(int agentCount, int edgeCount) {
        return Generator.of(Shape.STAR)
                .agents(agentCount)
                .edges(edgeCount)
                .values(Values.UNIT)
                .generate(0);
    }
}
