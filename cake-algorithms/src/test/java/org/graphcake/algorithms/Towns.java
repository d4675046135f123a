package org.graphcake.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Valuation;

/** Generated street networks with a geography, and measures of how a plan looks on them. */
public final class Towns {
    private static final double BLOCK = 100;

    private final Graph.Builder graph = Graph.builder();
    private final List<double[]> places = new ArrayList<>();
    private final List<Integer> streets = new ArrayList<>();

    /** Returns a skewed grid of named streets that lacks some of its blocks. */
    public static Towns grid(int columns, int rows, double kept, long seed) {
        Random random = new Random(seed);
        Towns town = new Towns();
        for (int corner = 0; corner < columns * rows; corner++) {
            town.corner(
                    BLOCK * (corner % columns + 0.5 * random.nextDouble()),
                    BLOCK * (corner / columns + 0.5 * random.nextDouble()));
        }
        for (int corner = 1; corner < columns * rows; corner++) {
            boolean hasWest = corner % columns > 0;
            boolean hasSouth = corner >= columns;
            // One way to an earlier corner is always kept, which keeps the town connected.
            boolean keepsWest = !hasSouth || (hasWest && random.nextBoolean());
            if (hasWest && (keepsWest || random.nextDouble() < kept)) {
                town.line(corner - 1, corner, corner / columns);
            }
            if (hasSouth && (!keepsWest || random.nextDouble() < kept)) {
                town.line(corner - columns, corner, rows + corner % columns);
            }
        }
        return town;
    }

    public int corner(double east, double north) {
        places.add(new double[] {east, north});
        return graph.vertex("v" + places.size());
    }

    public Towns line(int from, int to, int street) {
        graph.edge(from, to);
        streets.add(street);
        return this;
    }

    /** Returns the town for agents who go by length. */
    public Instance instance(int agents) {
        Graph built = graph.build();
        Geography.Builder builder = Geography.builder(built);
        for (int vertex = 0; vertex < places.size(); vertex++) {
            builder.vertex(vertex, places.get(vertex)[0], places.get(vertex)[1]);
        }
        for (int edge = 0; edge < streets.size(); edge++) {
            builder.street(edge, streets.get(edge));
        }
        Geography geography = builder.build();
        long[] lengths = new long[built.edgeCount()];
        Arrays.setAll(lengths, edge -> Math.round(10 * geography.length(edge)));
        return Instance.identical(built, Valuation.of("length", lengths), agents)
                .with(geography);
    }

    /** Returns the same network and agents without a geography. */
    public static Instance withoutMap(Instance town) {
        return Instance.of(town.graph(), town.agents());
    }

    /** Gives each agent a liking for the surroundings of a random home. */
    public static Instance withRegionalTastes(Instance town, long seed) {
        Geography map = town.geography().orElseThrow();
        Random random = new Random(seed);
        List<Agent> agents = new ArrayList<>();
        for (Agent agent : town.agents()) {
            int home = random.nextInt(town.graph().edgeCount());
            long[] values = new long[town.graph().edgeCount()];
            Arrays.setAll(values, edge -> {
                double blocks =
                        StrictMath.hypot(map.centreX(edge) - map.centreX(home), map.centreY(edge) - map.centreY(home))
                                / BLOCK;
                return Math.round(map.length(edge) * (0.1 + StrictMath.exp(-blocks / 10)));
            });
            agents.add(new Agent(agent.name(), Valuation.of(agent.name(), values)));
        }
        return Instance.of(town.graph(), agents);
    }

    public static Instance withAgents(Instance town, int agents) {
        return Instance.identical(town.graph(), town.valuation(0), agents)
                .with(town.geography().orElseThrow());
    }

    /** Returns the owner of each edge that is held whole, and -1 for the others. */
    public static int[] owners(Instance town, Allocation allocation) {
        int[] owner = new int[town.graph().edgeCount()];
        Arrays.fill(owner, -1);
        for (Allocation.Entry entry : allocation.entries()) {
            Arrays.stream(entry.share().edges()).forEach(edge -> owner[edge] = entry.agent());
        }
        return owner;
    }

    /** Returns the root mean square distance of the whole edges from their shares' centres, in blocks. */
    public static double spread(Instance town, Allocation allocation) {
        Geography map = town.geography().orElseThrow();
        double squares = 0;
        int count = 0;
        for (Allocation.Entry entry : allocation.entries()) {
            int[] edges = entry.share().edges();
            double east =
                    Arrays.stream(edges).mapToDouble(map::centreX).average().orElse(0);
            double north =
                    Arrays.stream(edges).mapToDouble(map::centreY).average().orElse(0);
            for (int edge : edges) {
                squares += Math.pow(map.centreX(edge) - east, 2) + Math.pow(map.centreY(edge) - north, 2);
            }
            count += edges.length;
        }
        return Math.sqrt(squares / count) / BLOCK;
    }

    /** Returns how often a street changes hands at a vertex. */
    public static int breaks(Instance town, Allocation allocation) {
        int[] owner = owners(town, allocation);
        Set<List<Integer>> present = new HashSet<>();
        Set<List<Integer>> held = new HashSet<>();
        for (int edge = 0; edge < owner.length; edge++) {
            int street = town.geography().orElseThrow().street(edge);
            for (int end : new int[] {town.graph().from(edge), town.graph().to(edge)}) {
                present.add(List.of(end, street));
                held.add(List.of(end, street, owner[edge]));
            }
        }
        return held.size() - present.size();
    }
}
