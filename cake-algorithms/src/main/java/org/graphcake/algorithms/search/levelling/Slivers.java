package org.graphcake.algorithms.search.levelling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.model.Interruption;

/**
 * Moves cut points away from the ends of their edges, so that nobody is handed a few steps of a street. It sends value
 * round a cycle through the sliver, which changes no share's value, until the sliver is gone or long enough.
 */
public final class Slivers {
    /** Mending one sliver can make room to mend another. */
    private static final int PASSES = 4;

    /** Cycles are looked for among so many shares around the sliver. */
    private static final int NEARBY = 24;

    /** The amounts tried, as parts of the most that a cycle can carry. */
    private static final double[] PARTS = {1, 0.125, 0.25, 0.5, 0.75};

    /** A sliver costs from once to twice this, where a cut point costs 1, and 2 if it adds to the border. */
    private static final double COST_OF_SLIVER = 8;

    private final CutPartition shares;
    private List<Step> best = List.of();
    private double bestAmount;
    private double bestChange;

    private Slivers(CutPartition shares) {
        this.shares = shares;
    }

    public static void mend(CutPartition shares) {
        Slivers slivers = new Slivers(shares);
        boolean hasGained = shares.facts.hasLengths();
        for (int pass = 0; pass < PASSES && hasGained; pass++) {
            hasGained = false;
            shares.listTransfers();
            for (Transfer cut : shares.cuts()) {
                Interruption.check();
                hasGained |= cut.isCut && slivers.shortfall(cut, cut.flow) > 0 && slivers.mend(cut);
            }
        }
    }

    /** Takes out each cut point that two shares can do without, and stay within a range of fullness. */
    public static void dropNeedlessCuts(CutPartition shares, double least, double most) {
        for (Transfer cut : shares.cuts()) {
            int minor = 2 * cut.flow < cut.capacity ? cut.taker : cut.giver;
            for (int from : new int[] {minor, cut.other(minor)}) {
                int to = cut.other(from);
                if (cut.isCut
                        && shares.fullness(from) - cut.heldBy(from) / shares.due[from] >= least
                        && shares.fullness(to) + cut.heldBy(from) / shares.due[to] <= most) {
                    shares.send(cut, from, cut.heldBy(from));
                }
            }
        }
    }

    private boolean mend(Transfer sliver) {
        // The way along cut points from the sliver's giver to each share nearby.
        Step across = new Step(sliver, sliver.giver);
        Map<Integer, List<Step>> ways = new HashMap<>(Map.of(sliver.giver, List.of(), sliver.taker, List.of(across)));
        List<Integer> nearby = new ArrayList<>(List.of(sliver.giver, sliver.taker));
        for (int head = 0; head < nearby.size() && nearby.size() < NEARBY; head++) {
            int share = nearby.get(head);
            for (Transfer cut : shares.transfersOf(share)) {
                if (cut.isCut && !ways.containsKey(cut.other(share))) {
                    ways.put(cut.other(share), extended(ways.getOrDefault(share, List.of()), new Step(cut, share)));
                    nearby.add(cut.other(share));
                }
            }
        }
        best = List.of();
        bestChange = 0;
        for (int share : nearby) {
            List<Step> out = ways.getOrDefault(share, List.of());
            for (Transfer link : shares.transfersOf(share)) {
                List<Step> home = ways.get(link.other(share));
                if (!link.equals(sliver)
                        && home != null
                        && out.contains(across) != home.contains(across)
                        && shares.isOpen(link, share)) {
                    List<Step> cycle = extended(out, new Step(link, share));
                    cycle.addAll(Step.back(home));
                    consider(cycle, link);
                }
            }
        }
        shares.sendRound(best, bestAmount);
        return !best.isEmpty();
    }

    private static List<Step> extended(List<Step> way, Step step) {
        List<Step> longer = new ArrayList<>(way);
        longer.add(step);
        return longer;
    }

    private void consider(List<Step> cycle, Transfer link) {
        link.capacity = shares.facts.value(link.atom);
        double room = Step.tightest(cycle).room();
        shares.work += (long) PARTS.length * cycle.size();
        for (double part : PARTS) {
            double change = 0;
            for (Step step : cycle) {
                Transfer cut = step.transfer();
                change +=
                        cost(cut, cut.flow + (step.sender() == cut.giver ? part : -part) * room) - cost(cut, cut.flow);
            }
            if (change < bestChange && part * room > shares.noise && shares.check(link)) {
                best = cycle;
                bestAmount = part * room;
                bestChange = change;
            }
        }
    }

    private double cost(Transfer cut, double flow) {
        if (flow <= shares.noise) {
            return 0;
        }
        double border = shares.addsBorder(cut) ? 1 : 0;
        if (flow >= cut.capacity - shares.noise) {
            return border;
        }
        double shortfall = shortfall(cut, flow);
        return 1 + border + (shortfall > 0 ? COST_OF_SLIVER * (1 + shortfall) : 0);
    }

    private double shortfall(Transfer cut, double flow) {
        double start = cut.start().doubleValue();
        return shares.facts.shortfall(
                cut.segment().edge(),
                start + flow / cut.capacity * (cut.finish().doubleValue() - start));
    }
}
