package org.graphcake.io.internal.request.shaping;

import static org.graphcake.io.InputOptions.ISLANDS;
import static org.graphcake.io.InputOptions.ROUTES;
import static org.graphcake.io.InputOptions.SERVE;
import static org.graphcake.io.InputOptions.WHERE;
import static org.graphcake.io.InputOptions.WITHIN;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Valuation;

/** A draft parted into one connected network and what is left out. */
public record Islands(NetworkDraft kept, NetworkDraft leftOut) {
    /** A larger network is not searched for misspelt ids only to add to a note. */
    private static final int COMPARED_VERTICES = 50_000;

    private static final Message CROSSING = Message.of(
            "some lines cross without a common point, and ", InputOptions.JOIN_CROSSINGS, " joins them there");

    public static Islands settle(NetworkDraft draft, RequestedValues values, Source source, Reading reading) {
        ReadOptions options = reading.options();
        Graph graph = draft.graph();
        int[] components = graph.components();
        int count = Ints.max(components) + 1;
        if (count == 1) {
            return whole(draft);
        }
        ReadOptions.Islands choice = options.islands().orElse(null);
        if (choice == ReadOptions.Islands.JOIN) {
            return whole(IslandLinks.join(draft, components, count, reading));
        }
        if (choice == null && source.stored().leftOutCount > 0 && !options.has(WHERE) && !options.has(WITHIN)) {
            Islands stored = around(edgesOf(0, graph, components), draft);
            if (stored.leftOut.edgeCount() == source.stored().leftOutCount) {
                return stored;
            }
        }
        Valuation sizes = values.sizes(draft);
        Islands islands = around(largest(draft, values, edge -> true), draft);
        double total = sizes.total().doubleValue();
        double lost = values.sizes(islands.leftOut).total().doubleValue();
        String unit = values.unitOf(sizes);
        Message join = ISLANDS.as(ReadOptions.Islands.JOIN);
        // A route cannot drive a link that is no road.
        boolean mayJoin = !options.has(ROUTES);
        String ofTotal = " of " + reading.amount(total, unit);
        if (choice == ReadOptions.Islands.REFUSE || (choice == null && lost > total / 2)) {
            Object serve = options.has(WHERE) ? Message.of(SERVE, " in place of ", WHERE, ", or ") : "";
            throw reading.error(
                    "the network falls into " + Wording.counted(count, "part") + ", and the largest holds ",
                    reading.amount(total - lost, unit) + ofTotal + "; "
                            + lookAlikes(graph, components, source, "", "; "),
                    likelyCause(source, reading),
                    Message.of("give ", mayJoin ? Message.of(join, " to link the parts, or ") : serve),
                    Message.of(ISLANDS.as(ReadOptions.Islands.LARGEST), " to divide that one alone"));
        }
        reading.note(
                "left out " + Wording.counted(count - 1, "island") + " with ",
                Wording.counted(islands.leftOut.edgeCount(), "edge") + ", " + reading.amount(lost, unit) + ofTotal,
                mayJoin ? Message.of("; ", join, " links " + (count == 2 ? "it" : "them") + " to the rest") : "",
                source.has(Source.Trait.PARTS_CROSS) ? Message.of("; ", CROSSING) : "",
                graph.vertexCount() > COMPARED_VERTICES ? "" : lookAlikes(graph, components, source, "; ", ""));
        return islands;
    }

    /** Names two vertices in different parts whose ids differ only in case, accents, punctuation or leading zeros, if any do. */
    private static String lookAlikes(Graph graph, int[] components, Source source, String before, String after) {
        Map<String, Integer> seen = new HashMap<>();
        for (int vertex = 0; !source.has(Source.Trait.JOINED_BY_SHAPE) && vertex < graph.vertexCount(); vertex++) {
            String key = Wording.key(Normalizer.normalize(graph.vertexId(vertex), Normalizer.Form.NFD));
            Integer other = seen.putIfAbsent(CharMatcher.is('0').trimLeadingFrom(key), vertex);
            if (other != null && components[other] != components[vertex]) {
                return before + Wording.quoted(graph.vertexId(other)) + " and " + Wording.quoted(graph.vertexId(vertex))
                        + " are two vertices, unless you write them alike" + after;
            }
        }
        return "";
    }

    private static Message likelyCause(Source source, Reading reading) {
        Option<?> filter = reading.options().has(WITHIN) ? WITHIN : WHERE;
        Object filtered =
                reading.options().has(filter) ? Message.of(filter, " may have removed what connects them; ") : "";
        if (!source.has(Source.Trait.JOINED_BY_SHAPE)) {
            return Message.of(
                    filtered, "if it should be connected, check that each vertex has the same id in every row; else ");
        }
        Message snap = reading.options().snap().isPresent()
                ? Message.of("a larger ", InputOptions.SNAP)
                : Message.of(InputOptions.SNAP.as("METRES"), " (try 1, then 10)");
        return Message.of(
                filtered,
                source.has(Source.Trait.PARTS_CROSS) ? Message.of(CROSSING, "; ") : "",
                "lines that should meet often stop just short, which ",
                snap,
                " mends; else ");
    }

    /** Returns the edges of the connected part that has the greatest length of edges that count. */
    public static BitSet largest(NetworkDraft draft, RequestedValues values, IntPredicate counts) {
        Graph graph = draft.graph();
        int[] components = graph.components();
        Valuation sizes = values.sizes(draft);
        double[] totals = new double[Ints.max(components) + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            totals[components[graph.from(edge)]] +=
                    counts.test(edge) ? sizes.value(edge).doubleValue() : 0;
        }
        return edgesOf(Doubles.indexOf(totals, Doubles.max(totals)), graph, components);
    }

    private static BitSet edgesOf(int component, Graph graph, int[] components) {
        BitSet edges = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.set(edge, components[graph.from(edge)] == component);
        }
        return edges;
    }

    private static Islands whole(NetworkDraft draft) {
        return new Islands(draft, draft.subset(new BitSet()));
    }

    private static Islands around(BitSet edges, NetworkDraft draft) {
        NetworkDraft kept = draft.subset(edges);
        edges.flip(0, draft.edgeCount());
        return new Islands(kept, draft.subset(edges));
    }
}
