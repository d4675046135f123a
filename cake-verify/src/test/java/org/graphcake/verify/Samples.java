package org.graphcake.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

final class Samples {
    /** Cuts in random allocations fall on multiples of one over this. */
    static final int CELLS = 24;

    private Samples() {}

    /** Edges a, b and c, each worth 1, from the hub to north, east and west. */
    static Instance star(int agents) {
        Graph graph = Graph.builder()
                .edge("a", "hub", "north")
                .edge("b", "hub", "east")
                .edge("c", "hub", "west")
                .build();
        return Instance.identical(graph, Valuation.of("length", 1, 1, 1), agents);
    }

    static Rational number(String text) {
        return Rational.parse(text);
    }

    static Figure figure(String text) {
        return Figure.of(number(text));
    }

    /** Returns a stretch of one edge, and some whole edges. */
    static Share share(int edge, String from, String to, int... whole) {
        return Share.builder()
                .addAll(Share.ofEdges(whole))
                .add(edge, number(from), number(to))
                .build();
    }

    /** Returns an owner for each cell of each edge, in runs. */
    static int[][] randomOwners(Instance instance, Random random) {
        int[][] owners = new int[instance.graph().edgeCount()][CELLS];
        for (int[] cells : owners) {
            boolean whole = random.nextBoolean();
            for (int cell = 0; cell < CELLS; cell++) {
                boolean change = cell == 0 || (!whole && random.nextInt(8) == 0);
                cells[cell] = change ? random.nextInt(instance.agentCount()) : cells[cell - 1];
            }
        }
        return owners;
    }

    static Allocation allocation(int agents, int[][] owners) {
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            Share.Builder share = Share.builder();
            for (int edge = 0; edge < owners.length; edge++) {
                for (int cell = 0; cell < CELLS; cell++) {
                    if (owners[edge][cell] == agent) {
                        share.add(edge, Rational.of(cell, CELLS), Rational.of(cell + 1, CELLS));
                    }
                }
            }
            shares.add(share.build());
        }
        return Allocation.of(shares);
    }
}
