package org.graphcake.algorithms.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.algorithms.exact.CellLine;
import org.graphcake.algorithms.exact.CellValues;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutProgram;
import org.graphcake.algorithms.exact.CutProgram.Peak;
import org.graphcake.algorithms.exact.Stretch;
import org.graphcake.model.Allocation;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;

/**
 * Branch and bound over the connected patterns of a small cake, for maximin shares and welfare, in exact numbers throughout.
 * An agent's gain is her scaled value of her own share, and a form is a factor for each gain followed by a constant.
 */
final class WelfareSearch implements ConnectedPatterns.Visitor {
    /** The greatest product is irrational in general, so a branch that cannot beat the best by this factor is dropped. */
    private static final Rational NASH_PRECISION = Rational.parse("1.000001");

    private final CellValues values;
    private final Objective objective;
    private final int agents;
    /** The valuation by which each agent's share counts, and its factor, which is at most 1. */
    private final int[] judges;

    private final Rational[] scales;
    /** For each line and set of agents, the most that they can gain from it together. */
    private final Rational[][] most;

    private Rational[] bestGains;
    private List<Stretch> best = List.of();

    private WelfareSearch(CellValues values, Skeleton skeleton, Objective objective, int[] judges, Rational[] scales) {
        this.values = values;
        this.objective = objective;
        this.judges = judges;
        this.scales = scales;
        agents = judges.length;
        bestGains = filled(agents, Rational.ZERO);
        most = new Rational[values.lineCount()][1 << agents];
        for (int index = 0; index < most.length; index++) {
            CellLine line = values.line(index);
            Arrays.setAll(most[index], group -> mostFrom(line, group));
        }
        new ConnectedPatterns(values, skeleton, line -> most[line][(1 << agents) - 1].doubleValue()).list(this);
    }

    /** Returns the best allocation of goods. A maximin share is the greatest least gain when one valuation judges all. */
    static Allocation best(CellValues values, Skeleton skeleton, Objective objective) {
        int[] judges =
                IntStream.range(0, values.agentCount()).map(values::valuationOf).toArray();
        Rational[] scales = filled(judges.length, Rational.ONE);
        if (objective == Objective.MMS && values.valuationCount() > 1) {
            Rational[] shares = new Rational[values.valuationCount()];
            for (int valuation = 0; valuation < shares.length; valuation++) {
                int[] alike = new int[judges.length];
                Arrays.fill(alike, valuation);
                shares[valuation] = least(new WelfareSearch(values, skeleton, objective, alike, scales).bestGains);
            }
            Arrays.setAll(scales, agent -> least(shares).divide(shares[judges[agent]]));
        }
        return values.allocation(new WelfareSearch(values, skeleton, objective, judges, scales).best);
    }

    private Rational mostFrom(CellLine line, int group) {
        return IntStream.range(0, line.cellCount())
                .mapToObj(cell -> IntStream.range(0, agents)
                        .filter(agent -> (group >> agent & 1) != 0)
                        .mapToObj(agent -> line.value(judges[agent], cell).multiply(scales[agent]))
                        .reduce(Rational.ZERO, Rational::max))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** No agent gains more than from all that she may hold, and no objective prefers unequal gains of the same sum. */
    @Override
    public boolean admits(int[] candidates) {
        Rational[] alone = new Rational[agents];
        Arrays.setAll(alone, agent -> mostWithin(candidates, 1 << agent));
        return isWorthALook(alone)
                && isWorthALook(filled(agents, mostWithin(candidates, -1).divide(Rational.of(agents))));
    }

    private Rational mostWithin(int[] candidates, int group) {
        return IntStream.range(0, most.length)
                .mapToObj(line -> most[line][candidates[line] & group])
                .reduce(Rational.ZERO, Rational::add);
    }

    private boolean isWorthALook(Rational[] gains) {
        Rational[] needed = merit(bestGains);
        needed[0] = objective == Objective.NASH ? needed[0].multiply(NASH_PRECISION) : needed[0];
        return Arrays.compare(merit(gains), needed) > 0;
    }

    private boolean isBetter(Rational[] gains) {
        return Arrays.compare(merit(gains), merit(bestGains)) > 0;
    }

    private Rational[] merit(Rational[] gains) {
        return switch (objective) {
            case UTILITARIAN -> new Rational[] {Arrays.stream(gains).reduce(Rational.ZERO, Rational::add)};
            case NASH -> new Rational[] {Arrays.stream(gains).reduce(Rational.ONE, Rational::multiply)};
            case LEXIMIN -> Arrays.stream(gains).sorted().toArray(Rational[]::new);
            default -> new Rational[] {least(gains)};
        };
    }

    @Override
    public void visit(int[][] holders) {
        explore(CutPattern.of(values, holders));
    }

    /** Where every cut is confined to one cell, the program's gains are real, so they are no better than the best. */
    private void explore(CutPattern pattern) {
        CutProgram program = new CutProgram(pattern);
        Optional<Peak> found = objective == Objective.NASH ? raiseProduct(pattern, program) : raiseLevels(program);
        found.ifPresent(peak -> keepIfBetter(pattern, peak.coordinates()));
        if (found.isPresent() && isBetter(found.get().gains())) {
            pattern.split(found.get().coordinates()).forEach(this::explore);
        }
    }

    /** Raises the mean, or the least gain. For leximin, gains that can rise no further stay, and the others go on. */
    private Optional<Peak> raiseLevels(CutProgram program) {
        List<Rational[]> rising = new ArrayList<>();
        List<Rational[]> kept = new ArrayList<>();
        for (int agent = 0; agent < (objective == Objective.UTILITARIAN ? 1 : agents); agent++) {
            rising.add(objective == Objective.UTILITARIAN ? tangent(filled(agents, Rational.ONE)) : gainOf(agent));
        }
        while (true) {
            Peak peak = program.raise(judges, scales, rising, kept).orElseThrow();
            BitSet stuck = peak.binding();
            if (objective != Objective.LEXIMIN
                    || stuck.isEmpty()
                    || stuck.cardinality() == rising.size()
                    || peak.level().compareTo(least(bestGains)) < 0) {
                return Optional.of(peak);
            }
            for (int at = stuck.length() - 1; at >= 0; at = stuck.previousSetBit(at - 1)) {
                rising.get(at)[agents] = peak.level().negate();
                kept.add(rising.remove(at));
            }
        }
    }

    /** Kelley's cutting planes: adds tangents of the geometric mean until they rule the branch out, or its peak is better. */
    private Optional<Peak> raiseProduct(CutPattern pattern, CutProgram program) {
        // Everybody can have 1/(2n − 1), so the best product is at least this, and so is each of its factors.
        Rational floor = merit(filled(agents, Rational.of(1, 2L * agents - 1)))[0];
        List<Rational[]> kept =
                IntStream.range(0, agents).mapToObj(this::gainOf).toList();
        kept.forEach(form -> form[agents] = floor.negate());
        List<Rational[]> tangents = new ArrayList<>();
        tangents.add(tangent(least(bestGains).signum() > 0 ? bestGains : filled(agents, Rational.ONE)));
        while (true) {
            Optional<Peak> peak = program.raise(judges, scales, tangents, kept)
                    .filter(found -> isWorthALook(filled(agents, found.level())));
            peak.ifPresent(found -> keepIfBetter(pattern, found.coordinates()));
            if (peak.isEmpty() || isBetter(peak.get().gains())) {
                return peak;
            }
            tangents.add(tangent(peak.get().gains()));
        }
    }

    /** A mean whose weights multiply to 1 is never below the geometric mean. This one about touches it at the point. */
    private Rational[] tangent(Rational[] point) {
        double mean = StrictMath.pow(
                Arrays.stream(point).mapToDouble(Rational::doubleValue).reduce(1, (a, b) -> a * b), 1.0 / agents);
        Rational[] form = filled(agents + 1, Rational.ZERO);
        Rational product = Rational.ONE;
        for (int agent = 0; agent < agents; agent++) {
            // Floats keep the program's numbers short.
            Rational weight = agent + 1 < agents
                    ? Rational.exactly((float) (mean / point[agent].doubleValue()))
                    : Rational.ONE.divide(product);
            product = product.multiply(weight);
            form[agent] = weight.divide(Rational.of(agents));
        }
        return form;
    }

    private Rational[] gainOf(int agent) {
        Rational[] form = filled(agents + 1, Rational.ZERO);
        form[agent] = Rational.ONE;
        return form;
    }

    private void keepIfBetter(CutPattern pattern, List<Rational> cuts) {
        Rational[] gains = filled(agents, Rational.ZERO);
        List<Stretch> stretches = pattern.stretches(cuts);
        for (Stretch stretch : stretches) {
            int agent = stretch.holder();
            Rational worth = stretch.line().between(judges[agent], stretch.from(), stretch.to());
            gains[agent] = gains[agent].add(worth.multiply(scales[agent]));
        }
        if (isBetter(gains)) {
            bestGains = gains;
            best = stretches;
        }
    }

    private static Rational least(Rational[] numbers) {
        return Arrays.stream(numbers).reduce(Rational::min).orElseThrow();
    }

    private static Rational[] filled(int length, Rational number) {
        Rational[] numbers = new Rational[length];
        Arrays.fill(numbers, number);
        return numbers;
    }
}
