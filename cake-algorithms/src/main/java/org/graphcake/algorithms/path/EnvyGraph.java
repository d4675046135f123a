package org.graphcake.algorithms.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.graphcake.query.Arithmetic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who envies whose piece. Each holder has one piece, and equal value is no envy. */
final class EnvyGraph<N> {
    private static final Logger LOG = LoggerFactory.getLogger(EnvyGraph.class);

    private final int[] holders;
    private final BiFunction<Integer, Integer, N> valuation;
    private final Arithmetic<N> math;

    /** For each piece, its value to the agents who have been asked since it last changed. */
    private final Map<Integer, Map<Integer, N>> values = new HashMap<>();

    private int lastUnenvied;

    /** Takes the holder of each piece, which it goes on to change, and the value of a piece to an agent. */
    EnvyGraph(int[] holders, BiFunction<Integer, Integer, N> valuation, Arithmetic<N> math) {
        this.holders = holders;
        this.valuation = valuation;
        this.math = math;
    }

    void revalue(int piece) {
        values.remove(piece);
    }

    /** Returns a piece that nobody envies, after passing pieces round any envy cycles that are in the way. */
    int findUnenvied() {
        List<Integer> trail = new ArrayList<>(List.of(lastUnenvied));
        for (int envier = envierOf(lastUnenvied); envier >= 0; envier = envierOf(lastUnenvied)) {
            int repeat = trail.indexOf(envier);
            if (repeat >= 0) {
                rotate(trail.subList(repeat, trail.size()));
                trail.clear();
            }
            trail.add(envier);
            lastUnenvied = envier;
        }
        return lastUnenvied;
    }

    /** Returns the piece of somebody who would rather have this one, or -1. */
    private int envierOf(int piece) {
        for (int other = 0; other < holders.length; other++) {
            if (other != piece && math.less(value(holders[other], other), value(holders[other], piece))) {
                return other;
            }
        }
        return -1;
    }

    /** Each piece of the cycle is envied by the holder of the next. */
    private void rotate(List<Integer> cycle) {
        LOG.debug("Phase two: {} agents pass their pieces round an envy cycle", cycle.size());
        int first = holders[cycle.get(0)];
        for (int at = 0; at < cycle.size(); at++) {
            holders[cycle.get(at)] = at + 1 < cycle.size() ? holders[cycle.get(at + 1)] : first;
        }
    }

    private N value(int agent, int piece) {
        Map<Integer, N> known = values.computeIfAbsent(piece, unused -> new HashMap<>());
        return known.computeIfAbsent(agent, unused -> valuation.apply(agent, piece));
    }
}
