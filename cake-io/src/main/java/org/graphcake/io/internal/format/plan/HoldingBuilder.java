package org.graphcake.io.internal.format.plan;

import org.graphcake.io.internal.format.plan.NamedPlan.Holding;
import org.graphcake.model.Share;

/** Gathers the stretches of one holder's rows as they are found in the network. */
final class HoldingBuilder {
    Holder holder;
    String place;
    final Share.Builder share = Share.builder();
    final Share.Builder locked = Share.builder();
    int rows;
    Share vertices = Share.EMPTY;

    HoldingBuilder(Holder holder, String place) {
        this.holder = holder;
        this.place = place;
    }

    Holding build() {
        Share edges = share.build();
        return new Holding(holder, edges.isEmpty() ? vertices : edges, locked.build(), place, rows);
    }
}
