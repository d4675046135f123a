package org.graphcake.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.RationalSum;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** How an allocation differs from {@link Plan#previous}. */
public final class Changes {
    private final List<Move> moves = new ArrayList<>();
    private final Optional<Report> before;

    Changes(Instance instance, Allocation previous, List<Share> shares) {
        List<String> names = new ArrayList<>();
        List<Share> held = new ArrayList<>();
        for (int agent = 0; agent < shares.size(); agent++) {
            names.add(instance.agents().get(agent).name());
            held.add(previous.share(agent));
        }
        names.addAll(instance.plan().departed().keySet());
        held.addAll(instance.plan().departed().values());
        // The previous shares need not cover the cake, so their gaps are not reported.
        Cover old = new Cover(instance, held, new Violations(instance));
        for (int agent = 0; agent < shares.size(); agent++) {
            Map<Integer, Share.Builder> byGiver = new TreeMap<>();
            for (Cover.Owned part : old.notHeldBy(agent, shares.get(agent))) {
                byGiver.computeIfAbsent(part.owner(), owner -> Share.builder()).add(part.segment());
            }
            for (Map.Entry<Integer, Share.Builder> gift : byGiver.entrySet()) {
                Optional<String> from =
                        gift.getKey() == Violations.NOBODY ? Optional.empty() : Optional.of(names.get(gift.getKey()));
                moves.add(new Move(from, agent, gift.getValue().build()));
            }
        }
        before = judge(instance, names, held);
    }

    private static Optional<Report> judge(Instance instance, List<String> names, List<Share> held) {
        Plan now = instance.plan();
        boolean departedAreAlike =
                instance.hasIdenticalValuations() && !now.options().contains(PlanOption.WEIGHTS);
        List<Agent> agents = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        List<Share> shares = new ArrayList<>();
        for (int holder = 0; holder < (departedAreAlike ? held.size() : instance.agentCount()); holder++) {
            if (!held.get(holder).isEmpty()) {
                int like = holder < instance.agentCount() ? holder : 0;
                agents.add(new Agent(names.get(holder), instance.valuation(like)));
                weights.add(now.weight(like));
                shares.add(held.get(holder));
            }
        }
        if (agents.isEmpty()) {
            return Optional.empty();
        }
        Plan then = (now.chores() ? Plan.NONE.withChores() : Plan.NONE).withWeights(weights);
        for (Valuation measure : now.balances()) {
            then = then.withBalance(measure);
        }
        Instance former = Instance.of(instance.graph(), agents).with(then.withTolerance(now.tolerance()));
        return Optional.of(Verifier.verify(former, Allocation.of(shares)));
    }

    /** Returns all that an agent holds and did not hold before: one entry for each pair, in the order of the takers. */
    public List<Move> moves() {
        return List.copyOf(moves);
    }

    /** Returns how much of a measure went from one holder to another. What had no holder does not count. */
    public Rational moved(Valuation measure) {
        return sum(measure, true);
    }

    /** Returns how much of a measure had no holder before, as a new street has none. */
    public Rational added(Valuation measure) {
        return sum(measure, false);
    }

    private Rational sum(Valuation measure, boolean hadHolder) {
        RationalSum sum = new RationalSum();
        for (Move move : moves) {
            if (move.from().isPresent() == hadHolder) {
                sum.add(move.worth(measure));
            }
        }
        return sum.total();
    }

    /**
     * Returns the previous plan judged by today's values, among those who held something; nothing if nobody did. Agents
     * who have left count where all have one valuation and no weights, since theirs are not known otherwise.
     */
    public Optional<Report> before() {
        return before;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Changes other && moves.equals(other.moves) && before.equals(other.before);
    }

    @Override
    public int hashCode() {
        return Objects.hash(moves, before);
    }

    @Override
    public String toString() {
        return "Changes[" + moves.size() + " moves]";
    }

    /**
     * What one agent takes from another.
     *
     * @param from the name of who held it, who may have left; nothing if nobody did
     * @param to the agent who holds it now
     * @param share the stretches
     */
    public record Move(Optional<String> from, int to, Share share) {
        /** Returns how much of a measure it holds. */
        public Rational worth(Valuation measure) {
            return Worth.of(measure, share);
        }
    }
}
