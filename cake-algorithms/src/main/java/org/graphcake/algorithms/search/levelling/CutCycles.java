package org.graphcake.algorithms.search.levelling;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Interruption;
import org.jspecify.annotations.Nullable;

/** Sends value round each cycle of cut points until one of them is gone. That leaves fewer cut points than shares. */
final class CutCycles {
    private CutCycles() {}

    static void cancel(CutPartition shares) {
        // The forest so far. A share whose cut point is gone is a root.
        @Nullable Step[] toParent = new Step[shares.size];
        for (Transfer cut : shares.cuts()) {
            Interruption.check();
            List<Step> up = climb(new Step(cut, cut.giver), toParent);
            List<Step> down = climb(new Step(cut, cut.taker), toParent);
            if (last(up).receiver() == last(down).receiver()) {
                while (last(up).transfer() == last(down).transfer()) {
                    up.remove(up.size() - 1);
                    down.remove(down.size() - 1);
                }
                up.addAll(Step.back(down.subList(1, down.size())));
                sendRound(shares, up);
                up = climb(up.get(0), toParent);
            }
            // Unless the cut point is gone, the taker's tree is turned upside down and hangs from the giver.
            Step.back(up).forEach(step -> toParent[step.sender()] = step);
        }
    }

    /** Returns a first step, and those from there to the root. */
    private static List<Step> climb(Step first, @Nullable Step[] toParent) {
        List<Step> steps = new ArrayList<>();
        for (Step step = first; step != null && step.transfer().isCut; step = toParent[step.receiver()]) {
            steps.add(step);
        }
        return steps;
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }

    /** Takes the direction that shortens the border, or else the one that moves less. */
    private static void sendRound(CutPartition shares, List<Step> cycle) {
        List<Step> back = Step.back(cycle);
        Step one = Step.tightest(cycle);
        Step other = Step.tightest(back);
        int gain = Boolean.compare(shortensBorder(shares, one), shortensBorder(shares, other));
        boolean goesOn = gain > 0 || (gain == 0 && one.room() <= other.room());
        shares.sendRound(goesOn ? cycle : back, (goesOn ? one : other).room());
    }

    /** Returns whether the step's cut point would end at a vertex that both its shares touch already. */
    private static boolean shortensBorder(CutPartition shares, Step step) {
        return shares.partition.pinCount(step.transfer().netOf(step.sender()), step.receiver()) > 0;
    }
}
