package org.graphcake.verify.conformance;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.jspecify.annotations.Nullable;

/** Chooses the instance of each attempt: of the family, or else of any shape and with mostly awkward values. */
record Sampler(
        long seed,
        int mostEdges,
        int mostAgents,
        Set<PlanOption> options,
        boolean vertices,
        @Nullable Generator family) {
    Sampler {
        // The generator words the refusal of a size out of range.
        Generator.of(Shape.PATH).edges(mostEdges).agents(mostAgents);
    }

    /** Returns whether a changed instance is still within the limits. */
    boolean covers(Instance instance) {
        return family != null
                ? family.covers(instance)
                : instance.graph().edgeCount() <= mostEdges && instance.agentCount() <= mostAgents;
    }

    Instance sample(long attempt, boolean slopes) {
        Random random = new Random(((new Random(seed).nextLong() + attempt) * 0x9E3779B97F4A7C15L) >>> 16);
        if (family != null) {
            return family.generate(random.nextLong());
        }
        Shape[] shapes = Shape.values();
        // Multigraphs are the most general, so they come three times as often as another shape.
        int pick = random.nextInt(shapes.length + 2);
        Values values = switch (random.nextInt(8)) {
            case 0 -> Values.UNIT;
            case 1 -> Values.EVEN;
            case 2, 3 -> slopes ? Values.SLOPED : Values.STEPS;
            default -> Values.STEPS;
        };
        int valuations = switch (random.nextInt(5)) {
            case 0, 1 -> 1;
            case 2 -> 2;
            default -> mostAgents;
        };
        Generator generator = Generator.of(pick < shapes.length ? shapes[pick] : Shape.MULTIGRAPH)
                .edges(1, mostEdges)
                .agents(random.nextInt(4) == 0 ? 1 : Math.min(2, mostAgents), mostAgents)
                .valuations(valuations)
                .values(values)
                .options(someOptions(random));
        return (vertices && random.nextInt(3) == 0 ? generator.onVertices() : generator).generate(random.nextLong());
    }

    private Set<PlanOption> someOptions(Random random) {
        Set<PlanOption> chosen = EnumSet.noneOf(PlanOption.class);
        boolean planned = !Collections.disjoint(options, Generator.OPTIONS) && random.nextBoolean();
        while (planned && chosen.isEmpty()) {
            for (PlanOption option : Generator.OPTIONS) {
                if (options.contains(option) && random.nextBoolean()) {
                    chosen.add(option);
                }
            }
        }
        return chosen;
    }
}
