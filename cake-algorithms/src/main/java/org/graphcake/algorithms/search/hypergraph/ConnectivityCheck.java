package org.graphcake.algorithms.search.hypergraph;

import java.util.Arrays;

/**
 * Finds what a share would lose contact with if it gave a node away. It searches from all of the node's nets at once, and
 * stops when only one search is still open, so the cost is that of the nearest way round or of the part cut off.
 */
public final class ConnectivityCheck {
    /** A step is a look at one pin, or at so many nets of a node. */
    private static final int NETS_PER_STEP = 8;

    private final Partition partition;
    private final Level level;

    /** A net or node was reached in the current call if its mark is at least {@link #base}; the excess is the search. */
    private final int[] netMark;

    private final int[] nodeMark;
    private final IntList queue = new IntList();
    private final IntList reached = new IntList();
    private final IntList cutOff = new IntList();
    private final DisjointSets searches = new DisjointSets(8);
    private int[] queued = new int[8];
    private int base = 1;
    private int searchCount;
    private int open;
    private int steps;

    public ConnectivityCheck(Partition partition) {
        this.partition = partition;
        this.level = partition.level;
        netMark = new int[level.netCount()];
        nodeMark = new int[level.nodeCount];
    }

    /** Returns the nodes that the last successful {@link #canLeave} found cut off. */
    public IntList cutOff() {
        return cutOff;
    }

    /** Returns how many steps the last call took. */
    public int steps() {
        return steps;
    }

    /**
     * Returns whether the node can leave its share, taking {@link #cutOff} along. It cannot if nothing would be
     * left, or if finding out takes more than so many steps. Whether the plan lets those nodes go is not checked here.
     */
    public boolean canLeave(int leaving, int stepLimit) {
        int share = partition.owner[leaving];
        begin(leaving);
        for (int head = 0; open > 1; head++) {
            int net = queue.get(head);
            // A hub waits until the other searches have taken as long as it will, since they mostly end sooner.
            boolean waits = level.pinsOf.size(net) > Level.HUB + steps;
            int cost = waits ? 1 : level.pinsOf.size(net);
            if (cost > stepLimit - steps) {
                return false;
            }
            steps += cost;
            if (waits) {
                queue.add(net);
            } else {
                expand(net, share);
            }
        }
        if (searchCount > 1) {
            for (int at = 0; at < reached.size(); at++) {
                int node = reached.get(at);
                if (queued[searches.root(nodeMark[node] - base)] == 0) {
                    cutOff.add(node);
                }
            }
        }
        return partition.nodeCount(share) > cutOff.size() + 1;
    }

    private void begin(int leaving) {
        int degree = level.netsOf.size(leaving);
        base += searchCount + 1;
        if (base > Integer.MAX_VALUE - degree - 1) {
            Arrays.fill(netMark, 0);
            Arrays.fill(nodeMark, 0);
            base = 1;
        }
        if (degree > queued.length) {
            queued = new int[2 * degree];
        }
        queue.clear();
        reached.clear();
        cutOff.clear();
        searchCount = 0;
        steps = degree / 2;
        nodeMark[leaving] = base;
        for (int at = level.netsOf.start[leaving]; at < level.netsOf.start[leaving + 1]; at++) {
            int net = level.netsOf.items[at];
            if (partition.hasCompany(leaving, net)) {
                netMark[net] = base + searchCount;
                searches.reset(searchCount);
                queued[searchCount++] = 1;
                queue.add(net);
            }
        }
        open = searchCount;
    }

    private void expand(int net, int share) {
        int search = searches.root(netMark[net] - base);
        int[] pins = level.pinsOf.items;
        int[] nets = level.netsOf.items;
        int[] netStart = level.netsOf.start;
        int[] owner = partition.owner;
        int[] nodeMarks = nodeMark;
        int[] netMarks = netMark;
        int first = base;
        int mark = first + search;
        for (int pin = level.pinsOf.start[net], end = level.pinsOf.start[net + 1]; pin < end; pin++) {
            int node = pins[pin];
            if (nodeMarks[node] >= first || owner[node] != share) {
                continue;
            }
            nodeMarks[node] = mark;
            reached.add(node);
            int stop = netStart[node + 1];
            steps += (stop - netStart[node]) / NETS_PER_STEP;
            for (int at = netStart[node]; at < stop; at++) {
                int next = nets[at];
                int found = netMarks[next];
                if (found < first) {
                    netMarks[next] = mark;
                    queued[search]++;
                    queue.add(next);
                } else if (found != mark) {
                    join(search, searches.root(found - first));
                    if (open == 1) {
                        return;
                    }
                }
            }
        }
        // The last open search stands for the part that stays, even if it has just run dry.
        if (open > 1 && --queued[search] == 0) {
            open--;
        }
    }

    private void join(int search, int other) {
        if (other != search) {
            searches.join(other, search);
            queued[search] += queued[other];
            open--;
        }
    }
}
