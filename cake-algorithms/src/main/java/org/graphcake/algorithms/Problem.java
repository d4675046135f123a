package org.graphcake.algorithms;

import java.util.Arrays;
import java.util.List;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Valuation;

/** All that an algorithm may know without asking the oracle: an instance less its valuations, and the settings. */
public final class Problem {
    private final Graph graph;
    private final List<String> agentNames;
    private final int[] firstAlike;
    private final Plan plan;
    private final Settings settings;

    private Problem(Graph graph, List<String> agentNames, int[] firstAlike, Plan plan, Settings settings) {
        this.graph = graph;
        this.agentNames = agentNames;
        this.firstAlike = firstAlike;
        this.plan = plan;
        this.settings = settings;
    }

    /** Returns the instance less its valuations, with the default settings. */
    public static Problem of(Instance instance) {
        int[] firstAlike = new int[instance.agentCount()];
        String[] names = new String[firstAlike.length];
        for (int agent = 0; agent < names.length; agent++) {
            firstAlike[agent] = instance.firstAlike(agent);
            names[agent] = instance.agents().get(agent).name();
        }
        return new Problem(instance.graph(), List.of(names), firstAlike, instance.plan(), Settings.DEFAULT);
    }

    /** For an oracle of your own: agents, named from 1, whose valuations may differ. The graph must be connected. */
    public static Problem differing(Graph graph, int agentCount) {
        Problem alike = identical(graph, agentCount);
        int[] firstAlike = new int[agentCount];
        Arrays.setAll(firstAlike, agent -> agent);
        return new Problem(graph, alike.agentNames, firstAlike, Plan.NONE, Settings.DEFAULT);
    }

    /** For an oracle of your own: agents, named from 1, who answer alike. The graph must be connected. */
    public static Problem identical(Graph graph, int agentCount) {
        // An instance checks the graph and the agents; its valuation is dropped like any other.
        Valuation any = Valuation.builder("any").set(0, 1, 1).build(Math.max(1, graph.edgeCount()));
        return of(Instance.identical(graph, any, agentCount));
    }

    /** Returns this problem with other settings. A {@link Divider} puts its own in their place. */
    public Problem with(Settings newSettings) {
        return new Problem(graph, agentNames, firstAlike, plan, newSettings);
    }

    /** Returns this problem under another plan, which must fit its graph and agents. */
    public Problem with(Plan newPlan) {
        newPlan.checkFits(graph, agentCount());
        return new Problem(graph, agentNames, firstAlike, newPlan, settings);
    }

    /** Returns the graph, which is connected and has an edge. */
    public Graph graph() {
        return graph;
    }

    public int agentCount() {
        return firstAlike.length;
    }

    public String agentName(int agent) {
        return agentNames.get(agent);
    }

    /** Returns the first agent known to answer every query as this one does; perhaps herself. */
    public int firstAlike(int agent) {
        return firstAlike[agent];
    }

    /** Returns whether all valuations are equal after normalising. */
    public boolean hasIdenticalValuations() {
        for (int first : firstAlike) {
            if (first != 0) {
                return false;
            }
        }
        return true;
    }

    public Plan plan() {
        return plan;
    }

    public Settings settings() {
        return settings;
    }
}
