package org.graphcake.verify.postman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

class RouteBoundTest {
    private static final long NEVER = 1L << 40;

    private static Instance instance(int agents, Roads roads, int... ends) {
        Graph.Builder graph = Graph.builder();
        for (int at = 0; at < ends.length; at += 2) {
            graph.edge(graph.vertex(ends[at]), graph.vertex(ends[at + 1]));
        }
        return Instance.identical(graph.build(), roads.travel(), agents).with(roads);
    }

    @Test
    void deadEndsAreDrivenTwice() {
        Roads roads = Roads.builder(Valuation.of("length", 3, 5, 7, 0.25)).build();

        assertEquals(Rational.of(61, 2), RouteBound.of(instance(1, roads, 0, 1, 1, 2, 1, 3, 3, 4)));
    }

    @Test
    void twoOneWayStreetsOutNeedTwoWaysBack() {
        Roads roads = Roads.builder(Valuation.of("length", 1, 1, 1, 10))
                .close(0, false)
                .close(1, false)
                .close(2, false)
                .build();

        assertEquals(Rational.of(33), RouteBound.of(instance(1, roads, 0, 1, 0, 1, 0, 1, 0, 1)));
    }

    @Test
    void somebodyDrivesToTheFarthestStreet() {
        Roads roads = Roads.builder(Valuation.of("length", 100, 1, 1)).yard(0).build();
        Instance instance = instance(3, roads, 0, 1, 1, 2, 1, 3);

        assertEquals(Rational.of(202), RouteBound.of(instance));
        assertEquals(Rational.of(101), RouteBound.of(instance.with(Plan.NONE.withWeights(1, 2, 1))));
    }

    @Test
    void withoutAYardSomebodyStillComesBackFromALongRoad() {
        Roads.Builder roads = Roads.builder(Valuation.of("length", 100, 1, 1, 1));
        int[] ends = {0, 1, 1, 2, 2, 3, 3, 1};

        assertEquals(Rational.of(200), RouteBound.of(instance(4, roads.build(), ends)));
        assertEquals(Rational.of(103), RouteBound.of(instance(4, roads.build(), 0, 1, 1, 2, 2, 3, 3, 0)));
    }

    @Test
    void neverExceedsTheOptimumAndUsuallyMeetsItForOneCrew() {
        Random random = new Random(20);
        int alone = 0;
        int met = 0;
        for (int round = 0; round < 1500; round++) {
            Instance instance = random(random);
            long[] costs = costOfEachSet(instance);
            int all = costs.length - 1;
            Rational best = Rational.of(costs[all]).divide(instance.plan().weight(0));
            for (int set = 0; instance.agentCount() == 2 && set <= all; set++) {
                best = best.min(Rational.of(costs[set])
                        .divide(instance.plan().weight(0))
                        .max(Rational.of(costs[all ^ set])));
            }
            Rational bound = RouteBound.of(instance);
            if (costs[all] < NEVER) {
                assertTrue(bound.compareTo(best) <= 0, "round " + round + ": " + bound + " above " + best);
                alone += 2 - instance.agentCount();
                met += instance.agentCount() == 1 && bound.equals(best) ? 1 : 0;
            }
        }
        assertTrue(alone > 200 && met > 0.7 * alone, met + " of " + alone);
    }

    private static Instance random(Random random) {
        int edges = 2 + random.nextInt(5);
        int[] ends = new int[2 * edges];
        for (int edge = 0, vertices = 1; edge < edges; edge++) {
            ends[2 * edge] = random.nextInt(vertices);
            ends[2 * edge + 1] = random.nextBoolean() ? vertices++ : random.nextInt(vertices);
        }
        Roads.Builder roads = Roads.builder(
                        Valuation.of("travel", random.longs(edges, 1, 20).toArray()))
                .service(Valuation.of("service", random.longs(edges, 0, 30).toArray()))
                .bothWays(random.nextInt(3) == 0);
        for (int edge = 0; edge < edges; edge++) {
            roads.serve(edge, random.nextInt(5) > 0);
            if (random.nextInt(3) == 0) {
                roads.close(edge, random.nextBoolean());
            }
        }
        if (random.nextBoolean()) {
            roads.yard(0);
        }
        int agents = 1 + random.nextInt(2);
        Instance instance = instance(agents, roads.build(), ends);
        return agents == 1 ? instance : instance.with(Plan.NONE.withWeights(1 + random.nextInt(3), 1));
    }

    /** Returns the cheapest closed route for each set of edges, of which it serves those that are work. */
    private static long[] costOfEachSet(Instance instance) {
        Roads roads = instance.roads().orElseThrow();
        int edges = instance.graph().edgeCount();
        long[] costs = new long[1 << edges];
        Arrays.fill(costs, NEVER);
        int starts = roads.yard().isPresent() ? 1 : instance.graph().vertexCount();
        for (int start = 0; start < starts; start++) {
            long[][] reached = walks(instance, start);
            for (int set = 0; set < costs.length; set++) {
                int duties = 0;
                for (int edge = 0; edge < edges; edge++) {
                    duties |= (set >> edge & 1) == 0 ? 0 : duty(roads, edge, true) | duty(roads, edge, false);
                }
                costs[set] = Math.min(costs[set], reached[duties] == null ? NEVER : reached[duties][start]);
            }
        }
        return costs;
    }

    private static int duty(Roads roads, int edge, boolean forward) {
        boolean twice = roads.bothWays() && roads.allows(edge, true) && roads.allows(edge, false);
        return roads.isServed(edge) ? 1 << 2 * edge + (twice && forward ? 1 : 0) : 0;
    }

    /** Returns the cheapest walk from the start, by the services done and the vertex reached. */
    private static long[][] walks(Instance instance, int start) {
        Graph graph = instance.graph();
        Roads roads = instance.roads().orElseThrow();
        long[][] reached = new long[1 << 2 * graph.edgeCount()][];
        row(reached, 0, graph)[start] = 0;
        for (int done = 0; done < reached.length; done++) {
            for (int at = 0; reached[done] != null && at < 2 * graph.edgeCount() * graph.vertexCount(); at++) {
                Roads.Passage step = new Roads.Passage(at / 2 % graph.edgeCount(), at % 2 == 0);
                int duty = duty(roads, step.edge(), step.forward());
                long before = roads.allows(step.edge(), step.forward()) ? reached[done][step.start(graph)] : NEVER;
                int end = step.end(graph);
                reached[done][end] =
                        Math.min(reached[done][end], before + roads.travel().scaledValue(step.edge()));
                if ((duty & ~done) != 0) {
                    long[] next = row(reached, done | duty, graph);
                    next[end] = Math.min(next[end], before + roads.service().scaledValue(step.edge()));
                }
            }
        }
        return reached;
    }

    private static long[] row(long[][] reached, int done, Graph graph) {
        if (reached[done] == null) {
            reached[done] = new long[graph.vertexCount()];
            Arrays.fill(reached[done], NEVER);
        }
        return reached[done];
    }
}
