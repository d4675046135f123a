package org.graphcake.algorithms;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.graphcake.algorithms.agents.MoreAgents;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException.Verdict;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/** The hunt behind {@link FewestAgents}: up in growing steps until the cap holds, and then back by halving. */
final class AgentHunt {
    /** Greedy carving fills shares to a quarter of the cap on average, so with more agents than this the locks are at fault. */
    private static final int MOST_PER_NEEDED = 4;

    /** Near the top, too many agents can fail as too few do, so the last counts are tried one by one. */
    private static final int ONE_BY_ONE = 8;

    /** Once the caller wants a result, each step adds at least one agent for every so many. */
    private static final int HURRIED_STEPS = 50;

    private final Divider divider;
    private final Instance start;
    private final int minimum;

    /** Why the last attempt failed, and whether that proved its agents too few. */
    private Message failure = Message.of();

    private boolean wasTooFew;

    AgentHunt(Divider divider, Instance start, int minimum) {
        this.divider = divider;
        this.start = start;
        this.minimum = minimum;
    }

    FewestAgents run() {
        int first = Math.max(minimum, start.agentCount());
        int most = mostAgents();
        int tooFew = first - 1;
        int count = first;
        FewestAgents best = attempt(count);
        while (best == null) {
            if (count >= most || (count > MOST_PER_NEEDED * first + ONE_BY_ONE && !wasTooFew)) {
                throw new NotApplicableException(
                        Message.of("no division within the cap was found among up to " + count + " agents", failure));
            }
            tooFew = count;
            int step = Math.max(count - first, divider.shouldFinish() ? count / HURRIED_STEPS : 0);
            count += Math.max(1, Math.min(step, most - ONE_BY_ONE - count));
            best = attempt(count);
        }
        while (tooFew + 1 < best.instance().agentCount() && !divider.shouldFinish()) {
            count = (tooFew + best.instance().agentCount()) / 2;
            FewestAgents between = attempt(count);
            tooFew = between == null ? count : tooFew;
            best = between == null ? best : between;
        }
        return best;
    }

    /** With whole edges, each agent needs an edge that is locked to her or to nobody. */
    private int mostAgents() {
        int most = start.graph().edgeCount();
        for (int agent = 0; agent < start.agentCount(); agent++) {
            most -= Math.max(0, start.plan().locked(agent).edgeCount() - 1);
        }
        return start.plan().wholeEdges() ? Math.min(Limits.AGENTS, most) : Limits.AGENTS;
    }

    /** Returns a division among so many agents, or null if none within the cap is found. */
    private @Nullable FewestAgents attempt(int count) {
        Instance instance = count == start.agentCount() ? start : MoreAgents.upTo(start, count);
        try {
            Division division = divider.divide(instance);
            OptionalInt over = agentOverCap(instance, division.allocation());
            wasTooFew = false;
            over.ifPresent(agent -> failure = Message.of(
                    ": the share of agent '" + instance.agents().get(agent).name() + "' stays above it; raise ",
                    Constraints.CAP,
                    ", or lock less"));
            return over.isPresent() ? null : new FewestAgents(instance, division, minimum);
        } catch (NotApplicableException refusal) {
            if (!(refusal.getCause() instanceof UnmetConstraintException unmet)
                    || unmet.verdict() == Verdict.IMPOSSIBLE) {
                throw refusal;
            }
            wasTooFew = unmet.verdict() == Verdict.TOO_FEW_AGENTS;
            failure = Message.of(": ", unmet);
            return null;
        }
    }

    private static OptionalInt agentOverCap(Instance instance, Allocation allocation) {
        Rational cap = Problem.of(instance).cap(0).orElseThrow();
        Arithmetic<?> arithmetic = instance.valuation(0).isSloped() ? Arithmetic.doubles() : Arithmetic.exact();
        Oracle<?> oracle = Oracle.of(instance, arithmetic);
        return IntStream.range(0, instance.agentCount())
                .filter(agent -> value(oracle, allocation.share(agent)).compareTo(cap) > 0)
                .findFirst();
    }

    private static <N> Rational value(Oracle<N> oracle, Share share) {
        return oracle.arithmetic().toRational(oracle.eval(0, share));
    }
}
