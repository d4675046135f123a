package org.graphcake.algorithms.tree;

import java.util.Arrays;
import java.util.Optional;
import org.graphcake.model.Graph;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lemma 2, again and again on one tree. Each call resumes near the last cut, so all calls together cost about one pass
 * over the tree. What remains is always connected and holds the root, even if it is the root alone.
 *
 * @param <N> the type of values
 */
public final class TreeDivider<N> {
    private static final Logger LOG = LoggerFactory.getLogger(TreeDivider.class);

    /** Doubles decide a comparison only when they differ by more than this, which is far above their error. */
    private static final double DOUBT = 1e-9;

    private static final int NOBODY = -1;

    private final RootedTree tree;
    private final Oracle<N> oracle;
    private final Arithmetic<N> math;
    private final Remainder<N> rest;

    /** The arcs from the root down to the vertex at which the last share was cut off. */
    private int[] trail = new int[16];

    private int depth;

    public TreeDivider(RootedTree tree, Oracle<N> oracle) {
        this.tree = tree;
        this.oracle = oracle;
        this.math = oracle.arithmetic();
        this.rest = new Remainder<>(tree, oracle);
    }

    /** Starts on the whole cake. */
    public static <N> TreeDivider<N> of(Graph graph, Oracle<N> oracle) {
        return new TreeDivider<>(RootedTree.of(graph, graph.from(0)), oracle);
    }

    /**
     * Cuts off a connected share worth at least the threshold to one of the agents and less than twice that to all.
     * There is none if they all value what remains at less than the threshold.
     */
    public Optional<Portion<N>> take(int[] agents, N threshold) {
        return new Attempt(agents, threshold).run();
    }

    /** Removes and returns all that remains. */
    public Share takeRest() {
        Share.Builder share = Share.builder();
        rest.remove(0, tree.size(), share);
        depth = 0;
        return share.build();
    }

    /**
     * A share that was cut off.
     *
     * @param share what it consists of
     * @param taker an agent to whom it is worth the threshold
     * @param value what it is worth to her
     * @param <N> the type of values
     */
    public record Portion<N>(Share share, int taker, N value) {}

    private final class Attempt {
        private final int[] agents;
        private final N threshold;
        private final double roughThreshold;
        private final double[] gathered;

        Attempt(int[] agents, N threshold) {
            this.agents = agents;
            this.threshold = threshold;
            this.roughThreshold = math.toDouble(threshold);
            this.gathered = new double[agents.length];
        }

        Optional<Portion<N>> run() {
            climb();
            int first = depth == 0 ? 0 : trail[depth - 1] + 1;
            int limit = depth == 0 ? tree.size() : tree.end(trail[depth - 1]);
            int arc = rest.skipGone(first);
            while (arc < limit) {
                int end = tree.end(arc);
                if (whoIsContent(arc + 1, end) != NOBODY) {
                    descend(arc);
                    first = arc + 1;
                    limit = end;
                    arc = rest.skipGone(first);
                    continue;
                }
                int taker = whoIsContent(arc, end);
                if (taker != NOBODY) {
                    return Optional.of(moveKnife(arc, taker));
                }
                taker = gather(first, arc);
                if (taker != NOBODY) {
                    return Optional.of(takeBranches(first, end, taker));
                }
                arc = rest.skipGone(end);
            }
            return Optional.empty();
        }

        /** Shortens the trail to its lowest vertex whose subtree is still worth the threshold, or to the root. */
        private void climb() {
            int low = 0;
            while (low < depth) {
                int middle = (low + depth + 1) >>> 1;
                int arc = trail[middle - 1];
                if (whoIsContent(arc + 1, tree.end(arc)) != NOBODY) {
                    low = middle;
                } else {
                    depth = middle - 1;
                }
            }
        }

        private void descend(int arc) {
            if (depth == trail.length) {
                trail = Arrays.copyOf(trail, 2 * depth);
            }
            trail[depth++] = arc;
            Arrays.fill(gathered, 0);
        }

        private int whoIsContent(int start, int end) {
            Interruption.check();
            for (int agent : agents) {
                if (start < end && isEnough(rest.approximate(agent, start, end), agent, start, end)) {
                    return agent;
                }
            }
            return NOBODY;
        }

        /** Adds an arc's branch to its earlier siblings, and returns an agent to whom they are now enough. */
        private int gather(int first, int arc) {
            for (int at = 0; at < agents.length; at++) {
                gathered[at] += rest.approximate(agents[at], arc, tree.end(arc));
                if (isEnough(gathered[at], agents[at], first, tree.end(arc))) {
                    return agents[at];
                }
            }
            return NOBODY;
        }

        private boolean isEnough(double roughValue, int agent, int start, int end) {
            return Math.abs(roughValue - roughThreshold) > DOUBT
                    ? roughValue > roughThreshold
                    : math.atLeast(rest.value(agent, start, end), threshold);
        }

        private Portion<N> takeBranches(int start, int end, int taker) {
            LOG.debug("Divide: branches gathered at depth {} reach the threshold {}", depth, roughThreshold);
            N value = rest.value(taker, start, end);
            Share.Builder share = Share.builder();
            rest.remove(start, end, share);
            return new Portion<>(share.build(), taker, value);
        }

        private Portion<N> moveKnife(int arc, int contentWithBranch) {
            LOG.debug("Divide: a knife moves up from depth {} to the threshold {}", depth + 1, roughThreshold);
            Segment segment = rest.segment(arc);
            End bottom = tree.top(arc).opposite();
            int end = tree.end(arc);
            // If rounding makes every CUT fall short, the whole branch goes.
            int taker = contentWithBranch;
            Rational stop = tree.top(arc).of(segment);
            for (int agent : agents) {
                if (rest.approximate(agent, arc, end) < roughThreshold - DOUBT) {
                    continue;
                }
                N lacking = math.max(math.zero(), math.subtract(threshold, rest.value(agent, arc + 1, end)));
                Optional<Rational> mark = oracle.cut(agent, segment, bottom, lacking);
                if (mark.isPresent() && bottom.reachesFirst(mark.get(), stop)) {
                    stop = mark.get();
                    taker = agent;
                }
            }
            N before = rest.value(taker, arc, end);
            Share.Builder share = Share.builder();
            rest.removeBelow(arc, stop, share);
            return new Portion<>(share.build(), taker, math.subtract(before, rest.value(taker, arc, end)));
        }
    }
}
