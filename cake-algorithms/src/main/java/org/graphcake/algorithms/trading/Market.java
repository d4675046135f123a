package org.graphcake.algorithms.trading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.algorithms.interval.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A partial allocation of rows, in which each agent holds at most one plot. Demands only rise, so a gap that nobody
 * wanted needs no second look until it changes; the market keeps the gaps that do.
 *
 * @param <N> the type of values
 */
public final class Market<N> {
    private final List<Plot<N>> firstOfRow = new ArrayList<>();
    private final List<@Nullable Plot<N>> holdings;
    private final Set<Plot<N>> onOffer = new LinkedHashSet<>();

    public Market(int agentCount) {
        holdings = new ArrayList<>(Collections.nCopies(agentCount, null));
    }

    /** Adds a row, which starts as one gap. Rows are numbered from 0. */
    public void addRow(Mark<N> left, Mark<N> right) {
        Plot<N> gap = new Plot<>(firstOfRow.size(), left, right);
        firstOfRow.add(gap);
        onOffer.add(gap);
    }

    /** Returns the gap that has waited longest for a look, and takes it off offer; or null if there is none. */
    public @Nullable Plot<N> nextOffer() {
        if (onOffer.isEmpty()) {
            return null;
        }
        Plot<N> gap = onOffer.iterator().next();
        onOffer.remove(gap);
        return gap;
    }

    /** Gives an agent one end of a gap, or all of it, in exchange for the plot she had. */
    public void trade(int agent, Plot<N> gap, Mark<N> left, Mark<N> right) {
        Plot<N> piece = gap;
        if (gap.left.isBefore(left)) {
            piece = split(gap, left);
            onOffer.add(gap);
        } else if (right.isBefore(gap.right)) {
            onOffer.add(split(gap, right));
        }
        piece.holder = agent;
        release(agent);
        holdings.set(agent, piece);
    }

    /** Turns the agent's plot, if she has one, into a gap. */
    public void release(int agent) {
        Plot<N> gap = holdings.set(agent, null);
        if (gap == null) {
            return;
        }
        gap.holder = Plot.NOBODY;
        absorbNextGap(gap);
        Plot<N> previous = gap.previous;
        if (previous != null && previous.isGap()) {
            absorbNextGap(previous);
            gap = previous;
        }
        onOffer.add(gap);
    }

    /** Returns whether nobody holds any of the row. */
    public boolean isVacant(int row) {
        return firstOfRow.get(row).isGap() && firstOfRow.get(row).endsRow();
    }

    /** Returns a row's plots from left to right. */
    public List<Plot<N>> plots(int row) {
        List<Plot<N>> plots = new ArrayList<>();
        for (Plot<N> plot = firstOfRow.get(row); plot != null; plot = plot.next) {
            plots.add(plot);
        }
        return plots;
    }

    /** Ends a gap at a mark inside it, and returns the gap that follows. */
    private Plot<N> split(Plot<N> gap, Mark<N> mark) {
        Plot<N> rest = new Plot<>(gap.row, mark, gap.right);
        link(rest, gap.next);
        link(gap, rest);
        gap.right = mark;
        return rest;
    }

    private void absorbNextGap(Plot<N> gap) {
        Plot<N> next = gap.next;
        if (next != null && next.isGap()) {
            gap.right = next.right;
            link(gap, next.next);
            onOffer.remove(next);
        }
    }

    private void link(Plot<N> first, @Nullable Plot<N> second) {
        first.next = second;
        if (second != null) {
            second.previous = first;
        }
    }
}
