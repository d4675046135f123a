package org.graphcake.algorithms.envyfree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.graphcake.algorithms.envyfree.Quantities.Term;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;

/**
 * Follows a piecewise straight path from any cuts of a line to envy-free ones, as in Lemke's method. Every piece keeps at
 * least the same part θ of its first length, and only those that {@link Demand} calls growing have more. Cuts and demand take
 * turns to move. Each agent gets a tiny random bonus for each piece, which prevents ties. docs/proofs.md sketches why it ends.
 *
 * <p>Variable 0 is θ, variable p is the cut before piece p, and variable n + a is agent a's liking for her favourites. The
 * quantities are, in order: by how much each agent prefers her favourites to each piece; by how much each piece is longer
 * than it must be; and for θ and each cut, the room below it and the room above it, within 1 or its cell.
 */
final class Homotopy {
    private static final int BONUS_STEPS = 1 << 30;

    private final CellValues values;
    private final int count;
    private final int firstRoom;
    private final Real one;

    /** By valuation, the value of each cell, negated for chores. */
    private final Real[][] slopes;

    /** For each piece, the cell in which it starts. */
    private final int[] cells;

    private final Real[] firstLengths;
    private final Quantities quantities;
    private final Demand demand;

    /** Starts from the ends of pieces that are not empty, with 0 first. No bonus exceeds the perturbation. */
    Homotopy(Function<Rational, Real> real, CellValues values, Rational[] ends, Rational perturbation, Random random) {
        this.values = values;
        CellLine line = values.line(0);
        count = values.agentCount();
        firstRoom = count * count + count;
        one = real.apply(Rational.ONE);
        Real sign = values.chores() ? one.negate() : one;
        slopes = new Real[values.valuationCount()][line.cellCount()];
        for (int valuation = 0; valuation < slopes.length; valuation++) {
            for (int cell = 0; cell < line.cellCount(); cell++) {
                slopes[valuation][cell] = sign.times(real.apply(line.value(valuation, cell)));
            }
        }
        quantities = new Quantities(firstRoom + 2 * count, real.apply(Rational.ZERO), one);
        cells = new int[count];
        firstLengths = new Real[count];
        for (int piece = 0; piece < count; piece++) {
            cells[piece] = line.cellAt(ends[piece]);
            firstLengths[piece] = real.apply(ends[piece + 1].subtract(ends[piece]));
            Real below = piece == 0 ? one : real.apply(ends[piece].subtract(Rational.of(cells[piece])));
            quantities.values[firstRoom + 2 * piece] = below;
            quantities.values[firstRoom + 2 * piece + 1] = one.minus(below);
        }
        int[] favourites = new int[count];
        for (int agent = 0; agent < count; agent++) {
            List<Real> liking = new ArrayList<>();
            for (int piece = 0; piece < count; piece++) {
                Rational worth = line.between(values.valuationOf(agent), ends[piece], ends[piece + 1]);
                Rational bonus = perturbation.multiply(Rational.of(random.nextInt(BONUS_STEPS), BONUS_STEPS));
                liking.add(sign.times(real.apply(worth.add(bonus))));
            }
            Real best = Collections.max(liking);
            favourites[agent] = liking.indexOf(best);
            for (int piece = 0; piece < count; piece++) {
                quantities.values[agent * count + piece] = best.minus(liking.get(piece));
            }
        }
        demand = new Demand(favourites, sign.signum(), random);
    }

    /** Returns the order of the agents and the cell of each cut at the path's end, if that is within so many steps. */
    Optional<CutPattern> follow(long mostSteps) {
        // At first θ falls from 1.
        int rising = firstRoom + 1;
        for (long step = 0; step < mostSteps && rising != Quantities.LOST; step++) {
            Interruption.check();
            int fallen = moveCuts(rising);
            if (fallen < firstRoom) {
                rising = fallen == Quantities.LOST ? fallen : demand.shift(fallen);
                if (demand.isEven()) {
                    return pattern();
                }
                continue;
            }
            int variable = (fallen - firstRoom) / 2;
            int cell = cells[variable] + (fallen % 2 == 0 ? -1 : 1);
            // A cut reaches an end of the line only when θ is 0.
            if (variable == 0 || cell < 0 || cell == slopes[0].length) {
                return pattern();
            }
            cells[variable] = cell;
            rising = fallen ^ 1;
            quantities.values[rising] = quantities.values[fallen];
            quantities.values[fallen] = one;
        }
        return Optional.empty();
    }

    private int moveCuts(int rising) {
        List<List<Term>> equations = new ArrayList<>();
        demand.active.stream().forEach(quantity -> equations.add(form(quantity)));
        equations.add(form(rising));
        return quantities.step(equations, quantity -> demand.active.get(quantity) ? List.of() : form(quantity));
    }

    private List<Term> form(int quantity) {
        if (quantity >= firstRoom) {
            return List.of(new Term((quantity - firstRoom) / 2, quantity % 2 == 0 ? one : one.negate()));
        }
        int agent = quantity / count;
        int piece = quantity % count;
        List<Term> form = new ArrayList<>(3);
        form.add(agent < count ? new Term(count + agent, one) : new Term(0, firstLengths[piece].negate()));
        for (int cut = Math.max(1, piece); cut <= piece + 1 && cut < count; cut++) {
            Real slope = agent < count ? slopes[values.valuationOf(agent)][cells[cut]] : one.negate();
            form.add(new Term(cut, cut == piece ? slope : slope.negate()));
        }
        return form;
    }

    private Optional<CutPattern> pattern() {
        return demand.holders().map(holders -> {
            CutPattern pattern = CutPattern.of(values, holders);
            for (int cut = 0; cut < count - 1; cut++) {
                int cell = Math.max(cells[cut + 1], pattern.cuts().get(cut).low());
                pattern = pattern.confine(cut, cell, cell + 1);
            }
            return pattern;
        });
    }
}
