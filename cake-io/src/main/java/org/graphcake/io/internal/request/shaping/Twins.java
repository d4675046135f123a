package org.graphcake.io.internal.request.shaping;

import static org.graphcake.io.InputOptions.MERGE_DUPLICATES;
import static org.graphcake.io.InputOptions.MERGE_REVERSE;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Valuation;

/** Finds streets that stand twice: edges with the same ends, of one length and, where they have lines, of one course.
 * Twins are a pair that run opposite ways; duplicates are any number, either way. */
public final class Twins {
    private static final double LENGTH_TOLERANCE = 0.01;

    /** Below one edge in so many, opposite pairs are chance and not the file's habit. */
    private static final int RARE = 50;

    private static final int SAMPLED_EDGES = 1000;

    /** Bounds the work at a hub, or among very many parallel edges. */
    private static final int TRIES = 100;

    /** How far apart two drawings of one line may lie, as a part of its length and at most in metres. */
    private static final double COURSE_TOLERANCE = 1e-4;

    private static final double COURSE_METRES = 0.1;

    private final NetworkDraft draft;
    private final Graph graph;
    private final Valuation sizes;
    private final boolean duplicates;

    /** By valuation, the first edge that is worth something else than its earlier twin. */
    private final Map<String, Integer> differing = new LinkedHashMap<>();

    private Twins(NetworkDraft draft, Valuation sizes, boolean duplicates) {
        this.duplicates = duplicates;
        this.draft = draft;
        this.graph = draft.graph();
        this.sizes = sizes;
    }

    /** Drops the later ones if asked to, or else notes that they are there. */
    public static NetworkDraft settle(NetworkDraft draft, RequestedValues values, Source source, Reading reading) {
        boolean mayNote =
                !source.has(Source.Trait.INSTANCE) && !reading.options().mergeDuplicates();
        Twins twins = new Twins(draft, values.sizes(draft), false);
        NetworkDraft single = draft;
        BitSet noted = new BitSet();
        if (reading.options().mergeReverse() || source.has(Source.Trait.TWINNED)) {
            BitSet later = twins.later();
            reading.note(
                    later.isEmpty()
                            ? "there are no opposite twin edges to merge"
                            : "counted " + pairs(later) + " once");
            single = twins.without(later, reading);
        } else if (mayNote && twins.seemCommon()) {
            noted = twins.later();
            reading.note(
                    "found " + pairs(noted) + "; if they are two-way streets that stand twice, give ", MERGE_REVERSE);
        }
        Twins duplicates = new Twins(single, values.sizes(single), true);
        if (reading.options().mergeDuplicates()) {
            BitSet later = duplicates.later();
            reading.note(later.isEmpty() ? "there are no duplicate edges to merge" : "left out " + repeats(later));
            return duplicates.without(later, reading);
        }
        // Parallel circuits and multigraphs' edges are ordinary, so among rows only a habit is worth a note.
        if (mayNote && (source.has(Source.Trait.JOINED_BY_SHAPE) || duplicates.seemCommon())) {
            BitSet later = duplicates.later();
            later.andNot(noted);
            if (!later.isEmpty()) {
                String example = ", such as at " + single.table().place(single.row(later.nextSetBit(0)));
                reading.note("found " + repeats(later) + example + "; to count each once, give ", MERGE_DUPLICATES);
            }
        }
        return single;
    }

    private static String pairs(BitSet later) {
        return Wording.counted(later.cardinality(), "pair") + " of opposite twin edges";
    }

    private static String repeats(BitSet later) {
        return Wording.counted(later.cardinality(), "edge") + " with the same course as an earlier one";
    }

    /** Twins may hold the two sides of a street, so what is lost with the later one must be said. */
    private NetworkDraft without(BitSet later, Reading reading) {
        later.flip(0, draft.edgeCount());
        NetworkDraft single = draft.subset(later);
        differing.forEach((name, edge) -> reading.note((duplicates ? "duplicates" : "twins") + " differ in "
                + Wording.quoted(name) + ", such as at " + draft.table().place(draft.row(edge))
                + ", and only the first of each counts: " + total(single, name) + " of " + total(draft, name)
                + "; if they are the two sides of a street, give each the sum"));
        return single;
    }

    private static String total(NetworkDraft draft, String name) {
        return Wording.amount(
                Objects.requireNonNull(draft.valuations().get(name)).total().doubleValue(), "");
    }

    private boolean seemCommon() {
        int step = graph.edgeCount() / SAMPLED_EDGES + 1;
        int twinned = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge += step) {
            int from = graph.from(edge);
            int vertex = graph.degree(from) < graph.degree(graph.to(edge)) ? from : graph.to(edge);
            for (int at = 0; at < Math.min(TRIES, graph.degree(vertex)); at++) {
                if (from != graph.to(edge) && areTwins(edge, graph.incidentEdge(vertex, at))) {
                    twinned++;
                    break;
                }
            }
        }
        return twinned > 0 && (long) twinned * step * RARE >= graph.edgeCount();
    }

    /** Returns the edges that have an earlier twin. Each is looked at from its end with the lower number. */
    private BitSet later() {
        BitSet later = new BitSet();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            Map<Integer, Deque<Integer>> waiting = new HashMap<>();
            for (int at = 0; at < graph.degree(vertex); at++) {
                int edge = graph.incidentEdge(vertex, at);
                int farEnd = graph.opposite(edge, vertex);
                if (farEnd >= vertex && (at == 0 || graph.incidentEdge(vertex, at - 1) != edge)) {
                    later.set(edge, takeTwin(edge, waiting.computeIfAbsent(farEnd, end -> new ArrayDeque<>(1))));
                }
            }
        }
        return later;
    }

    /** Takes the edge's twin off the list, or else puts the edge on it. What has a duplicate may have more, and stays. */
    private boolean takeTwin(int edge, Deque<Integer> waiting) {
        for (Integer other : Iterables.limit(waiting, TRIES)) {
            if (areTwins(edge, other)) {
                for (Valuation valuation : draft.valuations().values()) {
                    if (differ(valuation, edge, other)) {
                        differing.putIfAbsent(valuation.name(), edge);
                    }
                }
                return duplicates || waiting.remove(other);
            }
        }
        waiting.push(edge);
        return false;
    }

    private static boolean differ(Valuation valuation, int edge, int other) {
        double value = valuation.value(edge).doubleValue();
        return Math.abs(value - valuation.value(other).doubleValue()) > value * LENGTH_TOLERANCE;
    }

    private boolean areTwins(int edge, int other) {
        boolean opposite = graph.from(edge) == graph.to(other) && graph.to(edge) == graph.from(other);
        boolean parallel = graph.from(edge) == graph.from(other) && graph.to(edge) == graph.to(other);
        if (edge == other || !(opposite || (duplicates && parallel)) || differ(sizes, edge, other)) {
            return false;
        }
        return (duplicates && draft.hasLine(edge) && draft.hasLine(other))
                ? follows(edge, other) && follows(other, edge)
                : Arrays.equals(
                        draft.lines().copy(edge), Lines.reversed(draft.lines().copy(other)));
    }

    /** One drawing of a line may have points that the other lacks. */
    private boolean follows(int edge, int other) {
        Lines lines = draft.lines();
        double[] own = lines.copy(edge);
        if (Arrays.equals(own, lines.copy(other)) || Arrays.equals(Lines.reversed(own), lines.copy(other))) {
            return true;
        }
        double reach = Math.min(
                COURSE_TOLERANCE * draft.space().length(lines, edge),
                draft.space().unit().isEmpty() ? Double.MAX_VALUE : COURSE_METRES);
        int step = own.length / 2 / TRIES + 1;
        for (int point = lines.start(edge); point < lines.end(edge); point += step) {
            if (draft.space().foot(lines, other, lines.x(point), lines.y(point)).distance() > reach) {
                return false;
            }
        }
        return true;
    }
}
