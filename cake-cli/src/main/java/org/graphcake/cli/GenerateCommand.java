package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.InputException;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.planner.RunOptions;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;

final class GenerateCommand implements Command {
    private static final String RANDOM = "random";
    private static final String TIGHT = "tight";
    private static final String ONE_OVER = "tight-ratio";
    private static final Option<String> KIND = Command.parameter(
            "KIND",
            Syntax.choice(kinds()),
            "star, spider, path, tree, grid or multigraph (also called random); or a star of equal edges: tight has"
                    + " 2n-1 of them for n agents, and tight-ratio has n+1.");
    private static final Option<Integer> EDGES =
            Command.option("edges", Syntax.count(Limits.EDGES).called("M"), "The number of edges. Default: 12.");
    private static final Option<Integer> AGENTS =
            Command.option("agents", Syntax.count(Limits.AGENTS), "The number of agents. Default: 2.");
    private static final Option<Boolean> DIFFERING =
            Command.option("differing", Syntax.SWITCH, "Give each agent her own valuation. Default: one for all.");
    private static final Option<Values> VALUES = Command.option(
            "values",
            Syntax.choice(Values.values()),
            "1 an edge; 1 to 100 an edge; steps with worthless stretches (default); or slopes too, which need --arithmetic double.");

    private static List<String> kinds() {
        List<String> kinds = new ArrayList<>(Syntax.choice(Shape.values()).choices());
        kinds.addAll(List.of(RANDOM, TIGHT, ONE_OVER));
        return kinds;
    }

    @Override
    public Manual manual() {
        return new Manual(
                "Make a seeded instance, or a tight one.",
                "The same flags give the same instance on every machine.",
                List.of(KIND, InstanceOutput.FILE, EDGES, AGENTS, DIFFERING, VALUES, RunOptions.SEED),
                List.of(
                        "cake generate star --edges 100 --agents 20 --differing --seed 7 -o star.json",
                        "cake generate grid --edges 10000 --agents 8 --values even -o grid.json",
                        "cake generate tight --agents 3"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        output.write(Network.of(instance(options)), console);
        return Status.DONE;
    }

    private static Instance instance(Options options) {
        String kind = options.get(KIND).orElseThrow();
        int agents = options.get(AGENTS).orElse(2);
        if (kind.equals(TIGHT) || kind.equals(ONE_OVER)) {
            for (Option<?> flag : List.of(EDGES, DIFFERING, VALUES, RunOptions.SEED)) {
                if (options.has(flag)) {
                    throw InputException.of("a tight instance is fixed by its number of agents; leave out ", flag);
                }
            }
            return kind.equals(TIGHT) ? Tight.star(agents) : Tight.oneEdgeOver(agents);
        }
        Values values = options.get(VALUES).orElse(Values.STEPS);
        if (values == Values.UNIT && options.has(DIFFERING)) {
            throw new InputException(
                    "with --values unit all agents are alike; leave out --differing, or choose other values");
        }
        return Generator.of(
                        kind.equals(RANDOM)
                                ? Shape.MULTIGRAPH
                                : Syntax.choice(Shape.values()).parser().apply(kind))
                .edges(options.get(EDGES).orElse(12))
                .agents(agents)
                .valuations(options.has(DIFFERING) ? agents : 1)
                .values(values)
                .generate(RunOptions.settings(options).seed());
    }
}
