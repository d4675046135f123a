package org.graphcake.io.internal.format.plan;

import org.graphcake.model.Share;

/**
 * The stretches of a plan that have one {@link Holder}.
 *
 * @param locked those of them that are locked
 * @param place where the first stands in its file
 * @param rows how many rows they came from
 */
public record Holding(Holder holder, Share share, Share locked, String place, int rows) {
    public boolean isLocked() {
        return !locked.isEmpty() || holder.lock() == Holder.Lock.SHARE;
    }
}
