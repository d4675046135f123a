package org.graphcake.algorithms.trading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphcake.algorithms.interval.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A partial allocation of rows, in which each agent holds at most one plot. Demands only rise, so a gap that nobody
 * wanted needs no second look until it changes; the market keeps the gaps that do.
 *
 * @param <N> the type of values
 */
public final class Market<N> {
    /** Each row's plots, by their left ends. */
    private final List<TreeMap<Mark<N>, Plot<N>>> rows = new ArrayList<>();

    private final Map<Integer, Plot<N>> holdings = new HashMap<>();
    private final Map<Mark<N>, Plot<N>> onOffer = new LinkedHashMap<>();

    /** Adds a row, which starts as one gap. Rows are numbered from 0, and do not overlap. */
    public void addRow(Mark<N> left, Mark<N> right) {
        rows.add(new TreeMap<>());
        offer(rows.size() - 1, left, right);
    }

    private void offer(int row, Mark<N> left, Mark<N> right) {
        if (!left.equals(right)) {
            Plot<N> gap = new Plot<>(row, left, right, Plot.NOBODY);
            rows.get(row).put(left, gap);
            onOffer.put(left, gap);
        }
    }

    /** Returns the gap that has waited longest for a look, and takes it off offer; or null if there is none. */
    public @Nullable Plot<N> nextOffer() {
        return onOffer.isEmpty()
                ? null
                : onOffer.remove(onOffer.keySet().iterator().next());
    }

    /** Gives an agent one end of a gap, or all of it, in exchange for the plot she had. */
    public void trade(int agent, Plot<N> gap, Mark<N> left, Mark<N> right) {
        Plot<N> piece = new Plot<>(gap.row(), left, right, agent);
        rows.get(gap.row()).put(left, piece);
        offer(gap.row(), gap.left(), left);
        offer(gap.row(), right, gap.right());
        release(agent);
        holdings.put(agent, piece);
    }

    /** Turns the agent's plot, if she has one, into a gap. */
    public void release(int agent) {
        Plot<N> plot = holdings.remove(agent);
        if (plot == null) {
            return;
        }
        TreeMap<Mark<N>, Plot<N>> row = rows.get(plot.row());
        Map.Entry<Mark<N>, Plot<N>> previous = row.lowerEntry(plot.left());
        Plot<N> next = row.get(plot.right());
        Plot<N> last = next != null && next.isGap() ? next : plot;
        row.remove(plot.left());
        row.remove(last.left());
        onOffer.remove(last.left());
        offer(
                plot.row(),
                previous != null && previous.getValue().isGap() ? previous.getKey() : plot.left(),
                last.right());
    }

    /** Returns whether nobody holds any of the row. */
    public boolean isVacant(int row) {
        return rows.get(row).size() == 1
                && rows.get(row).firstEntry().getValue().isGap();
    }

    /** Returns a row's plots from left to right. */
    public List<Plot<N>> plots(int row) {
        return List.copyOf(rows.get(row).values());
    }
}
