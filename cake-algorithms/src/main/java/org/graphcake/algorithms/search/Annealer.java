package org.graphcake.algorithms.search;

import java.util.Arrays;

/**
 * Simulated annealing on border plus stiffness times tension. A move hands a lump at the border to a neighbouring share,
 * together with whatever that would cut off, so every share stays connected, at its depot, and not empty.
 */
final class Annealer {
    /** A proposal costs about as much time as this many steps of a connectivity search. */
    private static final int STEPS_PER_PROPOSAL = 8;

    private static final int SHORT_SEARCH = 200;
    private static final int LONG_SEARCH = 4000;

    /** One proposal in so many is followed up although it looks bad, since what it cuts off may redeem it. */
    private static final int LONG_SHOT_ODDS = 8;

    private static final int LONG_SEARCH_ODDS = 16;

    private final Partition partition;
    private final Level level;
    private final Tension tension;
    private final Severance severance;
    private final Dice dice;
    private final int tastes;
    private final float[] carried;
    private double stiffness;

    Annealer(Partition partition, double margin, Dice dice) {
        this.partition = partition;
        this.level = partition.level;
        this.tension = Tension.of(partition, margin);
        this.severance = new Severance(partition);
        this.dice = dice;
        this.tastes = level.team.tasteCount;
        this.carried = new float[tastes];
    }

    void press(double rate) {
        tension.press(rate);
    }

    /** Works for about as long as so many proposals take. */
    void run(long proposals, double temperature, double newStiffness) {
        stiffness = newStiffness;
        long steps = proposals * STEPS_PER_PROPOSAL;
        int overhead = STEPS_PER_PROPOSAL + (tastes == 1 ? 0 : level.team.size / 8);
        while (steps > 0 && partition.cutNetCount() > 0) {
            steps -= overhead + propose(temperature * dice.exponential());
        }
    }

    /** Tries one move, and makes it if it costs no more than the allowance. Returns the steps it searched. */
    private int propose(double allowance) {
        int net = partition.cutNet(dice.below(partition.cutNetCount()));
        int lump = level.pinsOf.items[level.pinsOf.start[net] + dice.below(level.pinsOf.size(net))];
        if (level.isDepot(lump)) {
            return 0;
        }
        int giver = partition.owner[lump];
        int others = partition.shareCount(net) - 1;
        int taker = partition.shareAt(net, others == 1 ? 0 : dice.below(others));
        if (taker == giver) {
            taker = partition.shareAt(net, others);
        }
        double cost = partition.borderChange(lump, taker)
                + stiffness * tension.change(level.values, lump * tastes, giver, taker);
        boolean affordable = cost <= allowance;
        int steps = level.netsOf.size(lump) * others / 4;
        if (!affordable && dice.below(LONG_SHOT_ODDS) != 0) {
            return steps;
        }
        int stepLimit = dice.below(LONG_SEARCH_ODDS) == 0 ? LONG_SEARCH : SHORT_SEARCH;
        if (severance.canLeave(lump, stepLimit)) {
            if (severance.cutOff().size() > 0) {
                moveWithCutOff(lump, giver, taker, allowance);
            } else if (affordable) {
                partition.move(lump, taker);
                tension.move(level.values, lump * tastes, giver, taker);
            }
        }
        return steps + severance.steps();
    }

    private void moveWithCutOff(int lump, int giver, int taker, double allowance) {
        IntList lumps = severance.cutOff();
        lumps.add(lump);
        Arrays.fill(carried, 0);
        int borderBefore = partition.border();
        for (int at = 0; at < lumps.size(); at++) {
            partition.move(lumps.get(at), taker);
            for (int taste = 0; taste < tastes; taste++) {
                carried[taste] += level.values[lumps.get(at) * tastes + taste];
            }
        }
        if (partition.border() - borderBefore + stiffness * tension.change(carried, 0, giver, taker) <= allowance) {
            tension.move(carried, 0, giver, taker);
            return;
        }
        for (int at = 0; at < lumps.size(); at++) {
            partition.move(lumps.get(at), giver);
        }
    }
}
