package org.graphcake.io.internal.report.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphcake.io.Network;
import org.graphcake.io.Phrases;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.model.Graph;
import org.graphcake.model.Segment;

/** How findings refer to agents and edges. */
record Names(Network network) {
    private static final int LONGEST_NAME = 40;
    private static final int MOST_LISTED = 3;

    /** Returns the agent's name for a sentence, in which a bare number would be lost. */
    String agent(int agent) {
        return Markup.title(bare(agent));
    }

    /** Returns the agent's name, shortened unless another would then look the same. */
    String bare(int agent) {
        String name = network.instance().agents().get(agent).name();
        String brief = shortened(name);
        boolean isClear = brief.equals(name)
                || network.instance().agents().stream()
                        .noneMatch(other -> !other.name().equals(name)
                                && shortened(other.name()).equals(brief));
        return isClear ? brief : name;
    }

    /** Returns "A", "A and B", "A, B and C", or "A, B and 5 others". */
    String agents(List<Integer> agents) {
        int named = agents.size() > MOST_LISTED ? MOST_LISTED - 1 : agents.size() - 1;
        String last = agents.size() > MOST_LISTED
                ? Phrases.counted(agents.size() - named, "other")
                : agent(agents.get(named));
        List<String> first = agents.subList(0, named).stream().map(this::agent).toList();
        return first.isEmpty() ? last : String.join(", ", first) + " and " + last;
    }

    /** Returns the edge's street, or its id if it has no name, and the streets at its ends. */
    String edge(int edge) {
        Graph graph = network.instance().graph();
        Stretch stretch = new Stretch(network, 0, Segment.whole(edge));
        String from = stretch.crossingAt(graph.from(edge));
        String to = stretch.crossingAt(graph.to(edge));
        Optional<String> street = stretch.street().filter(name -> !name.isBlank());
        List<String> ends = Stream.of(from, to)
                .filter(end -> !end.isEmpty() && (street.isPresent() || !end.equals(Stretch.DEAD_END)))
                .distinct()
                .toList();
        String where = ends.size() == 1 ? "at " + ends.get(0) : String.join(" to ", ends);
        return street.orElse(edgeId(edge)) + (ends.isEmpty() ? "" : " (" + where + ")");
    }

    /** Returns the edge as the verifier's messages name it. */
    String edgeId(int edge) {
        return "edge '" + network.instance().graph().edgeId(edge) + "'";
    }

    static String shortened(String name) {
        boolean fits = name.codePointCount(0, name.length()) <= LONGEST_NAME;
        return fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
    }
}
