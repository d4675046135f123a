package org.graphcake.algorithms.identical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.AlikeAgents;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.tree.Bisection;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.LoggerFactory;

/**
 * Ratio at most 2 for identical valuations on any graph, which is the best bound there is. Chu, Wu and Chao (2013) have it
 * for whole edges that are light; the method here, and its proof in docs/proofs.md, are worked out anew. It finds a
 * threshold x at which a greedy cut of a tree stops giving n pieces, and cuts the one chain that makes the difference so
 * that all n lie between x and 2x. It asks O(m + n) queries, and passes once over the edges.
 */
public final class TightBalance extends BuiltIn {
    private static final Rational TWO = Rational.of(2);

    public TightBalance() {
        super("tight-balance", "after Chu, Wu and Chao", "identical valuations", "ratio <= 2");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        return AlikeAgents.whyNot(problem);
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(TWO));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return problem.graph().edgeCount() + 12.0 * problem.agentCount();
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        int count = problem.agentCount();
        List<LumpTree.Node> nodes = new LumpTree<>(problem.graph(), count, oracle).nodes();
        Rational threshold = threshold(nodes, count);
        // With every tie cut there are enough pieces, and with none too few. So one tie makes the difference.
        int tie = Bisection.first(1, nodes.size(), node -> new GreedyCut(nodes, threshold, node).pieces() < count) - 1;
        LoggerFactory.getLogger(TightBalance.class)
                .debug(
                        "{} nodes of lumps; the pieces run out past the threshold {}",
                        nodes.size(),
                        threshold.doubleValue());
        return allocate(nodes, new GreedyCut(nodes, threshold, tie), tie, count);
    }

    /** Returns a threshold at which the greedy cut gives enough pieces, and just above which it does not. */
    private static Rational threshold(List<LumpTree.Node> nodes, int count) {
        Rational high = Rational.of(2, count);
        Rational low = new GreedyCut(nodes, Rational.of(2, 5L * count), 0).smallest();
        while (true) {
            GreedyCut above = new GreedyCut(nodes, low, nodes.size());
            if (above.pieces() < count) {
                return low;
            }
            low = above.smallest();
            if (low.compareTo(high) >= 0) {
                throw new IllegalStateException("the oracle's values do not add up to 1");
            }
            GreedyCut middle = new GreedyCut(nodes, low.add(high).divide(TWO), 0);
            if (middle.pieces() >= count) {
                low = middle.smallest();
            } else {
                high = middle.threshold;
            }
        }
    }

    /** Keeps the greedy pieces beside the chain from the tie to the root, and shares out the chain among the others. */
    private static Allocation allocate(List<LumpTree.Node> nodes, GreedyCut greedy, int tie, int count) {
        int[] owner = new int[nodes.size()];
        Arrays.fill(owner, -1);
        List<Integer> links = new ArrayList<>(List.of(tie));
        List<Rational> totals = new ArrayList<>(List.of(Rational.ZERO, greedy.threshold));
        int served = 0;
        for (int index = 0; index < nodes.size(); index++) {
            LumpTree.Node node = nodes.get(index);
            int below = links.get(links.size() - 1);
            if (node.first() == below || node.second() == below) {
                links.add(index);
                int beside = node.first() == below ? node.second() : node.first();
                totals.add(totals.get(totals.size() - 1).add(greedy.open[beside]));
            } else if (index != tie && greedy.cut.get(index)) {
                owner[index] = served++;
            }
        }
        int[] starts = groupStarts(totals, greedy.threshold, count - served);
        for (int group = 0; group + 1 < starts.length; group++) {
            for (int link = starts[group]; link < starts[group + 1]; link++) {
                owner[links.get(link)] = served + group;
            }
        }
        List<Share.Builder> shares =
                IntStream.range(0, count).mapToObj(agent -> Share.builder()).toList();
        for (int index = nodes.size() - 1; index >= 0; index--) {
            LumpTree.Node node = nodes.get(index);
            Share lump = node.lump();
            if (lump != null) {
                shares.get(owner[index]).addAll(lump);
                continue;
            }
            for (int child : new int[] {node.first(), node.second()}) {
                owner[child] = owner[child] < 0 ? owner[index] : owner[child];
            }
        }
        return Allocation.of(shares.stream().map(Share.Builder::build).toList());
    }

    /** Splits a row of items, given by their running totals, into groups worth from the threshold to twice it. */
    private static int[] groupStarts(List<Rational> totals, Rational threshold, int groups) {
        int[] starts = new int[groups + 1];
        for (int group = 1; group < groups; group++) {
            starts[group] = firstReaching(
                    totals, starts[group - 1], totals.get(starts[group - 1]).add(threshold));
        }
        starts[groups] = totals.size() - 1;
        for (int group = groups - 1; group > 0; group--) {
            Rational lowest = totals.get(starts[group + 1]).subtract(threshold.multiply(TWO));
            starts[group] = firstReaching(totals, starts[group], lowest);
        }
        return starts;
    }

    private static int firstReaching(List<Rational> totals, int from, Rational value) {
        return Bisection.first(from, totals.size() - 1, at -> totals.get(at).compareTo(value) >= 0);
    }
}
