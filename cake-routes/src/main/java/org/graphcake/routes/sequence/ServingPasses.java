package org.graphcake.routes.sequence;

import static org.graphcake.routes.network.RoadNetwork.edge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.model.Geography;
import org.graphcake.routes.network.Tasks;

/**
 * Chooses on which pass a walk serves an edge that it drives several times. That changes no cost, so the pass that has most
 * of a street's work takes it, and the driver starts and stops serving less often. Of equal passes, the first serves.
 */
final class ServingPasses {
    private ServingPasses() {}

    /** Returns the places in the walk at which each of these tasks is done. */
    static BitSet choose(Tasks tasks, int[] walk, BitSet due) {
        Geography geography = tasks.network.instance.geography().orElse(null);
        List<int[]> passes = new ArrayList<>();
        for (int first = 0, end = 1; first < walk.length; end++) {
            if (end == walk.length
                    || edge(walk[end]) == edge(walk[end - 1])
                    || geography == null
                    || geography.street(edge(walk[end])) != geography.street(edge(walk[first]))) {
                passes.add(IntStream.range(first, end)
                        .filter(at -> tasks.of(walk[at]) != Tasks.NONE && due.get(tasks.of(walk[at])))
                        .toArray());
                first = end;
            }
        }
        passes.sort(Comparator.comparingInt(pass -> -pass.length));
        BitSet done = new BitSet();
        BitSet serving = new BitSet();
        passes.stream().flatMapToInt(Arrays::stream).forEachOrdered(at -> {
            serving.set(at, !done.get(tasks.of(walk[at])));
            done.set(tasks.of(walk[at]));
        });
        return serving;
    }
}
