package org.graphcake.io.internal.format.instance;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.graphcake.io.internal.format.text.JsonInput;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Limits;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Reads the valuations of an instance file. */
final class InstanceValues {
    private static final int STEPS = 100_000;

    private final Map<String, Valuation.Builder> builders = new LinkedHashMap<>();

    /** Reads values for the graph's edges, which stand in the draft from {@code offset} on. */
    void read(JsonInput json, Graph graph, int offset) {
        Set<String> names = new HashSet<>();
        for (String name : json.keys()) {
            if (!names.add(name)) {
                throw json.error("the valuation " + Wording.quoted(name) + " stands twice; keep one");
            }
            if (names.size() > Limits.AGENTS) {
                throw json.error("there are more than " + Limits.AGENTS + " valuations; give fewer");
            }
            readValuation(json, graph, offset, builders.computeIfAbsent(name, Valuation::builder));
        }
    }

    private static void readValuation(JsonInput json, Graph graph, int offset, Valuation.Builder builder) {
        BitSet seen = new BitSet();
        for (String id : json.keys()) {
            int edge = offset + InstanceEdges.find(id, graph);
            if (seen.get(edge)) {
                throw json.error("the edge " + Wording.quoted(id) + " stands twice; keep one");
            }
            seen.set(edge);
            if (json.isArray() || json.isObject()) {
                builder.set(edge, json.isArray() ? Density.steps(steps(json, JsonInput::rational)) : density(json));
            } else {
                builder.set(edge, json.rational());
            }
        }
    }

    private static Density density(JsonInput json) {
        List<Rational> breaks = List.of();
        List<Rational> values = null;
        List<List<Rational>> densities = null;
        for (String member : json.members()) {
            switch (member) {
                case "breaks" -> breaks = steps(json, JsonInput::rational);
                case "values" -> values = steps(json, JsonInput::rational);
                case "densities" -> densities = steps(json, InstanceValues::height);
                default -> throw json.error("this member is not known; write 'breaks' with 'values' or 'densities'");
            }
        }
        if (values != null && densities == null) {
            return Density.steps(breaks, values);
        }
        if (densities != null && values == null) {
            return sloped(breaks, densities);
        }
        throw json.error("an edge's value needs either 'values' or 'densities'; give one of them");
    }

    /** Each height is a list of one number, or of the two on either side of a jump. */
    private static Density sloped(List<Rational> breaks, List<List<Rational>> heights) {
        Density continuous = Density.linear(
                breaks, heights.stream().map(sides -> sides.get(0)).toList());
        if (heights.stream().allMatch(sides -> sides.size() == 1)) {
            return continuous;
        }
        List<Density.Piece> pieces = new ArrayList<>();
        for (int at = 0; at <= breaks.size(); at++) {
            List<Rational> start = heights.get(at);
            pieces.add(new Density.Piece(
                    at == 0 ? Rational.ZERO : breaks.get(at - 1),
                    at == breaks.size() ? Rational.ONE : breaks.get(at),
                    start.get(start.size() - 1),
                    heights.get(at + 1).get(0)));
        }
        return new Density(pieces);
    }

    private static List<Rational> height(JsonInput json) {
        List<Rational> sides = json.isArray() ? steps(json, JsonInput::rational) : List.of(json.rational());
        if (sides.isEmpty() || sides.size() > 2) {
            throw json.error("a jump has " + sides.size() + " densities; write [before, after]");
        }
        return sides;
    }

    private static <T> List<T> steps(JsonInput json, Function<JsonInput, T> reader) {
        List<T> steps = new ArrayList<>();
        json.forEach(step -> {
            if (steps.size() == STEPS) {
                throw json.error("an edge has more than " + STEPS + " steps; merge some, or split the edge");
            }
            steps.add(reader.apply(step));
        });
        return steps;
    }

    Map<String, Valuation> build(int edgeCount) {
        return new LinkedHashMap<>(Maps.transformValues(builders, builder -> builder.build(edgeCount)));
    }

    /** Reads one valuation of the graph's vertices. It goes by their ids, since options may number them anew. */
    static Function<String, Rational> ofVertices(JsonInput json, String name, Graph graph) {
        Valuation.Builder builder = Valuation.builder(name);
        BitSet seen = new BitSet();
        for (String id : json.keys()) {
            int vertex = graph.findVertex(id)
                    .orElseThrow(() ->
                            json.error("no edge ends at a vertex " + Wording.quoted(id) + "; use an id from 'edges'"));
            if (seen.get(vertex)) {
                throw json.error("the vertex " + Wording.quoted(id) + " stands twice; keep one");
            }
            seen.set(vertex);
            builder.set(vertex, json.rational());
        }
        Valuation values = builder.build(graph.vertexCount());
        return id -> {
            OptionalInt vertex = graph.findVertex(id);
            return vertex.isPresent() ? values.value(vertex.getAsInt()) : Rational.ZERO;
        };
    }
}
