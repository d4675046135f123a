package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.tree.Bisection;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Interruption;
import org.graphcake.model.Objective;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.query.Oracle;

/**
 * Leaves no envy that the loss of one outer item would not end, after Bilò et al., "Almost Envy-Free Allocations with
 * Connected Bundles" (2019). Two agents cut and choose, in linear time. Agents with one valuation divide a path or a cycle
 * in O(n² log m) steps after finding their maximin share. For other agents it tries every set of cuts, of which Igarashi
 * (2023) shows that one succeeds. It asks one EVAL for each item and distinct valuation.
 */
public final class OuterEf1 extends BuiltIn {
    /** The table for one valuation grows with the square of the agents. */
    private static final int MOST_ALIKE = 2000;

    public OuterEf1() {
        super(
                "outer-ef1",
                "Bilo et al.; Igarashi",
                "indivisible items on a path or cycle, or two agents and blocks in a row",
                "ef1-outer");
    }

    @Override
    public boolean supportsVertices() {
        return true;
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        return Set.of(PlanOption.WHOLE_EDGES);
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        if (!ItemSolver.hasItems(problem)) {
            return Optional.of("edges may be cut");
        }
        ItemGraph graph = ItemGraph.of(problem);
        if (problem.agentCount() == 2) {
            return graph.bipolarOrder().isPresent()
                    ? Optional.empty()
                    : Optional.of("no order of the items keeps both sides of every cut connected");
        }
        if (graph.pathOrder().isEmpty()) {
            return Optional.of("the items form no path or cycle");
        }
        if (problem.hasIdenticalValuations() && problem.agentCount() <= MOST_ALIKE) {
            return Optional.empty();
        }
        // The theorem allows empty shares, which whole edges do not.
        return problem.dividesVertices()
                ? Partitions.whyTooMany(problem, graph, 1)
                : Optional.of("three or more agents who differ need the items on vertices");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of();
    }

    @Override
    public List<Promise> promises(Problem problem) {
        return List.of(Promise.EF1_OUTER);
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        Items items = new Items(problem, oracle);
        int[] order = items.graph.bipolarOrder().orElseThrow();
        int agents = problem.agentCount();
        if (order.length <= agents) {
            return items.allocation(items.bundles(order));
        }
        if (agents == 2) {
            return items.allocation(cutAndChoose(items, order));
        }
        if (!problem.hasIdenticalValuations()) {
            return items.allocation(Partitions.best(Goal.of(items, Objective.EF1, items::idealShare)));
        }
        int[] cuts = cutForOneValuation(items, order);
        return items.allocation(IntStream.range(0, agents)
                .mapToObj(agent -> Arrays.copyOfRange(order, cuts[agent], cuts[agent + 1]))
                .toList());
    }

    /** The first agent marks the item at her halfway point, and gets it with the side that the second leaves. */
    private static List<int[]> cutAndChoose(Items items, int[] order) {
        BigInteger[] cutter = items.before(0, order);
        BigInteger[] chooser = items.before(items.valuationOf[1], order);
        int end = order.length;
        int marked = 0;
        while (cutter[marked + 1].shiftLeft(1).compareTo(cutter[end]) < 0) {
            marked++;
        }
        int preference = chooser[marked].compareTo(chooser[end].subtract(chooser[marked + 1]));
        return preference > 0 || (preference == 0 && marked > 0)
                ? List.of(Arrays.copyOfRange(order, marked, end), Arrays.copyOf(order, marked))
                : List.of(Arrays.copyOf(order, marked + 1), Arrays.copyOfRange(order, marked + 1, end));
    }

    /** Passes items towards a poorest agent from both sides, for as long as she would envy them beyond one item. */
    private static int[] cutForOneValuation(Items items, int[] order) {
        int[] parent = new int[order.length];
        for (int at = 0; at < order.length; at++) {
            parent[order[at]] = order[Math.max(0, at - 1)];
        }
        BigInteger share = TreeMaximin.shares(items, new ItemGraph.Tree(order, parent))[0];
        BigInteger[] before = items.before(0, order);
        int[] cuts = withFewestPoorest(before, share, items.agentCount());
        IntPredicate envied = agent -> {
            BigInteger withoutFirst = before[cuts[agent + 1]].subtract(before[cuts[agent] + 1]);
            BigInteger withoutLast = before[cuts[agent + 1] - 1].subtract(before[cuts[agent]]);
            return withoutFirst.min(withoutLast).compareTo(share) > 0;
        };
        int poorest = 0;
        while (!before[cuts[poorest + 1]].subtract(before[cuts[poorest]]).equals(share)) {
            poorest++;
        }
        for (int agent = 0; agent < poorest; agent++) {
            while (envied.test(agent)) {
                cuts[agent + 1]--;
            }
        }
        for (int agent = items.agentCount() - 1; agent > poorest; agent--) {
            while (envied.test(agent)) {
                cuts[agent]++;
            }
        }
        return cuts;
    }

    /** Cuts the row into parts that are not empty and worth the share or more, with the fewest worth no more. */
    private static int[] withFewestPoorest(BigInteger[] before, BigInteger share, int parts) {
        // The earliest end of so many parts, of which so many may be poorest; past the row's end if there is none.
        int[][] ends = new int[parts + 1][];
        ends[0] = new int[1];
        BigInteger more = share.add(BigInteger.ONE);
        for (int made = 1; made <= parts; made++) {
            Interruption.check();
            ends[made] = new int[made + 1];
            for (int poor = 0; poor <= made; poor++) {
                ends[made][poor] = Math.min(
                        poor < made ? reach(before, ends[made - 1][poor], more) : before.length,
                        poor > 0 ? reach(before, ends[made - 1][poor - 1], share) : before.length);
            }
        }
        int poor = 0;
        while (ends[parts][poor] == before.length) {
            poor++;
        }
        int[] cuts = new int[parts + 1];
        for (int made = parts; made > 0; made--) {
            cuts[made] = ends[made][poor];
            poor -= poor > 0 && reach(before, ends[made - 1][poor - 1], share) == cuts[made] ? 1 : 0;
        }
        cuts[parts] = before.length - 1;
        return cuts;
    }

    /** Returns the first place after the start by which the items are worth so much, or the array's length. */
    private static int reach(BigInteger[] before, int start, BigInteger worth) {
        return Bisection.first(
                start + 1,
                before.length,
                end -> before[end].subtract(before[start]).compareTo(worth) >= 0);
    }
}
