package org.graphcake.io.internal.format.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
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
    void read(JsonInput json, Graph graph, int offset) throws IOException {
        json.expectObject();
        Set<String> names = new HashSet<>();
        for (String name = json.nextMember(); name != null; name = json.nextMember()) {
            if (!names.add(name)) {
                throw json.error("the valuation " + Wording.quoted(name) + " stands twice; keep one");
            }
            if (names.size() > Limits.AGENTS) {
                throw json.error("there are more than " + Limits.AGENTS + " valuations; give fewer");
            }
            readValuation(json, graph, offset, builders.computeIfAbsent(name, Valuation::builder));
        }
    }

    private static void readValuation(JsonInput json, Graph graph, int offset, Valuation.Builder builder)
            throws IOException {
        json.expectObject();
        BitSet seen = new BitSet();
        for (String id = json.nextMember(); id != null; id = json.nextMember()) {
            OptionalInt edge = graph.findEdge(id);
            if (edge.isEmpty()) {
                throw json.error("there is no edge " + Wording.quoted(id) + "; use an id from 'edges'");
            }
            if (seen.get(edge.getAsInt())) {
                throw json.error("the edge " + Wording.quoted(id) + " stands twice; keep one");
            }
            seen.set(edge.getAsInt());
            if (json.isArray()) {
                builder.set(offset + edge.getAsInt(), Density.steps(numbers(json)));
            } else if (json.isObject()) {
                builder.set(offset + edge.getAsInt(), density(json));
            } else {
                builder.set(offset + edge.getAsInt(), json.rational());
            }
        }
    }

    private static Density density(JsonInput json) throws IOException {
        List<Rational> breaks = List.of();
        List<Rational> values = null;
        List<List<Rational>> densities = null;
        for (String member = json.nextMember(); member != null; member = json.nextMember()) {
            switch (member) {
                case "breaks" -> breaks = numbers(json);
                case "values" -> values = numbers(json);
                case "densities" -> densities = heights(json);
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

    private static List<List<Rational>> heights(JsonInput json) throws IOException {
        List<List<Rational>> heights = new ArrayList<>();
        json.expectArray();
        while (json.nextElement()) {
            checkSteps(json, heights);
            List<Rational> sides = json.isArray() ? numbers(json) : List.of(json.rational());
            if (sides.isEmpty() || sides.size() > 2) {
                throw json.error("a jump has " + sides.size() + " densities; write [before, after]");
            }
            heights.add(sides);
        }
        return heights;
    }

    private static List<Rational> numbers(JsonInput json) throws IOException {
        List<Rational> numbers = new ArrayList<>();
        json.expectArray();
        while (json.nextElement()) {
            checkSteps(json, numbers);
            numbers.add(json.rational());
        }
        return numbers;
    }

    private static void checkSteps(JsonInput json, List<?> steps) {
        if (steps.size() == STEPS) {
            throw json.error("an edge has more than " + STEPS + " steps; merge some, or split the edge");
        }
    }

    Map<String, Valuation> build(int edgeCount) {
        Map<String, Valuation> valuations = new LinkedHashMap<>();
        for (Map.Entry<String, Valuation.Builder> entry : builders.entrySet()) {
            valuations.put(entry.getKey(), entry.getValue().build(edgeCount));
        }
        return valuations;
    }
}
