package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.algorithms.exact.CellValues.Comparison;
import org.graphcake.algorithms.exact.CutPattern.Cut;
import org.graphcake.model.Rational;

/**
 * The linear program for the cuts of a {@link CutPattern}. A cut is a mixture of the joints in its range. Where every range
 * is one cell that is exact; a wider range only relaxes the problem, so what it rules out is impossible.
 */
public final class CutProgram {
    private final CellValues values;
    private final CutPattern pattern;
    private final int variables;
    private final int length;
    private final Rational[] zero;

    /** Forms in the cuts' variables: each measure's worth of each share, and last each share's length. */
    private final Rational[][][] shares;

    private final List<Rational[]> limits = new ArrayList<>();
    private long steps;

    public CutProgram(CutPattern pattern) {
        this.pattern = pattern;
        values = pattern.values();
        variables = pattern.variableCount();
        length = values.measureCount();
        zero = constant(Rational.ZERO);
        shares = new Rational[length + 1][values.agentCount()][];
        for (int measure = 0; measure <= length; measure++) {
            Rational[][] worth = shares[measure];
            Arrays.setAll(worth, agent -> zero.clone());
            for (int line = 0; line < values.lineCount(); line++) {
                Rational[] last = worth[pattern.lastHolders().get(line)];
                last[variables] = last[variables].add(values.line(line).total(measure));
            }
            for (Cut cut : pattern.cuts()) {
                Rational[] form = upTo(measure, cut);
                worth[cut.left()] = combine(worth[cut.left()], form, Rational.ONE);
                worth[cut.right()] = minus(worth[cut.right()], form);
            }
        }
        Cut before = null;
        for (Cut cut : pattern.cuts()) {
            Rational[] mixture = constant(Rational.ONE);
            Arrays.fill(mixture, cut.firstVariable(), cut.firstVariable() + cut.width(), Rational.ONE.negate());
            limits.add(mixture);
            if (before != null && before.line() == cut.line() && before.high() > cut.low()) {
                limits.add(minus(upTo(length, cut), upTo(length, before)));
            }
            before = cut;
        }
        for (int agent = 0; agent < values.agentCount() && values.cap(agent).isPresent(); agent++) {
            limits.add(minus(constant(values.cap(agent).orElseThrow()), shares[values.valuationOf(agent)][agent]));
        }
    }

    private Rational[] upTo(int measure, Cut cut) {
        CellLine line = values.line(cut.line());
        Rational[] form = constant(line.before(measure, cut.low()));
        for (int step = 0; step < cut.width(); step++) {
            form[cut.firstVariable() + step] =
                    line.before(measure, cut.low() + step + 1).subtract(form[variables]);
        }
        return form;
    }

    /** Returns cuts that reach the target and leave no share empty, if there are any. */
    public Optional<Cuts> find(Target target) {
        return find(target, values.chores() || target.equals(Target.ANY));
    }

    /** Returns cuts that leave no envy, if there are any. With chores, shares may be empty. */
    public Optional<List<Rational>> findEnvyFree() {
        return find(Target.ENVY_FREE, false).map(Cuts::coordinates);
    }

    /**
     * A strict inequality is a form with a positive margin. With chores, an agent whose share costs her nothing meets any
     * target with a margin of 0; so where the dual shows that she can have no more, that is asked of her instead.
     */
    private Optional<Cuts> find(Target target, boolean requireLength) {
        Set<Integer> costless = new HashSet<>();
        while (true) {
            ExactSimplex simplex = new ExactSimplex(variables);
            limits.forEach(limit -> simplex.require(limit, false));
            // By row, whose envy it is about. Nobody's rows must have a margin whatever anybody's share costs her.
            Map<Integer, Integer> judges = new HashMap<>();
            for (int agent = 0; agent < values.agentCount(); agent++) {
                if (requireLength) {
                    judges.put(simplex.require(shares[length][agent], true), Comparison.NOBODY);
                }
                if (costless.contains(agent)) {
                    simplex.require(minus(zero, shares[values.valuationOf(agent)][agent]), false);
                }
            }
            for (Comparison pair : values.comparisons()) {
                if (!costless.contains(pair.judge())) {
                    judges.put(simplex.require(slack(pair, target), target.strict() || !requireLength), pair.judge());
                }
            }
            int margin = simplex.solve();
            steps += simplex.steps();
            if (margin > 0 || (margin == 0 && !target.strict() && !requireLength)) {
                Rational[] solution = simplex.solution();
                Rational[][] worth = Arrays.stream(shares, 0, length)
                        .map(forms -> at(solution, forms))
                        .toArray(Rational[][]::new);
                return Optional.of(new Cuts(coordinates(solution), values.fairness(worth)));
            }
            simplex.binding().stream().filter(judges::containsKey).forEach(row -> costless.add(judges.get(row)));
            if (margin < 0 || !values.chores() || costless.contains(Comparison.NOBODY)) {
                return Optional.empty();
            }
        }
    }

    private Rational[] slack(Comparison pair, Target target) {
        Rational[][] worth = shares[pair.measure()];
        Rational[] form = combine(zero, worth[pair.low()], Rational.ONE.divide(values.weight(pair.low())));
        return combine(form, worth[pair.high()], target.fairness().negate().divide(values.weight(pair.high())));
    }

    /**
     * Makes the least of some forms as great as it can, up to 1, while others stay at least 0; if they can. A form has a factor
     * for each agent's gain, which is her share's worth in her judge's measure times her scale, and then a constant.
     */
    public Optional<Peak> raise(int[] judges, Rational[] scales, List<Rational[]> rising, List<Rational[]> kept) {
        Rational[][] gains = new Rational[judges.length][];
        Arrays.setAll(gains, agent -> combine(zero, shares[judges[agent]][agent], scales[agent]));
        ExactSimplex simplex = new ExactSimplex(variables);
        rising.forEach(form -> simplex.require(inCuts(form, gains), true));
        kept.forEach(form -> simplex.require(inCuts(form, gains), false));
        limits.forEach(limit -> simplex.require(limit, false));
        if (simplex.solve() < 0) {
            return Optional.empty();
        }
        Rational[] solution = simplex.solution();
        return Optional.of(new Peak(
                simplex.margin(),
                coordinates(solution),
                at(solution, gains),
                simplex.binding().get(0, rising.size())));
    }

    private Rational[] inCuts(Rational[] form, Rational[][] gains) {
        Rational[] sum = constant(form[gains.length]);
        for (int agent = 0; agent < gains.length; agent++) {
            sum = form[agent].signum() == 0 ? sum : combine(sum, gains[agent], form[agent]);
        }
        return sum;
    }

    private List<Rational> coordinates(Rational[] solution) {
        return pattern.cuts().stream()
                .map(cut -> at(solution, upTo(length, cut)))
                .toList();
    }

    private Rational[] at(Rational[] solution, Rational[][] forms) {
        return Arrays.stream(forms).map(form -> at(solution, form)).toArray(Rational[]::new);
    }

    private Rational at(Rational[] solution, Rational[] form) {
        Rational sum = form[variables];
        for (int at = 0; at < variables; at++) {
            sum = solution[at].signum() == 0 ? sum : sum.add(form[at].multiply(solution[at]));
        }
        return sum;
    }

    /** Returns the work done so far, in operations on short numbers. */
    public long steps() {
        return steps;
    }

    private Rational[] constant(Rational value) {
        Rational[] form = new Rational[variables + 1];
        Arrays.fill(form, Rational.ZERO);
        form[variables] = value;
        return form;
    }

    private static Rational[] minus(Rational[] first, Rational[] second) {
        return combine(first, second, Rational.ONE.negate());
    }

    private static Rational[] combine(Rational[] first, Rational[] second, Rational factor) {
        Rational[] sum = new Rational[first.length];
        Arrays.setAll(sum, at -> second[at].signum() == 0 ? first[at] : first[at].add(second[at].multiply(factor)));
        return sum;
    }

    /**
     * A solution. It stands for an allocation only if every range is one cell.
     *
     * @param coordinates where the cuts lie on their lines
     * @param fairness the reciprocal of its ratio
     */
    public record Cuts(List<Rational> coordinates, Rational fairness) {}

    /**
     * What {@link #raise} reached.
     *
     * @param level the least of the rising forms
     * @param binding those of them that no cuts can raise above it while the others reach it; at least one, below 1
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Peak(Rational level, List<Rational> coordinates, Rational[] gains, BitSet binding) {}
}
