package org.graphcake.algorithms.search.hypergraph;

/**
 * The connected pieces of each share.
 *
 * @param of each node's piece, or {@link Level#NOBODY} if it has no owner
 * @param mass each piece's mass
 * @param firstNode each piece's first node
 */
public record Pieces(int[] of, double[] mass, int[] firstNode) {
    public static Pieces find(Level level, int[] owner) {
        DisjointSets sets = new DisjointSets(level.nodeCount);
        int[] lastNet = new int[level.agents.size];
        int[] lastPin = new int[level.agents.size];
        for (int net = 0; net < level.netCount(); net++) {
            for (int at = level.pinsOf.start[net]; at < level.pinsOf.start[net + 1]; at++) {
                int node = level.pinsOf.items[at];
                if (owner[node] == Level.NOBODY) {
                    continue;
                }
                if (lastNet[owner[node]] == net + 1) {
                    int first = sets.root(node);
                    int second = sets.root(lastPin[owner[node]]);
                    sets.join(Math.max(first, second), Math.min(first, second));
                }
                lastNet[owner[node]] = net + 1;
                lastPin[owner[node]] = node;
            }
        }
        // A root is the first node of its piece, so it is numbered before the others ask for it.
        IntList firstNodes = new IntList();
        int[] piece = new int[level.nodeCount];
        for (int node = 0; node < piece.length; node++) {
            if (owner[node] == Level.NOBODY) {
                piece[node] = Level.NOBODY;
            } else if (sets.root(node) == node) {
                piece[node] = firstNodes.size();
                firstNodes.add(node);
            } else {
                piece[node] = piece[sets.root(node)];
            }
        }
        double[] mass = new double[firstNodes.size()];
        for (int node = 0; node < level.freeCount; node++) {
            if (owner[node] != Level.NOBODY) {
                mass[piece[node]] += level.mass[node];
            }
        }
        return new Pieces(piece, mass, firstNodes.toArray());
    }

    public int count() {
        return mass.length;
    }
}
