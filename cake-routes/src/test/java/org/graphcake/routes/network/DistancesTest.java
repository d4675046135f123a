package org.graphcake.routes.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Instance;
import org.graphcake.model.Roads;
import org.graphcake.routes.Networks;
import org.junit.jupiter.api.Test;

/** The growing rows and the A* beyond them, against their plain twin. The town is too large for any row to hold it. */
class DistancesTest {
    @Test
    void everyAnswerMatchesBellmanAndFord() {
        Instance town = Networks.town(24, 2, 5);
        Roads roads = town.roads().orElseThrow().toBuilder()
                .uTurns(Roads.UTurns.AVOID)
                .build();
        Tasks tasks = new Tasks(new RoadNetwork(town.with(roads)));
        TurnGraph turns = tasks.turns;
        Distances distances = new Distances(turns);
        Random random = new Random(1);
        int[] modes = tasks.modes.items;
        for (int source = 0; source < 20; source++) {
            int from = modes[random.nextInt(modes.length)];
            int[] right = plainDistances(turns, from);
            for (int query = 0; query < 200; query++) {
                int to = modes[random.nextInt(modes.length)];
                assertThat(distances.between(from, to, right[to])).isEqualTo(Distances.FAR);
                assertThat(distances.between(from, to, right[to] + 1L)).isEqualTo(right[to]);
                IntList way = new IntList();
                distances.addWay(from, to, way);
                way.add(to);
                assertThat(drive(turns, from, way.toArray()) - turns.travel(to)).isEqualTo(right[to]);
            }
        }
    }

    private static int drive(TurnGraph turns, int from, int[] arcs) {
        int cost = 0;
        int state = from;
        for (int arc : arcs) {
            cost += turns.price(state, turns.after(state, arc)) + turns.travel(arc);
            state = arc;
        }
        return cost;
    }

    private static int[] plainDistances(TurnGraph turns, int from) {
        int[] distance = new int[turns.stateCount];
        Arrays.fill(distance, Distances.FAR);
        for (int[] before = null; !Arrays.equals(before, distance); ) {
            before = distance.clone();
            for (int state = 0; state < distance.length; state++) {
                int driven = state == from ? 0 : distance[state] + turns.travel(state);
                for (int at = turns.next.start[state]; at < turns.next.start[state + 1]; at++) {
                    int next = turns.next.items[at];
                    distance[next] = Math.min(distance[next], driven + turns.price(state, next));
                }
            }
        }
        return distance;
    }
}
