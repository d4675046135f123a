package org.graphcake.algorithms.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.Settings;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;

/** Small instances of items, and runs that the verifier has passed. */
final class ItemRuns {
    private ItemRuns() {}

    /** Reads edges such as "0-1 1-2", "path" or "cycle", and one row of values for each agent. */
    static Instance instance(String edges, boolean vertices, String... rows) {
        List<Agent> agents = new ArrayList<>();
        for (String row : rows) {
            long[] values =
                    Arrays.stream(row.split(",")).mapToLong(Long::parseLong).toArray();
            agents.add(new Agent("a" + agents.size(), Valuation.of("v", values)));
        }
        int count = agents.get(0).valuation().edgeCount();
        Graph.Builder graph = Graph.builder();
        IntStream.range(0, vertices ? count : count + 1).forEach(graph::vertex);
        if (edges.contains("-")) {
            for (String edge : edges.split(" ", -1)) {
                graph.edge(edge.charAt(0) - '0', edge.charAt(2) - '0');
            }
        } else {
            IntStream.range(0, edges.equals("path") ? count - 1 : count)
                    .forEach(at -> graph.edge(at, (at + 1) % count));
        }
        return vertices
                ? Instance.ofVertices(graph.build(), agents)
                : Instance.of(graph.build(), agents).with(Plan.NONE.withWholeEdges());
    }

    /** Draws any shape, with either kind of items, goods or chores, and values that often tie or are 0. */
    static Instance random(long seed, int mostEdges, int mostAgents) {
        Random random = new Random(new Random(seed).nextLong());
        int pick = random.nextInt(Shape.values().length + 2);
        Generator generator = (pick == Shape.values().length
                        ? Generator.cycles()
                        : Generator.of(Shape.values()[Math.min(pick, Shape.values().length - 1)]))
                .edges(1, mostEdges)
                .agents(2, mostAgents)
                .valuations(1 + random.nextInt(4))
                .values(random.nextBoolean() ? Values.STEPS : Values.EVEN)
                .options(
                        random.nextInt(4) == 0
                                ? Set.of(PlanOption.WHOLE_EDGES, PlanOption.CHORES)
                                : Set.of(PlanOption.WHOLE_EDGES));
        return (random.nextInt(3) > 0 ? generator.onVertices() : generator).generate(seed);
    }

    record Run(Division division, Report report) {}

    static Run run(String algorithm, Objective objective, Instance instance) {
        return run(algorithm, Settings.DEFAULT.withObjective(objective), instance);
    }

    static Run run(String algorithm, Settings settings, Instance instance) {
        Division division = Divider.using(algorithm).with(settings).divide(instance);
        Report report = Verifier.verify(instance, division.allocation(), division.guarantees())
                .judging(settings.objective(), division.promises(), List.of());
        assertThat(report.passed())
                .as("%s on %s: %s", algorithm, instance, report)
                .isTrue();
        return new Run(division, report);
    }
}
