package org.graphcake.verify.generate;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graphcake.model.Agent;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Makes instances from a seed, the same on every machine: {@code Generator.of(Shape.STAR).edges(1, 8).agents(2,
 * 5).differing().generate(seed)}. Immutable; each setting returns a changed copy.
 */
public final class Generator {
    /** The planning options that can be drawn. The others come with a planner's own data. */
    public static final Set<PlanOption> OPTIONS =
            Sets.immutableEnumSet(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.WHOLE_EDGES, PlanOption.CHORES);

    private static final int LARGEST_WEIGHT = 5;

    /** Noise is drawn in so many steps on either side. */
    private static final int NOISE_STEPS = 1000;

    private final Form form;
    private final Range edges;
    private final Range agents;
    private final Tastes tastes;
    private final Set<PlanOption> options;

    /** The graph, which is a cycle if it has no shape, and whether its vertices are the items. */
    private record Form(@Nullable Shape shape, boolean vertices) {}

    private record Tastes(int valuations, Values values, Rational noise) {}

    private Generator(Form form, Range edges, Range agents, Tastes tastes, Set<PlanOption> options) {
        this.form = form;
        this.edges = edges;
        this.agents = agents;
        this.tastes = tastes;
        this.options = options;
    }

    /** Starts from 1 to 12 edges, 1 to 6 agents with one valuation in {@link Values#STEPS}, and no planning option. */
    public static Generator of(Shape shape) {
        return of(new Form(requireNonNull(shape), false));
    }

    /** Does the same for edges that form one ring. */
    public static Generator cycles() {
        return of(new Form(null, false));
    }

    private static Generator of(Form form) {
        return new Generator(
                form, new Range(1, 12), new Range(1, 6), new Tastes(1, Values.STEPS, Rational.ZERO), Set.of());
    }

    /** Makes the vertices the items, each worth what an edge would be. Of the planning options only chores then apply. */
    public Generator onVertices() {
        return new Generator(new Form(form.shape(), true), edges, agents, tastes, options);
    }

    /** Sets the number of edges. */
    public Generator edges(int count) {
        return edges(count, count);
    }

    /** Lets the seed choose the number of edges; both ends are possible. */
    public Generator edges(int fewest, int most) {
        return new Generator(form, Range.of("edges", fewest, most, Limits.EDGES), agents, tastes, options);
    }

    /** Sets the number of agents. */
    public Generator agents(int count) {
        return agents(count, count);
    }

    /** Lets the seed choose the number of agents; both ends are possible. */
    public Generator agents(int fewest, int most) {
        return new Generator(form, edges, Range.of("agents", fewest, most, Limits.AGENTS), tastes, options);
    }

    /** Draws a valuation for each agent. On a tiny graph they can turn out equal. */
    public Generator differing() {
        return valuations(Limits.AGENTS);
    }

    /** Draws at most so many valuations, which the agents take in turn. */
    public Generator valuations(int count) {
        checkArgument(count >= 1, "%s valuations are too few; give 1 or more", count);
        return with(new Tastes(count, tastes.values(), tastes.noise()));
    }

    /** Sets how valuations spread their value. */
    public Generator values(Values newValues) {
        return with(new Tastes(tastes.valuations(), newValues, tastes.noise()));
    }

    /**
     * Gives each agent her own copy of one common valuation, with each edge's value changed by up to this part of itself.
     * Such agents want the same things, so they are harder to satisfy than those of {@link #differing}.
     */
    public Generator noise(Rational part) {
        checkArgument(
                part.signum() > 0 && part.compareTo(Rational.ONE) < 0,
                "the noise %s is out of range; give a number between 0 and 1",
                part);
        return with(new Tastes(Limits.AGENTS, tastes.values(), part));
    }

    private Generator with(Tastes newTastes) {
        return new Generator(form, edges, agents, newTastes, options);
    }

    /**
     * Uses those of these planning options that are among {@link #OPTIONS}. Weights run from 1 to 5. Most agents have a
     * depot, and some share one; but the plan can always be met, for each depot is an end of an edge set aside for it.
     * With whole edges there are no more agents than edges.
     */
    public Generator options(Set<PlanOption> newOptions) {
        return new Generator(form, edges, agents, tastes, Set.copyOf(newOptions));
    }

    /** Returns the instance that these settings and this seed stand for. */
    public Instance generate(long seed) {
        // Random's sequence is fixed by its specification, but neighbouring seeds start alike unless they are mixed.
        long mixed = seed * 0x9E3779B97F4A7C15L;
        Random random = new Random(mixed ^ (mixed >>> 32));
        Shape shape = form.shape();
        int edgeCount = edges.draw(random);
        Graph graph = shape == null ? Shape.drawCycle(edgeCount, random) : shape.draw(edgeCount, random);
        int agentCount = agents.draw(random);
        if (options.contains(PlanOption.WHOLE_EDGES) && !form.vertices()) {
            agentCount = Math.min(agentCount, edgeCount);
        }
        int items = form.vertices() ? graph.vertexCount() : edgeCount;
        Valuation common = tastes.noise().signum() > 0 ? tastes.values().draw("common", items, random) : null;
        List<Agent> drawn = new ArrayList<>();
        for (int agent = 0; agent < agentCount; agent++) {
            String name = "v" + (agent + 1);
            Valuation valuation = agent >= tastes.valuations()
                    ? drawn.get(agent % tastes.valuations()).valuation()
                    : reshaped(name, common == null ? tastes.values().draw(name, items, random) : common, random);
            drawn.add(new Agent(Integer.toString(agent + 1), valuation));
        }
        return form.vertices()
                ? Instance.ofVertices(graph, drawn)
                        .with(options.contains(PlanOption.CHORES) ? Plan.NONE.withChores() : Plan.NONE)
                : Instance.of(graph, drawn).with(drawPlan(graph, agentCount, random));
    }

    /** Adds the noise, and gathers each value into one number where the items are vertices. */
    private Valuation reshaped(String name, Valuation drawn, Random random) {
        boolean noisy = tastes.noise().signum() > 0;
        if (!noisy && !form.vertices()) {
            return drawn;
        }
        Valuation.Builder builder = Valuation.builder(name);
        for (int item = 0; item < drawn.edgeCount(); item++) {
            int steps = noisy ? random.nextInt(2 * NOISE_STEPS + 1) - NOISE_STEPS : 0;
            Rational factor = Rational.ONE.add(tastes.noise().multiply(Rational.of(steps, NOISE_STEPS)));
            Density density = form.vertices() ? Density.even(drawn.value(item)) : drawn.density(item);
            builder.set(item, density.times(factor));
        }
        return builder.build(drawn.edgeCount());
    }

    /**
     * Returns whether an instance is of this family: of its shape and sizes, with no more valuations, with unit values if
     * it has those, and with the agents as close as its noise leaves them.
     */
    public boolean covers(Instance instance) {
        Graph graph = instance.graph();
        Shape shape = form.shape();
        List<Valuation> distinct =
                instance.agents().stream().map(Agent::valuation).distinct().toList();
        Rational spread = Rational.ONE.add(tastes.noise()).divide(Rational.ONE.subtract(tastes.noise()));
        for (int item = 0; item < instance.itemCount(); item++) {
            Rational least = distinct.get(0).value(item);
            Rational most = least;
            for (Valuation valuation : distinct) {
                least = least.min(valuation.value(item));
                most = most.max(valuation.value(item));
            }
            if (tastes.noise().signum() > 0
                    ? most.compareTo(least.multiply(spread)) > 0
                    : tastes.values() == Values.UNIT && !(least.equals(Rational.ONE) && most.equals(Rational.ONE))) {
                return false;
            }
        }
        return edges.holds(graph.edgeCount())
                && agents.holds(instance.agentCount())
                && distinct.size() <= tastes.valuations()
                && (shape == null
                        ? graph.edgeCount() == graph.vertexCount() && Shape.countAbove(graph, 2) == 0
                        : shape.covers(graph));
    }

    private Plan drawPlan(Graph graph, int agentCount, Random random) {
        Plan plan = Plan.NONE;
        if (options.contains(PlanOption.WEIGHTS)) {
            List<Rational> weights = new ArrayList<>();
            while (weights.size() < agentCount) {
                int least = weights.isEmpty() ? 2 : 1;
                weights.add(Rational.of(least + (long) random.nextInt(LARGEST_WEIGHT - least + 1)));
            }
            plan = plan.withWeights(weights);
        }
        if (options.contains(PlanOption.DEPOTS)) {
            plan = withDepots(plan, graph, agentCount, random);
        }
        plan = options.contains(PlanOption.WHOLE_EDGES) ? plan.withWholeEdges() : plan;
        return options.contains(PlanOption.CHORES) ? plan.withChores() : plan;
    }

    private static Plan withDepots(Plan plan, Graph graph, int agentCount, Random random) {
        boolean[] setAside = new boolean[graph.edgeCount()];
        Plan result = plan;
        for (int agent = 0; agent < Math.min(agentCount, setAside.length); agent++) {
            if (agent == 0 || random.nextInt(4) > 0) {
                int edge = random.nextInt(setAside.length);
                while (setAside[edge]) {
                    edge = (edge + 1) % setAside.length;
                }
                setAside[edge] = true;
                result = result.withDepot(agent, random.nextBoolean() ? graph.from(edge) : graph.to(edge));
            }
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Generator other && parts().equals(other.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(form, edges, agents, tastes, options);
    }

    @Override
    public String toString() {
        return "Generator" + parts();
    }

    private record Range(int fewest, int most) {
        static Range of(String what, int fewest, int most, int limit) {
            if (fewest < 1 || fewest > most || most > limit) {
                String asked = fewest == most ? Integer.toString(most) : fewest + " to " + most;
                throw new IllegalArgumentException("cannot make " + asked + " " + what + "; give 1 to " + limit);
            }
            return new Range(fewest, most);
        }

        boolean holds(int count) {
            return fewest <= count && count <= most;
        }

        int draw(Random random) {
            return fewest + random.nextInt(most - fewest + 1);
        }
    }
}
