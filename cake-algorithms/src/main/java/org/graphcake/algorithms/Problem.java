package org.graphcake.algorithms;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** All that an algorithm may know without asking the oracle: an instance less its valuations, and the settings. */
public final class Problem {
    /** Its valuations stay private: only their totals and the places of their steps are used. */
    private final Instance instance;

    /** Whether those valuations are the real ones, and not a stand-in for a caller's oracle. */
    private final boolean valued;

    private final int[] firstAlike;
    private final Plan plan;
    private final Settings settings;

    private Problem(Instance instance, boolean valued, int[] firstAlike, Plan plan, Settings settings) {
        this.instance = instance;
        this.valued = valued;
        this.firstAlike = firstAlike;
        this.plan = plan;
        this.settings = settings;
    }

    /** Returns the instance less its valuations, with the default settings. */
    public static Problem of(Instance instance) {
        int[] firstAlike = IntStream.range(0, instance.agentCount())
                .map(instance::firstAlike)
                .toArray();
        return new Problem(instance, true, firstAlike, instance.plan(), Settings.DEFAULT);
    }

    /** For an oracle of your own: agents, named from 1, whose valuations may differ. The graph must be connected. */
    public static Problem differing(Graph graph, int agentCount) {
        Problem alike = identical(graph, agentCount);
        return new Problem(
                alike.instance, false, IntStream.range(0, agentCount).toArray(), Plan.NONE, Settings.DEFAULT);
    }

    /** For an oracle of your own: agents, named from 1, who answer alike. The graph must be connected. */
    public static Problem identical(Graph graph, int agentCount) {
        // An instance checks the graph and the agents; its valuation is dropped like any other.
        Valuation any = Valuation.builder("any").set(0, 1, 1).build(Math.max(1, graph.edgeCount()));
        return new Problem(
                Instance.identical(graph, any, agentCount), false, new int[agentCount], Plan.NONE, Settings.DEFAULT);
    }

    /** Returns this problem with other settings. A {@link Divider} puts its own in their place. */
    public Problem with(Settings newSettings) {
        return new Problem(instance, valued, firstAlike, plan, newSettings);
    }

    /** Returns this problem under another plan, which must fit its graph and agents. */
    public Problem with(Plan newPlan) {
        newPlan.checkFits(graph(), agentCount());
        return new Problem(instance, valued, firstAlike, newPlan, settings);
    }

    /** Returns this problem with the positions and streets of its graph. */
    public Problem with(Geography geography) {
        return new Problem(instance.with(geography), valued, firstAlike, plan, settings);
    }

    /** Returns the graph, which is connected and has an edge. */
    public Graph graph() {
        return instance.graph();
    }

    /** Returns whether the items are the vertices, whose values {@code Oracle.evalVertices} gives. */
    public boolean dividesVertices() {
        return instance.dividesVertices();
    }

    public int agentCount() {
        return firstAlike.length;
    }

    public String agentName(int agent) {
        return instance.agents().get(agent).name();
    }

    /** Returns the first agent known to answer every query as this one does; perhaps herself. */
    public int firstAlike(int agent) {
        return firstAlike[agent];
    }

    /** Returns whether all valuations are equal after normalising. */
    public boolean hasIdenticalValuations() {
        return Ints.max(firstAlike) == 0;
    }

    /**
     * Returns whether every density is known to be level between the {@link #breaks}. It is not if one slopes, or with an
     * oracle of your own. No finite number of queries could show it, and exact answers for differing valuations need it.
     */
    public boolean hasKnownSteps() {
        return valued
                && IntStream.range(0, agentCount())
                        .noneMatch(agent -> instance.valuation(agent).isSloped());
    }

    /** Returns, in order, the positions inside an edge at which some agent's density is known to change its course. */
    public List<Rational> breaks(int edge) {
        SortedSet<Rational> breaks = new TreeSet<>();
        for (int agent = 0; agent < agentCount(); agent++) {
            Valuation valuation = instance.valuation(agent);
            if (firstAlike[agent] == agent && !valuation.isEven(edge)) {
                valuation.density(edge).pieces().stream().skip(1).forEach(piece -> breaks.add(piece.from()));
            }
        }
        return List.copyOf(breaks);
    }

    public Plan plan() {
        return plan;
    }

    /**
     * Returns the plan's cap as a part of what the whole cake is worth to the agent, as the oracle's answers are. With an
     * oracle of your own, the plan gives it so already.
     */
    public Optional<Rational> cap(int agent) {
        return plan.cap().map(cap -> cap.divide(instance.valuation(agent).total()));
    }

    /** Returns where the graph lies, if that is known. */
    public Optional<Geography> geography() {
        return instance.geography();
    }

    public Settings settings() {
        return settings;
    }

    /** Problems are equal if an algorithm cannot tell them apart, whatever their valuations. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Problem other && parts().equals(other.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        List<Object> parts =
                new ArrayList<>(List.of(graph(), plan, settings, geography(), dividesVertices(), hasKnownSteps()));
        for (int edge = 0; edge < graph().edgeCount(); edge++) {
            List<Rational> breaks = breaks(edge);
            if (!breaks.isEmpty()) {
                parts.add(List.of(edge, breaks));
            }
        }
        for (int agent = 0; agent < agentCount(); agent++) {
            parts.add(List.of(agentName(agent), firstAlike[agent], cap(agent)));
        }
        return parts;
    }

    @Override
    public String toString() {
        return "Problem[" + graph() + ", " + agentCount() + " agents, " + plan + ", " + settings + "]";
    }
}
