package org.graphcake.io.internal.report.summary;

import com.google.common.collect.ContiguousSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphcake.io.Finding;
import org.graphcake.io.Finding.Rank;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.Phrases;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Segment;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;

/** Words some of the findings on an outcome. A line of a finding starts in lower case and has no full stop. */
abstract class Topic {
    private static final int LONGEST_NAME = 40;

    final Findings findings;
    final Outcome outcome;
    final Network network;
    final Instance instance;
    final Plan plan;
    final Report report;
    final Amounts amounts;

    Topic(Findings findings) {
        this.findings = findings;
        outcome = findings.outcome;
        network = outcome.network();
        instance = network.instance();
        plan = instance.plan();
        report = outcome.report();
        amounts = findings.amounts;
    }

    /** Adds a finding, unless it has no lines. */
    void add(Rank rank, String topic, List<String> lines) {
        if (!lines.isEmpty()) {
            findings.found.add(new Finding(topic, rank, lines));
        }
    }

    void add(Rank rank, String topic, String line) {
        add(rank, topic, List.of(line));
    }

    List<Integer> agents() {
        return ContiguousSet.closedOpen(0, instance.agentCount()).asList();
    }

    boolean has(PlanOption option) {
        return plan.options().contains(option);
    }

    /** Returns what a cap limits: the cost of the agent's route, or else her share's worth. */
    Rational size(int agent) {
        return report.routes().map(routes -> routes.of(agent).cost()).orElse(report.worth(agent, agent));
    }

    /** Words an amount of the measure that the agent's {@link #size} is in. */
    String sizeText(Rational size, int agent) {
        return amounts.of(size, instance.roads().map(Roads::travel).orElse(instance.valuation(agent)));
    }

    /** Returns the words that end a comparison of shares, if there are weights. */
    String perWeight() {
        return has(PlanOption.WEIGHTS) ? ", per unit of weight" : "";
    }

    /** Returns the agent's name for a sentence, in which a bare number would be lost. */
    String title(int agent) {
        return Markup.title(name(agent));
    }

    /** Returns the agent's name, shortened unless another would then look the same. */
    String name(int agent) {
        String name = instance.agents().get(agent).name();
        String brief = shortened(name);
        Predicate<Agent> looksAlike = other -> shortened(other.name()).equals(brief);
        return brief.equals(name)
                        || instance.agents().stream().filter(looksAlike).count() > 1
                ? name
                : brief;
    }

    static String name(Valuation measure) {
        return shortened(measure.name());
    }

    private static String shortened(String name) {
        boolean fits = name.codePointCount(0, name.length()) <= LONGEST_NAME;
        return fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
    }

    /** Returns the edge's street, or its id if it has no name, and the streets at its ends. */
    String street(int edge) {
        Graph graph = instance.graph();
        Stretch stretch = new Stretch(network, 0, Segment.whole(edge));
        Optional<String> street = stretch.street().filter(name -> !name.isBlank());
        List<String> ends = Stream.of(stretch.crossingAt(graph.from(edge)), stretch.crossingAt(graph.to(edge)))
                .filter(end -> !end.isEmpty() && (street.isPresent() || !end.equals(Stretch.DEAD_END)))
                .distinct()
                .toList();
        String where = ends.size() == 1 ? "at " + ends.get(0) : String.join(" to ", ends);
        return street.orElse(edgeId(edge)) + (ends.isEmpty() ? "" : " (" + where + ")");
    }

    /** Returns the edge as the verifier's messages name it. */
    String edgeId(int edge) {
        return "edge '" + instance.graph().edgeId(edge) + "'";
    }

    static String exact(Figure figure) {
        return figure.exact().map(Phrases::exact).orElse(figure.rounded());
    }
}
