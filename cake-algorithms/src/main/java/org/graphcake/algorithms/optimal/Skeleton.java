package org.graphcake.algorithms.optimal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.exact.CellLine.Cell;
import org.graphcake.algorithms.tree.Shares;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.End;

/**
 * A graph as chains between its junctions. A junction is a depot, an end of a locked stretch or of its edge, or a vertex
 * without exactly two edges; with whole edges, every vertex is one.
 * Dead ends that do not matter can be left out, and handed back to a share that touches them.
 */
final class Skeleton {
    static final int NONE = -1;

    private final Graph graph;
    private final int[] degree;
    private final BitSet used = new BitSet();

    /** The edges left out, each before the one that it hangs from. */
    private final List<Integer> leftOut = new ArrayList<>();

    private final int[] junctionAt;
    private int junctionCount;
    final List<Chain> chains = new ArrayList<>();

    /** Segments in order between two junctions, and the agent that they are locked to, or {@link #NONE}. */
    record Chain(List<Cell> cells, int from, int to, int holder) {}

    /** For each edge with a lock, who must hold it from each position on. */
    private final Map<Integer, TreeMap<Rational, Integer>> locks = new TreeMap<>();

    /** Leaves out the dead ends whose edges are all negligible and lead to no depot or lock. */
    Skeleton(Problem problem, IntPredicate negligible) {
        graph = problem.graph();
        degree = IntStream.range(0, graph.vertexCount()).map(graph::degree).toArray();
        BitSet kept = new BitSet();
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            problem.plan().depot(agent).ifPresent(kept::set);
            for (Segment locked : Shares.segments(problem.plan().locked(agent))) {
                TreeMap<Rational, Integer> along =
                        locks.computeIfAbsent(locked.edge(), edge -> new TreeMap<>(Map.of(Rational.ZERO, NONE)));
                along.put(locked.from(), agent);
                along.putIfAbsent(locked.to(), NONE);
                kept.set(graph.from(locked.edge()));
                kept.set(graph.to(locked.edge()));
            }
        }
        for (int vertex = 0; vertex < degree.length; vertex++) {
            prune(vertex, kept, negligible);
        }
        junctionAt = new int[degree.length];
        for (int vertex = 0; vertex < degree.length; vertex++) {
            boolean inChain =
                    degree[vertex] == 2 && !kept.get(vertex) && !problem.plan().wholeEdges();
            junctionAt[vertex] = inChain || degree[vertex] == 0 ? NONE : junctionCount++;
        }
        if (junctionCount == 0) {
            junctionAt[graph.from(used.nextClearBit(0))] = junctionCount++;
        }
        locks.forEach(this::splitAtLocks);
        for (int vertex = 0; vertex < degree.length; vertex++) {
            for (int index = 0; junctionAt[vertex] != NONE && index < graph.degree(vertex); index++) {
                if (!used.get(graph.incidentEdge(vertex, index))) {
                    follow(vertex, graph.incidentEdge(vertex, index));
                }
            }
        }
    }

    private void prune(int tip, BitSet kept, IntPredicate negligible) {
        int vertex = tip;
        while (degree[vertex] == 1 && !kept.get(vertex) && negligible.test(unusedEdge(vertex))) {
            int edge = unusedEdge(vertex);
            used.set(edge);
            leftOut.add(edge);
            degree[vertex]--;
            vertex = graph.opposite(edge, vertex);
            degree[vertex]--;
        }
    }

    /** Makes a chain of each stretch of the edge that is locked, and of each between those. */
    private void splitAtLocks(int edge, NavigableMap<Rational, Integer> along) {
        used.set(edge);
        int junction = junctionAt[graph.from(edge)];
        for (Map.Entry<Rational, Integer> start : along.headMap(Rational.ONE).entrySet()) {
            Rational end = Objects.requireNonNullElse(along.higherKey(start.getKey()), Rational.ONE);
            int next = end.equals(Rational.ONE) ? junctionAt[graph.to(edge)] : junctionCount++;
            Cell cell = new Cell(new Segment(edge, start.getKey(), end), End.FROM);
            chains.add(new Chain(List.of(cell), junction, next, start.getValue()));
            junction = next;
        }
    }

    private void follow(int start, int firstEdge) {
        List<Cell> chain = new ArrayList<>();
        int vertex = start;
        do {
            int edge = chain.isEmpty() ? firstEdge : unusedEdge(vertex);
            used.set(edge);
            chain.add(new Cell(Segment.whole(edge), graph.from(edge) == vertex ? End.FROM : End.TO));
            vertex = graph.opposite(edge, vertex);
        } while (junctionAt[vertex] == NONE);
        chains.add(new Chain(chain, junctionAt[start], junctionAt[vertex], NONE));
    }

    private int unusedEdge(int vertex) {
        int index = 0;
        while (used.get(graph.incidentEdge(vertex, index))) {
            index++;
        }
        return graph.incidentEdge(vertex, index);
    }

    List<List<Cell>> lines() {
        return Lists.transform(chains, Chain::cells);
    }

    /** Returns the junction at a vertex as a bit set, which is empty if there is none. */
    long junctionSet(int vertex) {
        return junctionAt[vertex] == NONE ? 0 : 1L << junctionAt[vertex];
    }

    /** Returns the chains that are not locked plus the independent cycles, which is what the number of patterns grows with. */
    int size() {
        int free = (int) chains.stream().filter(chain -> chain.holder == NONE).count();
        return free + chains.size() - junctionCount + 1;
    }

    /** Adds the dead ends that were left out to an allocation of the chains. */
    Allocation complete(Allocation ofChains) {
        int[] holderAt = new int[graph.vertexCount()];
        Arrays.fill(holderAt, NONE);
        List<Share.Builder> shares = new ArrayList<>();
        for (Allocation.Entry entry : ofChains.entries()) {
            shares.add(Share.builder().addAll(entry.share()));
            for (Point end : Shares.ends(graph, entry.share())) {
                graph.vertexAt(end).ifPresent(vertex -> holderAt[vertex] = entry.agent());
            }
        }
        for (int at = leftOut.size() - 1; at >= 0; at--) {
            int edge = leftOut.get(at);
            int holder = Math.max(holderAt[graph.from(edge)], holderAt[graph.to(edge)]);
            holderAt[graph.from(edge)] = holder;
            holderAt[graph.to(edge)] = holder;
            shares.get(holder).addEdge(edge);
        }
        return Allocation.of(shares.stream().map(Share.Builder::build).toList());
    }
}
