package org.graphcake.algorithms.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Rational;

/**
 * The linear program for the cuts of a {@link CutPattern}. A cut is a mixture of the joints in its range. Where every range
 * is one cell that is exact; a wider range only relaxes the problem, so what it rules out is impossible.
 */
public final class CutProgram {
    private final CellValues values;
    private final CutPattern pattern;
    private final int variables;

    /** Forms in the cuts' variables: each measure's worth of each share, and last each share's length. */
    private final Rational[][][] shares;

    private final List<Rational[]> limits = new ArrayList<>();
    private long steps;

    public CutProgram(CellValues values, CutPattern pattern) {
        this.values = values;
        this.pattern = pattern;
        variables = pattern.firstVariable(pattern.cutCount());
        shares = new Rational[values.measureCount() + 1][values.agentCount()][];
        for (Rational[][] forms : shares) {
            Arrays.setAll(forms, agent -> zero());
        }
        int cut = 0;
        for (int line = 0; line < pattern.holders().length; line++) {
            int[] holders = pattern.holders()[line];
            for (int measure = 0; measure < shares.length; measure++) {
                Rational[] last = shares[measure][holders[holders.length - 1]];
                last[variables] = last[variables].add(
                        before(line, measure, values.line(line).cellCount()));
            }
            for (int at = 0; at + 1 < holders.length; at++) {
                addCut(line, cut++, holders[at], holders[at + 1], at > 0);
            }
        }
        for (int agent = 0; agent < values.agentCount() && values.cap(agent).isPresent(); agent++) {
            Rational[] cap = zero();
            cap[variables] = values.cap(agent).orElseThrow();
            limits.add(combine(cap, shares[values.valuationOf(agent)][agent], Rational.ONE.negate()));
        }
    }

    private void addCut(int line, int cut, int left, int right, boolean followsAnother) {
        for (int measure = 0; measure < shares.length; measure++) {
            Rational[] form = upTo(line, measure, cut);
            shares[measure][left] = combine(shares[measure][left], form, Rational.ONE);
            shares[measure][right] = combine(shares[measure][right], form, Rational.ONE.negate());
        }
        Rational[] mixture = zero();
        Arrays.fill(mixture, pattern.firstVariable(cut), pattern.firstVariable(cut + 1), Rational.ONE.negate());
        mixture[variables] = Rational.ONE;
        limits.add(mixture);
        if (followsAnother && pattern.high(cut - 1) > pattern.low(cut)) {
            int length = shares.length - 1;
            limits.add(combine(upTo(line, length, cut), upTo(line, length, cut - 1), Rational.ONE.negate()));
        }
    }

    private Rational[] upTo(int line, int measure, int cut) {
        Rational[] form = zero();
        form[variables] = before(line, measure, pattern.low(cut));
        int variable = pattern.firstVariable(cut);
        for (int joint = pattern.low(cut) + 1; joint <= pattern.high(cut); joint++) {
            form[variable++] = before(line, measure, joint).subtract(form[variables]);
        }
        return form;
    }

    private Rational before(int line, int measure, int joint) {
        return measure < values.measureCount() ? values.line(line).before(measure, joint) : Rational.of(joint);
    }

    /** Returns cuts that reach the target and leave no share empty, if there are any. */
    public Optional<Cuts> find(Target target) {
        return find(target, values.chores() || target.equals(Target.ANY));
    }

    /** Returns cuts that leave no envy, if there are any. With chores, shares may be empty. */
    public Optional<Cuts> findEnvyFree() {
        return find(Target.ENVY_FREE, false);
    }

    /**
     * A strict inequality is a form with a positive margin. With chores, an agent whose share costs her nothing meets any
     * target with a margin of 0; so where the dual shows that she can have no more, that is asked of her instead.
     */
    private Optional<Cuts> find(Target target, boolean requireLength) {
        BitSet costless = new BitSet();
        while (true) {
            ExactSimplex simplex = new ExactSimplex(variables);
            // The rows that must have a margin, whatever anybody's share costs her.
            BitSet essential = new BitSet();
            List<BitSet> envy = new ArrayList<>();
            limits.forEach(limit -> simplex.require(limit, false));
            for (int agent = 0; agent < values.agentCount(); agent++) {
                envy.add(new BitSet());
                if (requireLength) {
                    essential.set(simplex.require(shares[shares.length - 1][agent], true));
                }
                if (costless.get(agent)) {
                    Rational[] own = shares[values.valuationOf(agent)][agent];
                    simplex.require(combine(zero(), own, Rational.ONE.negate()), false);
                }
            }
            boolean withMargin = target.strict() || !requireLength;
            for (CellValues.Comparison pair : values.comparisons()) {
                if (pair.judge() == CellValues.Comparison.NOBODY) {
                    essential.set(simplex.require(slack(pair, target.fairness()), withMargin), withMargin);
                } else if (!costless.get(pair.judge())) {
                    envy.get(pair.judge()).set(simplex.require(slack(pair, target.fairness()), withMargin));
                }
            }
            int margin = simplex.solve();
            steps += simplex.steps();
            if (margin > 0 || (margin == 0 && !target.strict() && !requireLength)) {
                return Optional.of(cuts(simplex.solution()));
            }
            if (margin < 0 || !values.chores() || simplex.binding().intersects(essential)) {
                return Optional.empty();
            }
            for (int agent = 0; agent < envy.size(); agent++) {
                if (envy.get(agent).intersects(simplex.binding())) {
                    costless.set(agent);
                }
            }
        }
    }

    private Rational[] slack(CellValues.Comparison pair, Rational fairness) {
        Rational[][] worth = shares[pair.measure()];
        Rational[] form = combine(zero(), worth[pair.low()], Rational.ONE.divide(values.weight(pair.low())));
        return combine(form, worth[pair.high()], fairness.negate().divide(values.weight(pair.high())));
    }

    /**
     * Makes the least of some forms as great as it can, up to 1, while others stay at least 0; if they can. A form has a factor
     * for each agent's gain, which is her share's worth in her judge's measure times her scale, and then a constant.
     */
    public Optional<Peak> raise(int[] judges, Rational[] scales, List<Rational[]> rising, List<Rational[]> kept) {
        Rational[][] gains = new Rational[judges.length][];
        Arrays.setAll(gains, agent -> combine(zero(), shares[judges[agent]][agent], scales[agent]));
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
        Rational[] sum = zero();
        sum[variables] = form[gains.length];
        for (int agent = 0; agent < gains.length; agent++) {
            sum = form[agent].signum() == 0 ? sum : combine(sum, gains[agent], form[agent]);
        }
        return sum;
    }

    private Cuts cuts(Rational[] solution) {
        Rational[][] worth = new Rational[values.measureCount()][];
        Arrays.setAll(worth, measure -> at(solution, shares[measure]));
        return new Cuts(coordinates(solution), values.fairness(worth));
    }

    private List<Rational> coordinates(Rational[] solution) {
        Rational[][] forms = new Rational[pattern.cutCount()][];
        Arrays.setAll(forms, cut -> upTo(pattern.lineOf(cut), shares.length - 1, cut));
        return List.of(at(solution, forms));
    }

    private Rational[] at(Rational[] solution, Rational[][] forms) {
        Rational[] sums = new Rational[forms.length];
        for (int form = 0; form < forms.length; form++) {
            sums[form] = forms[form][variables];
            for (int variable = 0; variable < variables; variable++) {
                if (solution[variable].signum() != 0) {
                    sums[form] = sums[form].add(forms[form][variable].multiply(solution[variable]));
                }
            }
        }
        return sums;
    }

    /** Returns the work done so far, in operations on short numbers. */
    public long steps() {
        return steps;
    }

    private Rational[] zero() {
        Rational[] form = new Rational[variables + 1];
        Arrays.fill(form, Rational.ZERO);
        return form;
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
