package org.graphcake.io.internal.format.topology;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/** Joins, notes or refuses the vertex ids that a program or a typist has spelled in several ways. */
public final class VertexIds {
    private static final List<String> NO_VALUE = List.of("NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "-");

    /** Compiled only for an id that starts as a number does. */
    private static final class Forms {
        static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9][0-9]{0,30})([.,][0-9]{1,30})?([eE]\\+[0-9]{1,2})?");
        static final Pattern ROUNDED = Pattern.compile("[1-9][.,][0-9]+E\\+[1-9][0-9]");
    }

    /** Past so many vertices, a program wrote the ids, and comparing them all would cost more than reading them. */
    private static final int COMPARED_VERTICES = 100_000;

    private final Graph graph;
    private final Reading reading;

    /** For each id that is another spelling of a vertex, the one that is kept. */
    private final Map<String, String> kept = new LinkedHashMap<>();

    /** The ids that start as a number does, and are no whole one. */
    private final List<String> numberLike = new ArrayList<>();

    private VertexIds(Graph graph, Reading reading) {
        this.graph = graph;
        this.reading = reading;
    }

    /** Returns the graph with one vertex for each set of ids that surely mean the same. */
    public static Graph mend(Graph graph, Reading reading) {
        VertexIds ids = new VertexIds(graph, reading);
        ids.compareWords();
        ids.joinNumbers();
        for (String word : NO_VALUE) {
            int degree = graph.findVertex(word).stream().map(graph::degree).sum();
            if (degree > 1) {
                reading.note(
                        Wording.quoted(word) + " was taken for a vertex, at which " + Wording.counted(degree, "edge")
                                + " meet; if it means that their ends are unknown, fill those in");
            }
        }
        return ids.kept.isEmpty() ? graph : renamed(graph, graph::edgeId, id -> ids.kept.getOrDefault(id, id));
    }

    /** Returns the graph with other ids. Vertices that get the same id become one. */
    public static Graph renamed(Graph graph, IntFunction<String> edgeIds, UnaryOperator<String> vertexIds) {
        Graph.Builder renamed = Graph.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            renamed.edge(
                    edgeIds.apply(edge),
                    vertexIds.apply(graph.vertexId(graph.from(edge))),
                    vertexIds.apply(graph.vertexId(graph.to(edge))));
        }
        return renamed.build();
    }

    /** Makes one vertex of 2, 2.0 and 2e+00, unless ids such as 2.1 show that decimals tell vertices apart. */
    private void joinNumbers() {
        Map<String, String> firstByNumber = new HashMap<>();
        boolean fractions = false;
        Map<String, String> same = new LinkedHashMap<>();
        for (String id : numberLike) {
            if (Forms.ROUNDED.matcher(id).matches()) {
                throw reading.error(
                        "the vertex " + Wording.quoted(id) + " is a long id that a spreadsheet has rounded, so"
                                + " that different vertices look alike; format the columns as text, and export the data again");
            }
            if (Forms.DECIMAL.matcher(id).matches()) {
                BigDecimal number = new BigDecimal(id.replace(',', '.'));
                String whole = number.stripTrailingZeros().toPlainString();
                // 1,000 and 1.000 may be a thousand.
                fractions |= whole.contains(".") || (number.scale() == 3 && !id.contains("+"));
                String other = graph.findVertex(whole).isPresent() ? whole : firstByNumber.putIfAbsent(whole, id);
                if (other != null && !whole.contains(".")) {
                    same.put(id, other);
                }
            }
        }
        if (!same.isEmpty()) {
            Map.Entry<String, String> example = same.entrySet().iterator().next();
            reading.note(
                    pair(example.getValue(), example.getKey())
                            + (fractions
                                    ? " were kept apart, since other ids have decimals; if they are one vertex, write them alike"
                                    : " were taken for one vertex, since spreadsheets and data frames write whole numbers both ways"));
        }
        kept.putAll(fractions ? Map.of() : same);
    }

    /** An accent may be a character of its own, which makes no other id. Case, spaces and leading zeros may. */
    private void compareWords() {
        Map<String, String> firstByKey = new HashMap<>();
        Map<String, String> firstByLetters = new HashMap<>();
        String alike = "";
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            String id = graph.vertexId(vertex);
            String composed = Wording.composed(id);
            if (id.charAt(0) <= '9' && CharMatcher.inRange(' ', '/').indexIn(id, 1) > 0) {
                numberLike.add(id);
            }
            String same = CharMatcher.ascii().matchesAllOf(id) ? null : firstByLetters.putIfAbsent(composed, id);
            if (same != null) {
                kept.put(id, same);
            } else if (alike.isEmpty() && graph.vertexCount() <= COMPARED_VERTICES) {
                String key = looseKey(composed);
                // Most ids are their own keys, and need no entry.
                String other = key.equals(id)
                        ? null
                        : graph.findVertex(key).isPresent() && !key.equals(composed)
                                ? key
                                : firstByKey.putIfAbsent(key, id);
                alike = other == null ? "" : pair(other, id);
            }
        }
        if (!alike.isEmpty()) {
            reading.note(
                    alike
                            + " differ only in case, spaces, leading zeros or the like, and were kept apart; if they are one vertex, write them alike");
        }
    }

    /** Drops what typists vary. A point stays unless it is the last, since 1.1 and 11 are different numbers. */
    private static String looseKey(String id) {
        String plain = CharMatcher.ascii().matchesAllOf(id)
                ? id
                : Normalizer.normalize(id, Normalizer.Form.NFKC).replace('\u2019', '\'');
        String key = CharMatcher.whitespace().removeFrom(plain).toLowerCase(Locale.ROOT);
        return CharMatcher.is('.').trimTrailingFrom(CharMatcher.is('0').trimLeadingFrom(key));
    }

    private static String pair(String one, String other) {
        return "ids such as " + Wording.quoted(one) + " and " + Wording.quoted(other);
    }
}
