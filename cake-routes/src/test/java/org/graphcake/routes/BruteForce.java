package org.graphcake.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;

/** The best routes of a tiny instance with whole costs, by trying every owner for every edge and every walk. */
final class BruteForce {
    private static final int RING = -1;

    private final Graph graph;
    private final Roads roads;
    private final Plan plan;
    private final int agents;
    private final int[] served;
    private final List<Passage> open = new ArrayList<>();

    /** For each start, the least travel of a closed walk that drives exactly these passages. */
    private final Map<Integer, Map<Integer, Long>> walks = new HashMap<>();

    private final Map<List<Integer>, Optional<Long>> costs = new HashMap<>();

    BruteForce(Instance instance) {
        graph = instance.graph();
        roads = instance.roads().orElseThrow();
        plan = instance.plan();
        agents = instance.agentCount();
        served = IntStream.range(0, graph.edgeCount()).filter(roads::isServed).toArray();
        for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
            if (roads.allows(arc / 2, arc % 2 == 0)) {
                open.add(new Passage(arc / 2, arc % 2 == 0));
            }
        }
    }

    /** Returns the least longest route per unit of weight among unfixed shares, and the least total with it; nothing if there is no plan. */
    Optional<Best> best() {
        List<Best> plans = new ArrayList<>();
        for (int code = 0; code < Math.pow(agents, served.length); code++) {
            int[] sets = new int[agents];
            for (int at = 0, rest = code; at < served.length; at++, rest /= agents) {
                sets[rest % agents] |= 1 << served[at];
            }
            judge(sets).ifPresent(plans::add);
        }
        return plans.stream().min(Comparator.comparing(Best::longest).thenComparing(Best::total));
    }

    private Optional<Best> judge(int[] sets) {
        Best sum = new Best(Rational.ZERO, Rational.ZERO);
        for (int agent = 0; agent < agents; agent++) {
            Optional<Rational> cost = costs.computeIfAbsent(
                            List.of(agent, sets[agent]),
                            key -> isShare(key.get(0), key.get(1)) ? cost(key.get(0), key.get(1)) : Optional.empty())
                    .map(Rational::of)
                    .filter(value -> value.compareTo(plan.cap().orElse(value)) <= 0);
            if (cost.isEmpty()) {
                return Optional.empty();
            }
            Rational load = plan.isFixed(agent) ? Rational.ZERO : cost.get().divide(plan.weight(agent));
            sum = new Best(sum.longest.max(load), sum.total.add(cost.get()));
        }
        return Optional.of(sum);
    }

    private boolean isShare(int agent, int set) {
        int locked =
                IntStream.of(plan.locked(agent).edges()).map(edge -> 1 << edge).sum();
        if (plan.isFixed(agent) || set == 0 || (set & locked) != locked) {
            return plan.isFixed(agent) && set == locked;
        }
        Set<Integer> reached = new HashSet<>(Set.of(graph.from(Integer.numberOfTrailingZeros(set))));
        for (int round = 0; round < graph.edgeCount() * graph.edgeCount(); round++) {
            int edge = round % graph.edgeCount();
            boolean isPassable = (set >> edge & 1) == 1 || !roads.isServed(edge);
            if (isPassable && (reached.contains(graph.from(edge)) || reached.contains(graph.to(edge)))) {
                reached.addAll(List.of(graph.from(edge), graph.to(edge)));
            }
        }
        return roads.scattered()
                || IntStream.of(served).allMatch(edge -> (set >> edge & 1) == 0 || reached.contains(graph.from(edge)));
    }

    /** Returns the cost of the agent's best route through a set of edges, given as bits. */
    Optional<Long> cost(int agent, int set) {
        int start = plan.depot(agent).orElse(roads.yard().orElse(RING));
        long serving = IntStream.of(served)
                .filter(edge -> (set >> edge & 1) == 1)
                .mapToLong(edge -> (isTwice(edge) ? 2 : 1)
                        * (long) roads.service()
                                .value(edge)
                                .subtract(roads.travel().value(edge))
                                .doubleValue())
                .sum();
        return walks.computeIfAbsent(start, this::walksFrom).entrySet().stream()
                .filter(walk -> (covered(walk.getKey()) & set) == set)
                .map(walk -> walk.getValue() + serving)
                .min(Long::compare);
    }

    private boolean isTwice(int edge) {
        return roads.bothWays() && roads.allows(edge, true) && roads.allows(edge, false);
    }

    private int covered(int driven) {
        return IntStream.of(served)
                .filter(edge -> (driven >> 2 * edge & 3) >= (isTwice(edge) ? 3 : 1))
                .map(edge -> 1 << edge)
                .sum();
    }

    private Map<Integer, Long> walksFrom(int start) {
        Map<Integer, Long> found = new HashMap<>();
        if (start != RING) {
            walk(new Position(start, List.of()), found);
            return found;
        }
        Set<Position> positions = new HashSet<>();
        for (Passage one : open) {
            for (Passage two : open) {
                if (one.end(graph) == two.start(graph) && roads.isServed(two.edge())) {
                    positions.add(after(List.of(one), two));
                }
            }
        }
        positions.forEach(first -> walk(first, found));
        return found;
    }

    /** Relaxes every way on from where one is and all that has been driven, until nothing improves. */
    private void walk(Position first, Map<Integer, Long> found) {
        Map<Position, Map<Integer, Long>> least = new HashMap<>(Map.of(first, new HashMap<>(Map.of(0, 0L))));
        Set<Position> improved = new LinkedHashSet<>(Set.of(first));
        while (!improved.isEmpty()) {
            Position here = improved.iterator().next();
            improved.remove(here);
            Map<Integer, Long> ways = Map.copyOf(least.get(here));
            if (here.vertex == first.vertex && (first.last.isEmpty() || first.equals(here))) {
                ways.forEach((driven, cost) -> found.merge(driven, cost, Math::min));
            }
            for (Passage next : onward(here)) {
                Position there = after(here.last, next);
                Map<Integer, Long> known = least.computeIfAbsent(there, position -> new HashMap<>());
                int bit = !roads.isServed(next.edge())
                        ? 0
                        : (isTwice(next.edge()) && next.forward() ? 2 : 1) << 2 * next.edge();
                long travel = (long) roads.travel().value(next.edge()).doubleValue();
                ways.forEach((driven, cost) -> {
                    if (cost + travel < known.getOrDefault(driven | bit, Long.MAX_VALUE)) {
                        known.put(driven | bit, cost + travel);
                        improved.add(there);
                    }
                });
            }
        }
    }

    private List<Passage> onward(Position here) {
        List<Passage> legal = new ArrayList<>();
        for (Passage next : open) {
            List<Passage> way = new ArrayList<>(here.last);
            way.add(next);
            if (next.start(graph) == here.vertex
                    && !roads.forbidden().contains(way)
                    && !roads.forbidden().contains(way.subList(1, way.size()))) {
                legal.add(next);
            }
        }
        if (roads.uTurns() == Roads.UTurns.NEVER && legal.size() > 1 && !here.last.isEmpty()) {
            Passage previous = here.last.get(here.last.size() - 1);
            legal.remove(new Passage(previous.edge(), !previous.forward()));
        }
        return legal;
    }

    /** Remembers the passage before the last only if a forbidden turn goes through the two. */
    private Position after(List<Passage> way, Passage next) {
        List<Passage> two = way.isEmpty() ? way : List.of(way.get(way.size() - 1), next);
        boolean matters = roads.forbidden().stream()
                .anyMatch(turn -> turn.size() > 2 && turn.subList(0, 2).equals(two));
        return new Position(next.end(graph), matters ? two : List.of(next));
    }

    private record Position(int vertex, List<Passage> last) {}

    record Best(Rational longest, Rational total) {}
}
