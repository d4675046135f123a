package org.graphcake.algorithms.blocks;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.agents.RememberingOracle;
import org.graphcake.algorithms.tree.RootedTree;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Point;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;

/**
 * Divide (Lemma 2): splits a connected share into two connected shares. The first is worth at least β to one of the
 * participating agents and less than 2β to all of them. The second contains a chosen root, which may be any point.
 *
 * <p>The first call that names an agent asks her about every edge. Otherwise a call takes time linear in the size of
 * its share for each participant, and asks each about the share's segments and for at most one cut. Agents known to be
 * alike are asked as one. Keep one instance for a whole run; it is not thread-safe.
 *
 * @param <N> the type of values
 */
public final class Divide<N> {
    /** More than a sum of millions of doubles can be out by, and less than the verifier's tolerance. */
    private static final double ROUNDING = 1e-10;

    private final Problem problem;
    private final Oracle<N> oracle;

    /** Prepares to split shares of the problem's graph. It asks nothing yet. */
    public Divide(Problem problem, Oracle<N> oracle) {
        this.problem = problem;
        this.oracle = new RememberingOracle<>(oracle);
    }

    /**
     * Splits a share. In doubles every bound holds to within rounding, so β may be just what the share is worth.
     *
     * @throws IllegalArgumentException if the share is not connected or lacks the root, if β is not positive, or if
     *     every participant values the share at less than β
     */
    public Split<N> split(Share share, List<Integer> participants, N beta, Point root) {
        if (!oracle.arithmetic().isPositive(beta)) {
            throw new IllegalArgumentException("the threshold is " + beta + "; give one above 0");
        }
        Map<Integer, Integer> participantAlike = new LinkedHashMap<>();
        for (int agent : participants) {
            participantAlike.putIfAbsent(problem.firstAlike(agent), agent);
        }
        int[] asked = Ints.toArray(participantAlike.keySet());
        TreeDivider<N> divider = new TreeDivider<>(RootedTree.of(problem.graph(), share, root), oracle);
        Optional<TreeDivider.Portion<N>> taken = divider.take(asked, beta);
        TreeDivider.Portion<N> first = taken.orElseGet(() -> allIfShortByRounding(share, asked, beta));
        Share second = taken.isPresent() ? divider.takeRest() : Share.EMPTY;
        return new Split<>(first.share(), second, requireNonNull(participantAlike.get(first.taker())), first.value());
    }

    /** In doubles a share worth exactly β can add up to a little less, which is no reason to refuse it. */
    private TreeDivider.Portion<N> allIfShortByRounding(Share share, int[] agents, N beta) {
        Arithmetic<N> math = oracle.arithmetic();
        for (int at = 0; at < agents.length && !math.isExact(); at++) {
            N value = oracle.eval(agents[at], share);
            if (math.isPositive(value) && math.toDouble(math.subtract(beta, value)) <= ROUNDING) {
                return new TreeDivider.Portion<>(share, agents[at], value);
            }
        }
        throw new IllegalArgumentException(
                "no participant values the share at " + beta + " or more; give a lower threshold");
    }

    /**
     * The two parts of a share.
     *
     * @param first worth less than 2β to every participant
     * @param second the rest, which contains the root; empty if it is the root alone
     * @param taker a participant who values the first part at β or more
     * @param value what the first part is worth to her
     * @param <N> the type of values
     */
    public record Split<N>(Share first, Share second, int taker, N value) {}
}
