package org.graphcake.verify.conformance;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Density;
import org.graphcake.model.Rational;
import org.graphcake.verify.conformance.MutableInstance.Link;
import org.graphcake.verify.conformance.MutableInstance.Member;

/** Writes a small instance as the Java statements that build it. */
final class JavaSource {
    private static final String NEXT_CALL = "\n        .";

    private JavaSource() {}

    static String of(MutableInstance copy) {
        StringBuilder source = new StringBuilder();
        if (copy.onVertices) {
            // Values go by the vertices' numbers, so those are fixed first.
            source.append("Graph.Builder builder = Graph.builder();\n")
                    .append("for (int id = 1; id <= " + copy.vertexCount + "; id++) {\n    builder.vertex(id);\n}\n");
        }
        source.append(copy.onVertices ? "Graph graph = builder" : "Graph graph = Graph.builder()");
        for (int edge = 0; edge < copy.edges.size(); edge++) {
            Link link = copy.edges.get(edge);
            source.append(NEXT_CALL + "edge(" + id(edge) + ", " + id(link.from()) + ", " + id(link.to()) + ")");
        }
        source.append(NEXT_CALL + "build();\n");
        for (int number = 1; number <= copy.valuations.size(); number++) {
            source.append("Valuation v" + number + " = Valuation.builder(\"v" + number + "\")");
            List<Density> densities = copy.valuations.get(number - 1);
            for (int edge = 0; edge < densities.size(); edge++) {
                source.append(NEXT_CALL + "set(" + edge + ", " + density(densities.get(edge)) + ")");
            }
            source.append(NEXT_CALL + "build(" + densities.size() + ");\n");
        }
        List<String> agents = new ArrayList<>();
        for (Member agent : copy.agents) {
            agents.add("new Agent(" + id(agents.size()) + ", v" + (agent.valuation() + 1) + ")");
        }
        source.append("Instance instance = Instance." + (copy.onVertices ? "ofVertices" : "of") + "(graph, List.of("
                + String.join(", ", agents) + "))");
        String plan = plan(copy);
        return source + (plan.isEmpty() ? ";" : NEXT_CALL + "with(Plan.NONE" + plan + ");");
    }

    private static String plan(MutableInstance copy) {
        StringBuilder calls = new StringBuilder();
        List<Rational> weights = copy.agents.stream().map(Member::weight).toList();
        if (!weights.stream().allMatch(Rational.ONE::equals)) {
            calls.append(".withWeights(List.of(" + numbers(weights) + "))");
        }
        for (int agent = 0; agent < copy.agents.size(); agent++) {
            int depot = copy.agents.get(agent).depot();
            if (depot != MutableInstance.NO_DEPOT) {
                calls.append(".withDepot(" + agent + ", graph.findVertex(" + id(depot) + ").orElseThrow())");
            }
        }
        return calls + (copy.wholeEdges ? ".withWholeEdges()" : "") + (copy.chores ? ".withChores()" : "");
    }

    private static String density(Density density) {
        if (density.pieces().size() == 1 && !density.isSloped()) {
            return numbers(List.of(density.pieces().get(0).value()));
        }
        return density.pieces().stream()
                .map(piece -> "new Density.Piece("
                        + numbers(List.of(piece.from(), piece.to(), piece.start(), piece.end())) + ")")
                .collect(joining(", ", "new Density(List.of(", "))"));
    }

    private static String numbers(List<Rational> numbers) {
        return numbers.stream()
                .map(number -> "Rational.parse(\"" + number + "\")")
                .collect(joining(", "));
    }

    private static String id(int index) {
        return "\"" + (index + 1) + "\"";
    }
}
