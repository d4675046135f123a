package org.graphcake.algorithms.pair;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.builtin.BuiltIn;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.interval.PathLayout;
import org.graphcake.algorithms.tree.TreeDivider;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bei and Suksompong's protocols for two agents. If one path holds every bridge of the graph, the first agent cuts it
 * into connected halves and there is no envy. Otherwise she cuts off between 1/3 and 2/3, for a ratio of at most 2,
 * which no algorithm can better on a star. The second agent chooses. It asks O(m) queries.
 */
public final class CutAndChoose extends BuiltIn {
    private static final int CUTTER = 0;
    private static final int CHOOSER = 1;

    public CutAndChoose() {
        super(
                "cut-and-choose",
                "Bei and Suksompong",
                "two agents",
                "ratio <= 2; ratio <= 1 if the graph is almost bridgeless");
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        int count = problem.agentCount();
        return count == 2
                ? Optional.empty()
                : Optional.of(count == 1 ? "there is 1 agent" : "there are " + count + " agents");
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        return List.of(Guarantee.ratio(
                Rational.of(ContiguousLabelling.of(problem.graph()).isPresent() ? 1 : 2)));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        Logger log = LoggerFactory.getLogger(CutAndChoose.class);
        Optional<PathLayout> labelling = ContiguousLabelling.of(problem.graph());
        List<Share> parts;
        if (labelling.isPresent()) {
            log.debug("The graph is almost bridgeless: agent {} cuts it in half", problem.agentName(CUTTER));
            parts = halve(new IntervalCake<>(problem, labelling.get(), oracle));
        } else {
            log.debug("No path holds every bridge: agent {} divides with threshold 1/3", problem.agentName(CUTTER));
            TreeDivider<N> cake = TreeDivider.of(problem.graph(), oracle);
            Share first = cake.take(new int[] {CUTTER}, oracle.arithmetic().of(1, 3))
                    .orElseThrow()
                    .share();
            parts = List.of(first, cake.takeRest());
        }
        N firstValue = oracle.eval(problem.firstAlike(CHOOSER), parts.get(0));
        int chosen = oracle.arithmetic().atLeast(firstValue, oracle.arithmetic().of(1, 2)) ? 0 : 1;
        log.debug("Agent {} chooses the {} part", problem.agentName(CHOOSER), chosen == 0 ? "first" : "second");
        return Allocation.of(parts.get(1 - chosen), parts.get(chosen));
    }

    private static <N> List<Share> halve(IntervalCake<N> cake) {
        Mark<N> middle = cake.cut(
                        CUTTER, cake.start(), cake.end(), cake.arithmetic().of(1, 2))
                .orElseThrow();
        Share.Builder left = Share.builder();
        Share.Builder right = Share.builder();
        cake.addTo(left, cake.start(), middle);
        cake.addTo(right, middle, cake.end());
        return List.of(left.build(), right.build());
    }
}
