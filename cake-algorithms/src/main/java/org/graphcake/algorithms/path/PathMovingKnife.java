package org.graphcake.algorithms.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.agents.WaitingAgents;
import org.graphcake.algorithms.interval.IntervalAlgorithm;
import org.graphcake.algorithms.interval.IntervalCake;
import org.graphcake.algorithms.interval.Mark;
import org.graphcake.algorithms.trading.Bid;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Rational;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Goldberg, Hollender and Suksompong's moving knife on the laid-out graph: additive envy at most 1/3 for any
 * valuations. Many agents may get nothing; {@link PathGrowing} also bounds the ratio. For k different valuations it asks
 * O(k·(m + n)) queries.
 */
public final class PathMovingKnife extends IntervalAlgorithm {
    @Override
    public String name() {
        return "path-moving-knife";
    }

    @Override
    public Description description() {
        return new Description(
                "Goldberg, Hollender and Suksompong, Proposition 8", "any graph", "additive <= 1/3, in a few pieces");
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return WaitingAgents.kinds(problem) * (problem.graph().edgeCount() + 2.0 * problem.agentCount());
    }

    @Override
    protected List<Guarantee> intervalGuarantees(Problem problem) {
        return List.of(Guarantee.additive(Rational.of(1, 3)));
    }

    @Override
    protected <N> List<Stretch<N>> divideInterval(Problem problem, IntervalCake<N> cake, Progress progress) {
        Logger log = LoggerFactory.getLogger(PathMovingKnife.class);
        N third = cake.arithmetic().of(1, 3);
        WaitingAgents waiting = new WaitingAgents(problem);
        List<Stretch<N>> stretches = new ArrayList<>();
        Mark<N> knife = cake.start();
        while (waiting.count() > 0) {
            progress.advance("moving the knife", stretches.size(), problem.agentCount());
            Optional<Bid<N>> bid = Bid.first(cake, knife, cake.end(), waiting.representatives(), agent -> third);
            if (bid.isEmpty()) {
                break;
            }
            knife = bid.get().mark();
            int agent = waiting.serve(bid.get().agent());
            stretches.add(new Stretch<>(agent, knife));
            log.debug("Agent {} stops the knife at {}, having seen 1/3", problem.agentName(agent), knife);
        }
        // Joining the rest to the last piece while somebody waits could cost her 2/3.
        int last = waiting.count() > 0
                ? waiting.serveAny()
                : stretches.remove(stretches.size() - 1).agent();
        log.debug("Agent {} takes the rest", problem.agentName(last));
        stretches.add(new Stretch<>(last, cake.end()));
        return stretches;
    }
}
