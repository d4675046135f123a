package org.graphcake.algorithms.search.levelling;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A transfer in one direction. Value sent round a cycle of steps moves their cut points, and changes no share's. */
record Step(Transfer transfer, int sender) {
    int receiver() {
        return transfer.other(sender);
    }

    /** Returns the most that can be sent. */
    double room() {
        return transfer.heldBy(sender);
    }

    static Step tightest(List<Step> steps) {
        return Collections.min(steps, Comparator.comparingDouble(Step::room));
    }

    /** Returns the way back along these steps. */
    static List<Step> back(List<Step> steps) {
        return Lists.reverse(steps).stream()
                .map(step -> new Step(step.transfer, step.receiver()))
                .toList();
    }
}
