package org.graphcake.algorithms.search;

/** Moves a share elsewhere in one leap, which annealing cannot do: one trapped in a dead end, or one that is empty. */
final class Relocation {
    private Relocation() {}

    /** Gives the smallest share without a depot to its neighbours, and starts it afresh inside a large one. */
    static void moveSmallest(Partition partition, Dice dice) {
        Team team = partition.level.team;
        double[] filled = filled(partition);
        int smallest = -1;
        for (int agent = 0; agent < team.size; agent++) {
            if (!team.hasDepot(agent) && (smallest < 0 || filled[agent] < filled[smallest])) {
                smallest = agent;
            }
        }
        int heir = smallest < 0 ? -1 : smallestNeighbour(partition, smallest, filled);
        if (heir < 0) {
            return;
        }
        for (int lump = 0; lump < partition.level.lumpCount; lump++) {
            if (partition.owner[lump] == smallest) {
                partition.move(lump, heir);
            }
        }
        seedEmptyShares(partition, dice);
    }

    /** Gives each empty share a lump from the largest share that can spare one. */
    static void seedEmptyShares(Partition partition, Dice dice) {
        Level level = partition.level;
        Severance severance = new Severance(partition);
        double[] filled = filled(partition);
        for (int agent = 0; agent < level.team.size; agent++) {
            while (partition.lumpCount(agent) == 0) {
                int donor = 0;
                for (int other = 1; other < filled.length; other++) {
                    donor = filled[other] > filled[donor] ? other : donor;
                }
                if (filled[donor] == Double.NEGATIVE_INFINITY) {
                    return;
                }
                // Counting the donor as having given her due spreads the seeds over the large shares.
                filled[donor] = seed(partition, severance, donor, agent, dice)
                        ? filled[donor] - level.team.scale[donor] / level.team.scale[agent]
                        : Double.NEGATIVE_INFINITY;
                if (partition.lumpCount(agent) > 0) {
                    // She may have been passed over while empty, and can now be a donor herself.
                    filled[agent] = 0;
                }
            }
        }
    }

    private static boolean seed(Partition partition, Severance severance, int donor, int agent, Dice dice) {
        Level level = partition.level;
        IntList lumps = new IntList();
        for (int lump = 0; lump < level.lumpCount; lump++) {
            if (partition.owner[lump] == donor) {
                lumps.add(lump);
            }
        }
        int offset = dice.below(lumps.size());
        for (int step = 0; step < lumps.size(); step++) {
            int lump = lumps.get((offset + step) % lumps.size());
            if (severance.canLeave(lump, Integer.MAX_VALUE)) {
                partition.move(lump, agent);
                for (int at = 0; at < severance.cutOff().size(); at++) {
                    partition.move(severance.cutOff().get(at), agent);
                }
                return true;
            }
        }
        return false;
    }

    private static int smallestNeighbour(Partition partition, int share, double[] filled) {
        int best = -1;
        for (int index = 0; index < partition.cutNetCount(); index++) {
            int net = partition.cutNet(index);
            for (int at = 0; partition.pinCount(net, share) > 0 && at < partition.shareCount(net); at++) {
                int other = partition.shareAt(net, at);
                if (other != share && (best < 0 || filled[other] < filled[best])) {
                    best = other;
                }
            }
        }
        return best;
    }

    private static double[] filled(Partition partition) {
        Level level = partition.level;
        double[] filled = new double[level.team.size];
        for (int lump = 0; lump < level.lumpCount; lump++) {
            filled[partition.owner[lump]] += level.mass[lump] * level.team.scale[partition.owner[lump]];
        }
        return filled;
    }
}
