package org.graphcake.algorithms.auto;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.hypergraph.AgentTable;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.settling.MeasuredEnvy;
import org.graphcake.algorithms.tree.RootedTree;
import org.graphcake.algorithms.tree.Shares;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/**
 * The search leaves every agent at least one atom, which is too much where her weight is tiny. This cuts each such share
 * down to a tip worth her due at most, and hands the rest to a neighbour. Settling can make such a share grow, but not shrink.
 */
final class LightShares {
    /** A share of less than the mean over this is only a few atoms. */
    private static final int LIGHT = 20;

    /** The options under which a share may simply be handed over. */
    private static final Set<PlanOption> FREE = EnumSet.of(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.CHORES);

    private LightShares() {}

    /** Returns the allocation, or a fairer one that the search makes of it once its light shares are cut down. */
    static Allocation fit(
            Problem problem, Oracle<?> oracle, Allocation given, Function<Allocation, Optional<Allocation>> improve) {
        AgentTable agents = new AgentTable(problem);
        // A share at a depot can shrink by itself.
        IntPredicate isLight = agent -> agents.scale[agent] > LIGHT * agents.size && !agents.hasDepot(agent);
        if (IntStream.range(0, agents.size).noneMatch(isLight) || !FREE.containsAll(agents.plan.options())) {
            return given;
        }
        Evaluator<?> evaluator = new Evaluator<>(oracle, agents, problem.graph().edgeCount());
        MeasuredEnvy before = MeasuredEnvy.of(evaluator, given);
        if (before.hasRatioAtMost(Rational.ONE.add(agents.plan.tolerance()))) {
            return given;
        }
        Share[] shares = IntStream.range(0, agents.size).mapToObj(given::share).toArray(Share[]::new);
        Rational total =
                IntStream.range(0, agents.size).mapToObj(agents::weight).reduce(Rational.ZERO, Rational::add);
        for (Contact contact : inwards(problem.graph(), shares, isLight)) {
            RootedTree tree = RootedTree.of(problem.graph(), shares[contact.agent], contact.point);
            cutDown(oracle, shares, contact, tree, agents.weight(contact.agent).divide(total));
        }
        return improve.apply(Allocation.of(shares))
                .filter(fitted -> MeasuredEnvy.of(evaluator, fitted).isFairerThan(before))
                .orElse(given);
    }

    /** Gives each light agent a neighbour who is heavy or is listed after her. */
    private static Collection<Contact> inwards(Graph graph, Share[] shares, IntPredicate isLight) {
        ListMultimap<Point, Integer> waitingAt = ArrayListMultimap.create();
        List<Integer> queue = new ArrayList<>();
        for (int agent = 0; agent < shares.length; agent++) {
            if (!isLight.test(agent)) {
                queue.add(agent);
                continue;
            }
            for (Point point : Shares.ends(graph, shares[agent])) {
                waitingAt.put(point, agent);
            }
        }
        BitSet reached = new BitSet();
        Deque<Contact> contacts = new ArrayDeque<>();
        for (int head = 0; head < queue.size(); head++) {
            for (Point point : Shares.ends(graph, shares[queue.get(head)])) {
                for (int agent : waitingAt.removeAll(point)) {
                    if (!reached.get(agent)) {
                        reached.set(agent);
                        queue.add(agent);
                        contacts.push(new Contact(agent, queue.get(head), point));
                    }
                }
            }
        }
        return contacts;
    }

    /** Keeps the tip of the leaf that she values most, so that all the rest hangs together from the contact. */
    private static <N> void cutDown(Oracle<N> oracle, Share[] shares, Contact contact, RootedTree tree, Rational most) {
        int leaf = tree.size() - 1;
        N best = oracle.eval(contact.agent, tree.segment(leaf));
        for (int arc = 0; arc < tree.size() - 1; arc++) {
            N value = tree.end(arc) == arc + 1 ? oracle.eval(contact.agent, tree.segment(arc)) : best;
            if (oracle.arithmetic().less(best, value)) {
                best = value;
                leaf = arc;
            }
        }
        Segment arc = tree.segment(leaf);
        End tip = tree.top(leaf).opposite();
        Rational cut = oracle.cut(contact.agent, arc, tip, oracle.arithmetic().of(most))
                .filter(position -> !position.equals(tip.of(arc)))
                .orElse(tip.opposite().of(arc));
        shares[contact.neighbour] =
                tree.withoutTip(leaf, cut).addAll(shares[contact.neighbour]).build();
        shares[contact.agent] =
                Share.builder().add(arc.edge(), tip.of(arc), cut).build();
    }

    private record Contact(int agent, int neighbour, Point point) {}
}
