package org.graphcake.io.internal.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Graph;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;

/** Which shares touch. It keeps the groups that meet at each point, since the pairs at a yard could be billions. */
final class Neighbours {
    /** Where more shares than this meet, each is near only so many before her, and as many after. */
    private static final int MOST_NEAR = 8;

    private final Graph graph;
    private final int[] lastAt;
    private final Map<Point, Integer> groupAt = new HashMap<>();
    private final List<List<Integer>> groups = new ArrayList<>();
    private final List<List<Integer>> groupsOf = new ArrayList<>();
    private final List<List<Integer>> near = new ArrayList<>();

    Neighbours(Graph graph, List<Share> shares) {
        this.graph = graph;
        lastAt = new int[graph.vertexCount()];
        Arrays.fill(lastAt, -1);
        for (int agent = 0; agent < shares.size(); agent++) {
            groupsOf.add(new ArrayList<>());
            near.add(new ArrayList<>());
            Share share = shares.get(agent);
            for (int at = 0; at < share.edgeCount(); at++) {
                touchVertex(agent, graph.from(share.edge(at)));
                touchVertex(agent, graph.to(share.edge(at)));
            }
            for (Segment segment : share.segments()) {
                touch(agent, new Point(segment.edge(), segment.from()));
                touch(agent, new Point(segment.edge(), segment.to()));
            }
        }
    }

    private void touch(int agent, Point point) {
        int vertex = graph.vertexAt(point).orElse(-1);
        if (vertex < 0) {
            join(agent, point);
        } else {
            touchVertex(agent, vertex);
        }
    }

    private void touchVertex(int agent, int vertex) {
        if (lastAt[vertex] >= 0 && lastAt[vertex] != agent) {
            Point point = graph.pointAt(vertex);
            if (!groupAt.containsKey(point)) {
                join(lastAt[vertex], point);
            }
            join(agent, point);
        }
        lastAt[vertex] = agent;
    }

    private void join(int agent, Point point) {
        int group = groupAt.getOrDefault(point, groups.size());
        if (group == groups.size()) {
            groupAt.put(point, group);
            groups.add(new ArrayList<>());
        }
        List<Integer> met = groups.get(group);
        for (int other : met.subList(Math.max(0, met.size() - MOST_NEAR), met.size())) {
            near.get(agent).add(other);
            near.get(other).add(agent);
        }
        met.add(agent);
        groupsOf.get(agent).add(group);
    }

    int groupCount() {
        return groups.size();
    }

    /** Returns the numbers of the points where the agent meets others. */
    List<Integer> groupsOf(int agent) {
        return groupsOf.get(agent);
    }

    /** Returns those whose colours should be well apart from hers, in order. */
    int[] near(int agent) {
        int[] sorted = new int[near.get(agent).size()];
        for (int at = 0; at < sorted.length; at++) {
            sorted[at] = near.get(agent).get(at);
        }
        Arrays.sort(sorted);
        int distinct = 0;
        for (int other : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != other) {
                sorted[distinct++] = other;
            }
        }
        return Arrays.copyOf(sorted, distinct);
    }
}
