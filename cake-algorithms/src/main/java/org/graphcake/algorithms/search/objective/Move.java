package org.graphcake.algorithms.search.objective;

import org.graphcake.algorithms.search.hypergraph.IntList;

/** Nodes of one share that are proposed to go to another. One object serves for move after move. */
public final class Move {
    final IntList nodes = new IntList();
    int giver;
    int taker;

    /** Starts a new move, of one node. */
    public void start(int node, int newGiver, int newTaker) {
        nodes.clear();
        nodes.add(node);
        giver = newGiver;
        taker = newTaker;
    }

    public void addAll(IntList more) {
        for (int at = 0; at < more.size(); at++) {
            nodes.add(more.get(at));
        }
    }

    public int giver() {
        return giver;
    }

    public int taker() {
        return taker;
    }

    public int size() {
        return nodes.size();
    }

    public int node(int index) {
        return nodes.get(index);
    }

    /** Returns the nodes' sum in one column of a table that has a row of that width for each node. */
    public double sum(float[] table, int width, int column) {
        double sum = table[nodes.get(0) * width + column];
        for (int at = 1; at < nodes.size(); at++) {
            sum += table[nodes.get(at) * width + column];
        }
        return sum;
    }
}
