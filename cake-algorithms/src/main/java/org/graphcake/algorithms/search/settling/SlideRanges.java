package org.graphcake.algorithms.search.settling;

import java.util.Arrays;
import java.util.List;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.levelling.CutPartition;
import org.graphcake.algorithms.search.levelling.Transfer;

/** How far each slide may go, as parts of its atom. A range is narrowed once its cut point has left a sliver. */
final class SlideRanges {
    /** A narrowed range keeps this much further from the ends than it must, so that rounding cannot undo it. */
    private static final double MARGIN = 1.01;

    private final Measures measures;
    private final CutPartition shares;
    private final AtomFacts facts;
    private final List<Transfer> slides;
    private final double[] from;
    private final double[] to;

    SlideRanges(Measures measures, CutPartition shares, List<Transfer> slides) {
        this.measures = measures;
        this.shares = shares;
        this.facts = measures.facts;
        this.slides = slides;
        from = new double[slides.size()];
        to = new double[slides.size()];
        Arrays.fill(to, 1);
    }

    /** Returns each slide's part of its atom, followed by the envy left, as {@link EnvyProgram#solve} does. */
    double[] solve(double[][] worth) {

        double[][] atStart = Arrays.stream(worth).map(double[]::clone).toArray(double[][]::new);
        double[][] moved = new double[slides.size()][measures.count];
        for (int index = 0; index < moved.length; index++) {
            Transfer slide = slides.get(index);
            for (int measure = 0; measure < measures.count; measure++) {
                double value = measures.ofAtom(measure, slide.atom);
                atStart[measure][slide.giver] -= from[index] * value;
                atStart[measure][slide.taker] += from[index] * value;
                moved[index][measure] = (to[index] - from[index]) * value;
            }
        }
        double[] solution = new EnvyProgram(measures, shares, atStart, slides, moved).solve();
        for (int index = 0; index < moved.length; index++) {
            solution[index] = from[index] + solution[index] * (to[index] - from[index]);
        }
        return solution;
    }

    /** Keeps the slides that leave slivers from doing so again, and refused ones from moving. Counts the slivers. */
    int avoidSlivers(double[] solution) {
        int count = 0;
        for (int index = 0; index < slides.size(); index++) {
            Transfer slide = slides.get(index);
            double start = slide.start().doubleValue();
            double span = slide.finish().doubleValue() - start;
            int edge = slide.segment().edge();
            if (slide.isRefused()) {
                to[index] = 0;
            } else if (solution[index] > 0
                    && solution[index] < 1
                    && facts.shortfall(edge, start + solution[index] * span) > 0) {
                count++;
                double sliver = MARGIN * facts.sliverOf(edge);
                double least = Math.max(0, ((span > 0 ? sliver : 1 - sliver) - start) / span);
                double most = Math.min(1, ((span > 0 ? 1 - sliver : sliver) - start) / span);
                from[index] = least <= most ? least : Math.rint(solution[index]);
                to[index] = least <= most ? most : from[index];
            }
        }
        return count;
    }
}
