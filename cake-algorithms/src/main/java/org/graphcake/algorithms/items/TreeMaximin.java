package org.graphcake.algorithms.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Interruption;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.query.Oracle;

/**
 * Gives every agent her maximin share of a tree of items, after Bouveret, Cechlárová, Elkind, Igarashi and Peters, "Fair
 * Division of a Graph" (2017). Going up the tree, the first subtree that is worth her share to a waiting agent goes to her.
 * With one cycle it divides a spanning tree, which gives half the share (Lonc and Truszczynski, 2018).
 *
 * <p>For m items, k distinct valuations and values of b bits, it asks k·m queries and takes O(k·m·b) additions.
 */
public final class TreeMaximin extends BuiltIn {
    public TreeMaximin() {
        super(
                "tree-maximin",
                "Bouveret et al.; Lonc and Truszczynski",
                "indivisible items that form a tree, or have one cycle",
                "mms >= 1 on a tree, and 1/2 with a cycle");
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
        return ItemGraph.of(problem).cycles() > 1 ? Optional.of("the items have several cycles") : Optional.empty();
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of();
    }

    @Override
    public List<Promise> promises(Problem problem) {
        return List.of(Promise.mms(Rational.of(1, 1 + ItemGraph.of(problem).cycles())));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        Items items = new Items(problem, oracle);
        ItemGraph.Tree tree =
                items.graph.spanningTree(new Random(problem.settings().seed()));
        return items.allocation(allocate(items, tree, shares(items, tree)));
    }

    /** Returns each valuation's maximin share of the tree. */
    static BigInteger[] shares(Items items, ItemGraph.Tree tree) {
        return Arrays.stream(items.values)
                .map(values -> share(values, tree, items.agentCount()))
                .toArray(BigInteger[]::new);
    }

    /** Bisects. No part is cut off within a subtree that is worth less than the lower end, so those are passed over. */
    private static BigInteger share(BigInteger[] values, ItemGraph.Tree tree, int parts) {
        BigInteger[] subtree = values.clone();
        for (int at = values.length - 1; at > 0; at--) {
            int item = tree.order()[at];
            subtree[tree.parent()[item]] = subtree[tree.parent()[item]].add(subtree[item]);
        }
        int[] heavy = tree.order();
        BigInteger low = BigInteger.ZERO;
        BigInteger high = subtree[tree.order()[0]].divide(BigInteger.valueOf(parts));
        while (low.compareTo(high) < 0) {
            BigInteger middle = low.add(high).add(BigInteger.ONE).shiftRight(1);
            int[] enough = Arrays.stream(heavy)
                    .filter(item -> subtree[item].compareTo(middle) >= 0)
                    .toArray();
            if (countParts(subtree, enough, tree, middle) >= parts) {
                low = middle;
                heavy = enough;
            } else {
                high = middle.subtract(BigInteger.ONE);
            }
        }
        return low;
    }

    private static int countParts(BigInteger[] subtree, int[] heavy, ItemGraph.Tree tree, BigInteger threshold) {
        Interruption.check();
        BigInteger[] cutOff = new BigInteger[subtree.length];
        Arrays.fill(cutOff, BigInteger.ZERO);
        int parts = 0;
        for (int at = heavy.length - 1; at >= 0; at--) {
            int item = heavy[at];
            boolean isPart = subtree[item].subtract(cutOff[item]).compareTo(threshold) >= 0;
            parts += isPart ? 1 : 0;
            cutOff[tree.parent()[item]] = cutOff[tree.parent()[item]].add(isPart ? subtree[item] : cutOff[item]);
        }
        return parts;
    }

    /** Returns each agent's items. None is without, if there are as many items as agents. */
    static List<int[]> allocate(Items items, ItemGraph.Tree tree, BigInteger[] shares) {
        BigInteger[][] open =
                Arrays.stream(items.values).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
        WaitingAgents waiting = new WaitingAgents(items.problem);
        int[] owner = new int[tree.order().length];
        Arrays.fill(owner, -1);
        for (int at = owner.length - 1; at > 0 && waiting.count() > 1; at--) {
            int item = tree.order()[at];
            for (int agent : waiting.representatives()) {
                int valuation = items.valuationOf[agent];
                if (owner[item] < 0 && open[valuation][item].compareTo(shares[valuation]) >= 0) {
                    owner[item] = waiting.serve(agent);
                }
            }
            for (int valuation = 0; valuation < shares.length && owner[item] < 0; valuation++) {
                open[valuation][tree.parent()[item]] = open[valuation][tree.parent()[item]].add(open[valuation][item]);
            }
        }
        owner[tree.order()[0]] = waiting.serveAny();
        return items.bundles(tree.inherit(owner));
    }
}
