package org.graphcake.routes.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphcake.algorithms.search.hypergraph.DisjointSets;
import org.graphcake.algorithms.search.hypergraph.IntList;

/**
 * Where served edges meet. Vertices that unserved edges join are one junction, since a share is connected through those.
 * One thread may use it at a time.
 */
public final class Junctions {
    private static final int UNTOUCHED = -1;

    /** For each vertex, the one that stands for its junction. */
    public final int[] ofVertex;

    private final RoadNetwork network;

    /** For each junction, a place in the list of edges under test that touches it. */
    private final int[] touchedBy;

    public Junctions(RoadNetwork network) {
        this.network = network;
        DisjointSets joined = new DisjointSets(network.graph.vertexCount());
        IntStream.range(0, network.graph.edgeCount())
                .filter(edge -> !network.roads.isServed(edge))
                .forEach(edge -> joined.join(network.graph.from(edge), network.graph.to(edge)));
        ofVertex = IntStream.range(0, network.graph.vertexCount())
                .map(joined::root)
                .toArray();
        touchedBy = new int[ofVertex.length];
        Arrays.fill(touchedBy, UNTOUCHED);
    }

    /** Returns the junction at one end, 0 or 1, of an edge. */
    private int end(int edge, int side) {
        return ofVertex[network.head[2 * edge + side]];
    }

    /** Returns whether an agent who serves one of these edges may also serve the other, and stay in one piece. */
    public boolean meet(int edge, int other) {
        return network.roads.scattered()
                || end(edge, 0) == end(other, 0)
                || end(edge, 0) == end(other, 1)
                || end(edge, 1) == end(other, 0)
                || end(edge, 1) == end(other, 1);
    }

    /** Returns whether these served edges are one piece, or need not be: the agent's share is fixed, or all are scattered. */
    public boolean isShare(int agent, IntList edges) {
        if (network.instance.plan().isFixed(agent) || network.roads.scattered()) {
            return edges.size() > 0;
        }
        DisjointSets pieces = new DisjointSets(edges.size());
        int count = edges.size();
        for (int at = 0; at < 2 * edges.size(); at++) {
            int junction = end(edges.get(at / 2), at % 2);
            count -= touchedBy[junction] != UNTOUCHED && pieces.join(at / 2, touchedBy[junction]) ? 1 : 0;
            touchedBy[junction] = at / 2;
        }
        for (int at = 0; at < 2 * edges.size(); at++) {
            touchedBy[end(edges.get(at / 2), at % 2)] = UNTOUCHED;
        }
        return count == 1;
    }
}
