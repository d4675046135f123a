package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputException;
import org.graphcake.io.Network;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;

final class GenerateCommand implements Command {
    private static final String RANDOM = "random";
    private static final String TIGHT = "tight";
    private static final String ONE_OVER = "tight-ratio";
    private static final Flag KIND = Flag.parameter(
                    "KIND",
                    "star, spider, path, tree, grid or multigraph (also called random); or a star of equal edges: tight has"
                            + " 2n-1 of them for n agents, and tight-ratio has n+1.")
            .offering(kinds());
    private static final Flag EDGES = Flag.option("--edges", "M", "The number of edges. Default: 12.");
    private static final Flag AGENTS = Flag.option("--agents", "N", "The number of agents. Default: 2.");
    private static final Flag DIFFERING =
            Flag.toggle("--differing", "Give each agent her own valuation. Default: one for all.");
    private static final Flag VALUES = Flag.choice(
            "--values",
            Values.values(),
            "1 an edge; 1 to 100 an edge; steps with worthless stretches (default); or slopes too, which need --arithmetic double.");

    private static List<String> kinds() {
        List<String> kinds = new ArrayList<>(Flag.words(Shape.values()));
        kinds.addAll(List.of(RANDOM, TIGHT, ONE_OVER));
        return kinds;
    }

    @Override
    public Manual manual() {
        return new Manual(
                "Make a seeded instance, or a tight one.",
                "The same flags give the same instance on every machine.",
                List.of(KIND, InstanceOutput.FILE, EDGES, AGENTS, DIFFERING, VALUES, RunOptions.SEED),
                List.of(),
                List.of(
                        "cake generate star --edges 100 --agents 20 --differing --seed 7 -o star.json",
                        "cake generate grid --edges 10000 --agents 8 --values even -o grid.json",
                        "cake generate tight --agents 3"));
    }

    @Override
    public Status run(Arguments arguments, Console console) {
        InstanceOutput output = new InstanceOutput(arguments, List.of());
        output.write(Network.of(instance(arguments)), console);
        return Status.DONE;
    }

    private static Instance instance(Arguments arguments) {
        String kind = arguments.given(KIND);
        int agents = arguments.count(AGENTS, Limits.AGENTS, 2);
        if (kind.equals(TIGHT) || kind.equals(ONE_OVER)) {
            for (Flag flag : List.of(EDGES, DIFFERING, VALUES, RunOptions.SEED)) {
                if (arguments.has(flag)) {
                    throw new InputException(
                            "a tight instance is fixed by its number of agents; leave out " + flag.name());
                }
            }
            return kind.equals(TIGHT) ? Tight.star(agents) : Tight.oneEdgeOver(agents);
        }
        Values values = arguments.has(VALUES) ? arguments.choice(VALUES, Values.values()) : Values.STEPS;
        if (values == Values.UNIT && arguments.has(DIFFERING)) {
            throw new InputException(
                    "with --values unit all agents are alike; leave out --differing, or choose other values");
        }
        return Generator.of(kind.equals(RANDOM) ? Shape.MULTIGRAPH : arguments.choice(KIND, Shape.values()))
                .edges(arguments.count(EDGES, Limits.EDGES, 12))
                .agents(agents)
                .valuations(arguments.has(DIFFERING) ? agents : 1)
                .values(values)
                .generate(RunOptions.seed(arguments));
    }
}
