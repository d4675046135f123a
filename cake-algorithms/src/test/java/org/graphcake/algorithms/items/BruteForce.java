package org.graphcake.algorithms.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Figure;

/** Judges allocations of a few items straight from the definitions. An allocation is a bit mask of items for each agent. */
final class BruteForce {
    final Instance instance;
    final List<int[]> allocations = new ArrayList<>();
    final Rational[] shares;

    private final int items;
    private final int agents;
    private final boolean chores;
    private final boolean[] connected;
    private final Rational[][] worth;

    BruteForce(Instance instance) {
        this.instance = instance;
        items = instance.itemCount();
        agents = instance.agentCount();
        chores = instance.plan().chores();
        connected = new boolean[1 << items];
        worth = new Rational[agents][1 << items];
        for (int set = 0; set < 1 << items; set++) {
            connected[set] = Integer.bitCount(set) <= 1;
            for (int item = 0; item < items; item++) {
                int rest = set & ~(1 << item);
                connected[set] |= rest != set && connected[rest] && touches(item, rest);
            }
            for (int agent = 0; agent < agents; agent++) {
                Valuation valuation = instance.valuation(agent);
                worth[agent][set] = set == 0
                        ? Rational.ZERO
                        : worth[agent][set & (set - 1)].add(valuation
                                .value(Integer.numberOfTrailingZeros(set))
                                .divide(valuation.total()));
            }
        }
        list(new int[agents], 0, (1 << items) - 1);
        shares = new Rational[agents];
        Arrays.setAll(
                shares,
                agent -> allocations.stream()
                        .map(held -> Arrays.stream(held)
                                .mapToObj(set -> worth[agent][set])
                                .reduce(chores ? Rational::max : Rational::min)
                                .orElseThrow())
                        .reduce(chores ? Rational::min : Rational::max)
                        .orElseThrow());
    }

    private boolean touches(int item, int set) {
        Graph graph = instance.graph();
        return IntStream.range(0, graph.edgeCount()).anyMatch(edge -> {
            List<Integer> ends = List.of(graph.from(edge), graph.to(edge));
            return instance.dividesVertices()
                    ? ends.contains(item) && (set >> graph.opposite(edge, item) & 1) != 0
                    : (set >> edge & 1) != 0 && (ends.contains(graph.from(item)) || ends.contains(graph.to(item)));
        });
    }

    private void list(int[] held, int agent, int free) {
        for (int set = free; ; set = (set - 1) & free) {
            if (connected[set] && (set != 0 || instance.dividesVertices())) {
                held[agent] = set;
                if (agent + 1 < agents) {
                    list(held, agent + 1, free ^ set);
                } else {
                    allocations.add(held.clone());
                }
            }
            if (set == 0 || agent + 1 == agents) {
                return;
            }
        }
    }

    int[] masks(Allocation allocation) {
        return IntStream.range(0, agents)
                .mapToObj(allocation::share)
                .mapToInt(share -> Arrays.stream(instance.dividesVertices() ? share.vertices() : share.edges())
                        .map(item -> 1 << item)
                        .sum())
                .toArray();
    }

    Allocation allocation(int[] held) {
        return Allocation.of(Arrays.stream(held)
                .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
                .map(set -> instance.dividesVertices() ? Share.ofVertices(set) : Share.ofEdges(set))
                .toList());
    }

    /** Returns the agents' own values, the worst first. */
    List<Rational> values(int[] held) {
        return IntStream.range(0, agents)
                .mapToObj(agent -> worth[agent][held[agent]])
                .sorted(chores ? Comparator.reverseOrder() : Comparator.<Rational>naturalOrder())
                .toList();
    }

    Figure mms(int[] held) {
        return IntStream.range(0, agents)
                .mapToObj(agent -> {
                    Rational own = worth[agent][held[agent]];
                    Rational divisor = chores ? own : shares[agent];
                    return divisor.signum() == 0
                            ? Figure.INFINITE
                            : Figure.of((chores ? shares[agent] : own).divide(divisor));
                })
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns how nearly envy ends, up to 1, when an item may go from a bundle if the test accepts what is left. */
    private Rational contentment(int[] held, IntPredicate mayBeLeft) {
        Rational least = Rational.ONE;
        for (int agent = 0; agent < agents; agent++) {
            for (int other = 0; other < agents; other++) {
                int larger = held[chores ? agent : other];
                Rational high = worth[agent][larger];
                for (int item = 0; item < items; item++) {
                    int left = larger & ~(1 << item);
                    high = mayBeLeft.test(left) ? high.min(worth[agent][left]) : high;
                }
                Rational low = worth[agent][held[chores ? other : agent]];
                least = high.signum() > 0 ? least.min(low.divide(high)) : least;
            }
        }
        return least;
    }

    Rational ef1(int[] held) {
        return contentment(held, left -> true);
    }

    Rational ef1Outer(int[] held) {
        return contentment(held, left -> connected[left]);
    }

    /** Returns figures whose lexicographic order is the objective's; larger is better. */
    Figure[] merit(Objective objective, int[] held) {
        List<Rational> gains = values(held).stream()
                .map(value -> chores ? value.negate() : value)
                .toList();
        List<Rational> positive =
                gains.stream().filter(gain -> gain.signum() > 0).toList();
        Stream<Rational> terms = switch (objective) {
            case RATIO -> Stream.of(contentment(held, left -> false));
            case MMS -> Stream.empty();
            case EF1 -> Stream.of(ef1(held), ef1(held).equals(Rational.ONE) ? ef1Outer(held) : Rational.ZERO);
            case NASH ->
                Stream.of(Rational.of(positive.size()), positive.stream().reduce(Rational.ONE, Rational::multiply));
            case UTILITARIAN -> Stream.of(gains.stream().reduce(Rational.ZERO, Rational::add));
            case LEXIMIN -> gains.stream();
        };
        return objective == Objective.MMS
                ? new Figure[] {mms(held)}
                : terms.map(Figure::of).toArray(Figure[]::new);
    }

    Figure[] best(Objective objective) {
        return allocations.stream()
                .map(held -> merit(objective, held))
                .max(Arrays::compare)
                .orElseThrow();
    }
}
