package org.graphcake.planner;

import com.google.common.collect.Iterables;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Tight;
import org.graphcake.verify.generate.Values;

/** The options that describe generated instances, and the instances that they stand for. */
public final class Family {
    private static final int USUAL_EDGES = 12;

    private static final List<String> KINDS =
            List.of("star", "spider", "path", "cycle", "tree", "grid", "multigraph", "random", "tight", "tight-ratio");

    public static final Option<String> KIND = option(
            "family",
            Syntax.choice(KINDS).called("KIND"),
            "star, spider, path, cycle, tree, grid or multigraph (also called random); or a star of equal edges: tight has"
                    + " 2n-1 of them for n agents, and tight-ratio has n+1.");
    public static final Option<Integer> COUNT = option(
            "count", Syntax.count(Integer.MAX_VALUE), "So many instances, from seeds that count up. Default: 1.");
    public static final Option<Integer> EDGES =
            option("edges", Syntax.count(Limits.EDGES).called("M"), "The number of edges. Default: 12.");
    /** For a command that takes no {@link InputOptions#AGENTS}. */
    public static final Option<Integer> AGENTS =
            option("agents", Syntax.count(Limits.AGENTS), "The number of agents. Default: 2.");

    public static final Option<Boolean> DIFFERING =
            option("differing", Syntax.SWITCH, "Give each agent her own valuation. Default: one for all.");
    public static final Option<Values> VALUES = option(
            "values",
            Syntax.choice(Values.values()),
            "1 an edge; 1 to 100 an edge; steps with worthless stretches (default); or slopes too, which need arithmetic in doubles.");
    public static final Option<Rational> NOISE = option(
            "noise",
            Syntax.of("X", Family::noise),
            "Give the agents one valuation, of which each changes every value by up to this part, such as 0.1 or 10%.");

    /** What only a generated instance has. */
    public static final List<Option<?>> OPTIONS = List.of(EDGES, DIFFERING, VALUES, NOISE);
    /** The input options that a generated instance can follow. */
    public static final List<Option<?>> ITEMS =
            List.of(InputOptions.INDIVISIBLE, InputOptions.WHOLE_EDGES, InputOptions.CHORES);

    private Family() {}

    /** Declares an option of an experiment. */
    static <T> Option<T> option(String name, Syntax<T> syntax, String help) {
        return Option.of(name, syntax, Option.Section.COMMAND, help);
    }

    private static Rational noise(String text) {
        Rational part = text.endsWith("%")
                ? Rational.parse(text.substring(0, text.length() - 1)).divide(Rational.of(100))
                : Rational.parse(text);
        Syntax.require(
                part.signum() > 0 && part.compareTo(Rational.ONE) < 0,
                "give a part between 0 and 1, such as 0.1 or 10%");
        return part;
    }

    /**
     * Returns {@link #COUNT} instances of the {@link #KIND}, each made when it is needed.
     *
     * @throws InputException if the options contradict each other
     */
    public static Stream<Instance> instances(Options options) {
        String kind = options.get(KIND).orElseThrow();
        int agents = options.get(AGENTS)
                .or(() -> options.get(InputOptions.AGENTS).map(InputOptions.Agents::count))
                .orElse(2);
        if (!kind.startsWith("tight")) {
            int edges = options.get(EDGES).orElse(USUAL_EDGES);
            Generator generator = generator(options).edges(edges).agents(agents);
            long seed = RunOptions.settings(options).seed();
            return LongStream.range(0, options.get(COUNT).orElse(1)).mapToObj(at -> generator.generate(seed + at));
        }
        for (Option<?> flag : Iterables.concat(OPTIONS, ITEMS, List.of(COUNT, RunOptions.SEED))) {
            if (options.has(flag)) {
                throw InputException.of("a tight instance is fixed by its number of agents; leave out ", flag);
            }
        }
        return Stream.of(kind.equals("tight") ? Tight.star(agents) : Tight.oneEdgeOver(agents));
    }

    /** Returns the family's generator, as yet without its sizes. */
    static Generator generator(Options options) {
        String kind = options.get(KIND).orElse("random");
        Values values = options.get(VALUES).orElse(Values.STEPS);
        if (kind.startsWith("tight")) {
            throw InputException.of("a tight instance cannot be varied; choose another ", KIND);
        }
        if (values == Values.UNIT && options.has(DIFFERING) && !options.has(NOISE)) {
            String remedy = ", or choose other values";
            throw InputException.of("with ", VALUES.as(values), " all agents are alike; leave out ", DIFFERING, remedy);
        }
        if (options.has(InputOptions.INDIVISIBLE) && options.has(InputOptions.WHOLE_EDGES)) {
            throw InputException.of("the items are either vertices or edges; leave out ", InputOptions.WHOLE_EDGES);
        }
        Set<PlanOption> plan = EnumSet.noneOf(PlanOption.class);
        options.get(InputOptions.WHOLE_EDGES).ifPresent(given -> plan.add(PlanOption.WHOLE_EDGES));
        options.get(InputOptions.CHORES).ifPresent(given -> plan.add(PlanOption.CHORES));
        Generator shapes = switch (kind) {
            case "cycle" -> Generator.cycles();
            case "random" -> Generator.of(Shape.MULTIGRAPH);
            default -> Generator.of(Syntax.choice(Shape.values()).parser().apply(kind));
        };
        Generator generator = shapes.values(values).options(plan);
        generator = options.has(DIFFERING) ? generator.differing() : generator;
        generator = options.get(NOISE).map(generator::noise).orElse(generator);
        return options.has(InputOptions.INDIVISIBLE) ? generator.onVertices() : generator;
    }
}
