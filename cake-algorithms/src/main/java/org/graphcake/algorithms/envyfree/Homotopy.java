package org.graphcake.algorithms.envyfree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.model.Interruption;
import org.graphcake.model.Rational;

/**
 * Follows a piecewise straight path from any cuts of a line to envy-free ones, as in Lemke's method. Every piece keeps at
 * least the same part of its first length, and only those that {@link Demand} calls growing have more. Cuts and demand take
 * turns to move. Each agent gets a tiny random bonus for each piece, which prevents ties. docs/proofs.md sketches why it ends.
 */
final class Homotopy<N> {
    private static final int BONUS_STEPS = 1 << 30;

    private final Floats<N> math;
    private final CellValues values;
    private final int count;
    private final int cellCount;
    private final N one;
    private final N sign;

    /** By valuation, the value of each cell, negated for chores. */
    private final List<List<N>> slopes = new ArrayList<>();

    private final List<N> cuts = new ArrayList<>();
    private final int[] cells;
    private final List<N> firstLengths = new ArrayList<>();

    /** The part of its first length that every piece keeps. */
    private N kept;

    /** By how much each piece is longer than that. */
    private final List<N> growth;

    /** For each pair, by how much the agent prefers her favourites to the piece. */
    private final List<N> slack = new ArrayList<>();

    private final Demand<N> demand;

    /** Starts from cuts that leave no piece empty. No bonus exceeds the perturbation. */
    Homotopy(Floats<N> math, CellValues values, List<Rational> start, Rational perturbation, Random random) {
        this.math = math;
        this.values = values;
        CellLine line = values.line(0);
        count = values.agentCount();
        cellCount = line.cellCount();
        one = math.of(1, 1);
        sign = math.of(values.chores() ? -1 : 1, 1);
        kept = one;
        growth = new ArrayList<>(Collections.nCopies(count, math.zero()));
        cells = start.stream().mapToInt(line::cellAt).toArray();
        start.forEach(cut -> cuts.add(math.of(cut)));
        List<Rational> ends = new ArrayList<>(start);
        ends.add(0, Rational.ZERO);
        ends.add(Rational.of(cellCount));
        for (int piece = 0; piece < count; piece++) {
            firstLengths.add(math.of(ends.get(piece + 1).subtract(ends.get(piece))));
        }
        for (int valuation = 0; valuation < values.valuationCount(); valuation++) {
            List<N> row = new ArrayList<>();
            for (int cell = 0; cell < cellCount; cell++) {
                row.add(math.multiply(sign, math.of(line.value(valuation, cell))));
            }
            slopes.add(row);
        }
        BitSet favourites = new BitSet();
        for (int agent = 0; agent < count; agent++) {
            List<N> liking = new ArrayList<>();
            for (int piece = 0; piece < count; piece++) {
                Rational worth = line.between(values.valuationOf(agent), ends.get(piece), ends.get(piece + 1));
                Rational bonus = perturbation.multiply(Rational.of(random.nextInt(BONUS_STEPS), BONUS_STEPS));
                liking.add(math.multiply(sign, math.of(worth.add(bonus))));
            }
            N best = Collections.max(liking, math);
            favourites.set(agent * count + liking.indexOf(best));
            liking.forEach(value -> slack.add(math.subtract(best, value)));
        }
        demand = new Demand<>(math, count, sign, favourites, random);
    }

    /** Returns whether the path ended within so many steps. */
    boolean follow(long mostSteps) {
        Event event = Event.START;
        for (long step = 0; step < mostSteps && !event.equals(Event.SOLVED) && !event.equals(Event.LOST); step++) {
            Interruption.check();
            event = moveCuts(event);
            if (event.kind() == Event.Kind.PAIR || event.kind() == Event.Kind.PIECE) {
                event = demand.shift(event);
            }
        }
        return event.equals(Event.SOLVED);
    }

    int[] holders() {
        return demand.holders();
    }

    int cell(int cut) {
        return cells[cut];
    }

    /** The variables are the cuts, then the part kept, then each agent's liking for her favourites. */
    private Event moveCuts(Event cause) {
        List<N> rates = direction(cause).solve().orElse(null);
        if (rates == null) {
            return Event.LOST;
        }
        FirstZero<N> first = new FirstZero<>(math);
        N keptRate = rates.get(count - 1);
        first.offer(kept, keptRate, Event.Kind.SOLVED, 0);
        for (int cut = 0; cut < cells.length; cut++) {
            N inCell = math.subtract(cuts.get(cut), math.of(cells[cut], 1));
            first.offer(inCell, rates.get(cut), Event.Kind.CUT_FALLS, cut);
            first.offer(math.subtract(one, inCell), negate(rates.get(cut)), Event.Kind.CUT_RISES, cut);
        }
        List<N> growthRates = new ArrayList<>();
        for (int piece = 0; piece < count; piece++) {
            N lengthRate = math.subtract(cutRate(rates, piece), cutRate(rates, piece - 1));
            N rate = math.subtract(lengthRate, math.multiply(keptRate, firstLengths.get(piece)));
            growthRates.add(demand.growing.get(piece) ? rate : math.zero());
            first.offer(growth.get(piece), growthRates.get(piece), Event.Kind.PIECE, piece);
        }
        List<N> slackRates = slackRates(rates);
        for (int pair = 0; pair < slack.size(); pair++) {
            first.offer(slack.get(pair), slackRates.get(pair), Event.Kind.PAIR, pair);
        }
        kept = first.advance(kept, keptRate);
        advance(first, cuts, rates);
        advance(first, growth, growthRates);
        advance(first, slack, slackRates);
        return changeCell(first.event());
    }

    private List<N> slackRates(List<N> rates) {
        List<N> slackRates = new ArrayList<>(slack.size());
        for (int agent = 0; agent < count; agent++) {
            N left = math.zero();
            for (int piece = 0; piece < count; piece++) {
                N right = piece < cells.length ? math.multiply(slope(agent, piece), rates.get(piece)) : math.zero();
                slackRates.add(
                        demand.favourites.get(agent * count + piece)
                                ? math.zero()
                                : math.subtract(rates.get(count + agent), math.subtract(right, left)));
                left = right;
            }
        }
        return slackRates;
    }

    private void advance(FirstZero<N> first, List<N> quantities, List<N> rates) {
        for (int at = 0; at < quantities.size(); at++) {
            quantities.set(at, first.advance(quantities.get(at), rates.get(at)));
        }
    }

    private Event changeCell(Event event) {
        if (event.kind() != Event.Kind.CUT_RISES && event.kind() != Event.Kind.CUT_FALLS) {
            return event;
        }
        int cell = cells[event.index()] + (event.kind() == Event.Kind.CUT_RISES ? 1 : -1);
        // A cut reaches an end of the line only when pieces keep nothing.
        if (cell < 0 || cell == cellCount) {
            return Event.SOLVED;
        }
        cells[event.index()] = cell;
        return event;
    }

    private Direction<N> direction(Event cause) {
        Direction<N> direction = new Direction<>(math, 2 * count);
        demand.favourites.stream().forEach(pair -> addSlack(direction, pair));
        for (int piece = 0; piece < count; piece++) {
            if (!demand.growing.get(piece)) {
                addGrowth(direction, piece);
            }
        }
        switch (cause.kind()) {
            case PAIR -> addSlack(direction, cause.index());
            case PIECE -> addGrowth(direction, cause.index());
            default -> {
                direction.startForm();
                direction.addTerm(
                        cause.kind() == Event.Kind.START ? count - 1 : cause.index(),
                        cause.kind() == Event.Kind.CUT_RISES ? one : negate(one));
            }
        }
        return direction;
    }

    private void addSlack(Direction<N> direction, int pair) {
        int agent = pair / count;
        int piece = pair % count;
        direction.startForm();
        direction.addTerm(count + agent, one);
        if (piece < cells.length) {
            direction.addTerm(piece, negate(slope(agent, piece)));
        }
        if (piece > 0) {
            direction.addTerm(piece - 1, slope(agent, piece - 1));
        }
    }

    private void addGrowth(Direction<N> direction, int piece) {
        direction.startForm();
        direction.addTerm(count - 1, negate(firstLengths.get(piece)));
        if (piece < cells.length) {
            direction.addTerm(piece, one);
        }
        if (piece > 0) {
            direction.addTerm(piece - 1, negate(one));
        }
    }

    private N slope(int agent, int cut) {
        return slopes.get(values.valuationOf(agent)).get(cells[cut]);
    }

    private N cutRate(List<N> rates, int cut) {
        return cut < 0 || cut == cells.length ? math.zero() : rates.get(cut);
    }

    private N negate(N value) {
        return math.subtract(math.zero(), value);
    }
}
