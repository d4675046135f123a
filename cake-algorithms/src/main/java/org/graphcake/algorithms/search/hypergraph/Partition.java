package org.graphcake.algorithms.search.hypergraph;

import java.util.Arrays;

/**
 * Who owns each node of a level, with the shares at each net and the border kept up to date. Only nets that have been at
 * the border get a record, so a partition of a large level takes little memory.
 */
public final class Partition {
    // A record is these three ints, and then a share and its number of pins for each share on the net.
    private static final int SHARE_COUNT = 0;
    private static final int PLACE_IN_CUT_NETS = 1;
    private static final int LEAVING = 2;
    private static final int HEADER = 3;

    /** Where the record of a net starts that has none, and so lies inside one share. */
    private static final int INSIDE = 0;

    public final Level level;
    public final int[] owner;

    private final int[] recordOf;
    private int[] records = new int[1024];
    private int recordsEnd = INSIDE + 1;
    private final int[] nodeCount;
    private final IntList cutNets = new IntList();
    private int border;

    /** Takes the array over. One owner past the last agent is allowed, for nodes set aside. */
    public Partition(Level level, int[] owner) {
        this.level = level;
        this.owner = owner;
        recordOf = new int[level.netCount()];
        nodeCount = new int[level.agents.size + 1];
        for (int node = 0; node < level.freeCount; node++) {
            nodeCount[owner[node]]++;
        }
        int[] pins = level.pinsOf.items;
        int[] start = level.pinsOf.start;
        for (int net = 0; net < level.netCount(); net++) {
            for (int at = start[net] + 1; at < start[net + 1]; at++) {
                if (owner[pins[at]] != owner[pins[at - 1]]) {
                    record(net);
                    break;
                }
            }
        }
    }

    private int record(int net) {
        int record = recordOf[net];
        return record != INSIDE ? record : newRecord(net);
    }

    private int newRecord(int net) {
        int record = recordsEnd;
        recordsEnd += HEADER + 2 * Math.min(level.pinsOf.size(net), nodeCount.length);
        if (recordsEnd > records.length) {
            records = Arrays.copyOf(records, recordsEnd + recordsEnd / 2);
        }
        recordOf[net] = record;
        for (int at = level.pinsOf.start[net]; at < level.pinsOf.start[net + 1]; at++) {
            addPin(net, owner[level.pinsOf.items[at]]);
        }
        return record;
    }

    public int border() {
        return border;
    }

    /** Returns how many nets more than one share touches. */
    public int cutNetCount() {
        return cutNets.size();
    }

    public int cutNet(int index) {
        return cutNets.get(index);
    }

    public int shareCount(int net) {
        return recordOf[net] == INSIDE ? 1 : records[recordOf[net] + SHARE_COUNT];
    }

    public int shareAt(int net, int index) {
        int record = recordOf[net];
        return record == INSIDE
                ? owner[level.pinsOf.items[level.pinsOf.start[net]]]
                : records[record + HEADER + 2 * index];
    }

    public int nodeCount(int share) {
        return nodeCount[share];
    }

    public int pinCount(int net, int share) {
        int record = recordOf[net];
        if (record == INSIDE) {
            return shareAt(net, 0) == share ? level.pinsOf.size(net) : 0;
        }
        int slot = slotOf(record, share);
        return slot < 0 ? 0 : records[slot + 1];
    }

    /** Returns whether the node's share has another pin on this net of the node. */
    boolean hasCompany(int node, int net) {
        int record = recordOf[net];
        return record == INSIDE ? level.pinsOf.size(net) > 1 : records[slotOf(record, owner[node]) + 1] > 1;
    }

    private int slotOf(int record, int share) {
        for (int slot = record + HEADER, end = slot + 2 * records[record + SHARE_COUNT]; slot < end; slot += 2) {
            if (records[slot] == share) {
                return slot;
            }
        }
        return -1;
    }

    /** Returns how much the border would grow if this node alone went to another share. */
    public int borderChange(int node, int taker) {
        int giver = owner[node];
        int change = 0;
        // The quick compiler reads a field anew each time, and this is the search's innermost loop.
        int[] nets = level.netsOf.items;
        int[] weight = level.netWeight;
        int[] table = records;
        boolean hasLonePins = level.isAtoms();
        for (int at = level.netsOf.start[node], stop = level.netsOf.start[node + 1]; at < stop; at++) {
            int net = nets[at];
            int record = recordOf[net];
            int shares = 1;
            if (record != INSIDE) {
                for (int slot = record + HEADER, end = slot + 2 * table[record + SHARE_COUNT]; slot < end; slot += 2) {
                    if (table[slot] == taker || (table[slot] == giver && table[slot + 1] == 1)) {
                        shares--;
                    }
                }
            } else if (hasLonePins && level.pinsOf.size(net) == 1) {
                shares = 0;
            }
            change += shares * weight[net];
        }
        return change;
    }

    /** Returns how much the border would grow if these nodes of one share went to another. */
    public int borderChange(IntList nodes, int taker) {
        int giver = owner[nodes.get(0)];
        Incidence netsOf = level.netsOf;
        int change = 0;
        for (int index = 0; index < nodes.size(); index++) {
            for (int at = netsOf.start[nodes.get(index)]; at < netsOf.start[nodes.get(index) + 1]; at++) {
                int net = netsOf.items[at];
                int record = record(net);
                if (records[record + LEAVING]++ == 0 && slotOf(record, taker) < 0) {
                    change += level.netWeight[net];
                }
                if (records[record + LEAVING] == records[slotOf(record, giver) + 1]) {
                    change -= level.netWeight[net];
                }
            }
        }
        for (int index = 0; index < nodes.size(); index++) {
            for (int at = netsOf.start[nodes.get(index)]; at < netsOf.start[nodes.get(index) + 1]; at++) {
                records[recordOf[netsOf.items[at]] + LEAVING] = 0;
            }
        }
        return change;
    }

    public void move(int node, int taker) {
        int giver = owner[node];
        Incidence netsOf = level.netsOf;
        for (int at = netsOf.start[node]; at < netsOf.start[node + 1]; at++) {
            int net = netsOf.items[at];
            removePin(net, record(net), giver);
            addPin(net, taker);
        }
        owner[node] = taker;
        nodeCount[giver]--;
        nodeCount[taker]++;
    }

    private void addPin(int net, int share) {
        int record = recordOf[net];
        int slot = slotOf(record, share);
        if (slot >= 0) {
            records[slot + 1]++;
            return;
        }
        int others = records[record + SHARE_COUNT]++;
        records[record + HEADER + 2 * others] = share;
        records[record + HEADER + 2 * others + 1] = 1;
        if (others > 0) {
            border += level.netWeight[net];
        }
        if (others == 1) {
            records[record + PLACE_IN_CUT_NETS] = cutNets.size();
            cutNets.add(net);
        }
    }

    private void removePin(int net, int record, int share) {
        int slot = slotOf(record, share);
        if (--records[slot + 1] > 0) {
            return;
        }
        int others = --records[record + SHARE_COUNT];
        records[slot] = records[record + HEADER + 2 * others];
        records[slot + 1] = records[record + HEADER + 2 * others + 1];
        if (others > 0) {
            border -= level.netWeight[net];
        }
        if (others == 1) {
            int place = records[record + PLACE_IN_CUT_NETS];
            int moved = cutNets.removeLast();
            if (moved != net) {
                cutNets.set(place, moved);
                records[recordOf[moved] + PLACE_IN_CUT_NETS] = place;
            }
        }
    }
}
