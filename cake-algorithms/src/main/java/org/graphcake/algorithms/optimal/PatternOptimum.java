package org.graphcake.algorithms.optimal;

import java.math.BigInteger;
import java.util.Optional;
import org.graphcake.algorithms.exact.CutPattern;
import org.graphcake.algorithms.exact.CutProgram;
import org.graphcake.algorithms.exact.CutProgram.Cuts;
import org.graphcake.algorithms.exact.Target;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;

/**
 * The fairest cuts of a pattern whose cuts each lie in a known cell. With several valuations the best fairness is a root
 * of a polynomial, and with chores it may only be approached; it is then enclosed.
 */
final class PatternOptimum {
    /** How closely a fairness is enclosed, as a part of itself, if it is not found exactly. */
    static final Rational PRECISION = Rational.parse("1e-20");

    /** The first enclosure is this close. A closer one takes more programs, and rules out few more patterns. */
    private static final Rational FIRST_PRECISION = Rational.of(1, 1000);

    /** Bounds that differ by more bits are bisected by their exponents, since a fairness can be as small as 1e-400. */
    private static final int MANY_BITS = 4;

    private final CutPattern pattern;
    private final CutProgram program;
    private Cuts best;

    /** The best cuts reach this fairness, which is a short fraction. */
    private Rational reached = Rational.ZERO;

    private Rational unreachable = Rational.ONE;
    private boolean exact;
    private boolean refined;

    /** Encloses the best fairness loosely. Most patterns are soon beaten, and never need {@link #refine}. */
    PatternOptimum(CutPattern pattern, CutProgram program, Cuts start) {
        this.pattern = pattern;
        this.program = program;
        best = start;
        exact = tryToReach(Rational.ONE);
        // Dinkelbach's method. With one valuation each step ends at another vertex of one polytope, so it finishes.
        while (pattern.values().measureCount() == 1 && !exact) {
            Optional<Cuts> better = program.find(Target.above(best.fairness()));
            best = better.orElse(best);
            exact = better.isEmpty();
        }
        narrow(FIRST_PRECISION);
    }

    Allocation allocation() {
        return pattern.values().allocation(pattern.stretches(best.coordinates()));
    }

    boolean isExact() {
        return exact;
    }

    boolean isEnvyFree() {
        return best.fairness().equals(Rational.ONE);
    }

    /** Returns a target that every fairer pattern reaches, up to the precision. */
    Target necessary() {
        return exact || refined ? sufficient() : Target.above(reached);
    }

    /** Returns a target that only fairer patterns reach. */
    Target sufficient() {
        return exact ? Target.above(best.fairness()) : Target.atLeast(unreachable);
    }

    /** Makes {@link #necessary} and {@link #sufficient} the same. Returns the work that it took. */
    long refine() {
        long before = program.steps();
        if (!refined) {
            snap();
            narrow(PRECISION);
            snap();
            refined = true;
        }
        return program.steps() - before;
    }

    private void narrow(Rational precision) {
        while (!exact && unreachable.subtract(reached).compareTo(reached.multiply(precision)) > 0) {
            int bits = exponent(unreachable) - exponent(best.fairness());
            Rational quarter = unreachable.subtract(reached).divide(Rational.of(4));
            tryToReach(
                    bits > MANY_BITS
                            ? unreachable.multiply(Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits / 2)))
                            : simplest(reached.add(quarter), unreachable.subtract(quarter)));
        }
    }

    private static int exponent(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    /**
     * Tries the simplest fraction that is left, and then whether the best cuts can be beaten at all. Cuts that beat them are
     * not kept: a step from a long fraction gives far longer ones, for a gain that the bisection makes anyway.
     */
    private void snap() {
        if (!exact) {
            tryToReach(simplest(reached, unreachable));
            exact = program.find(Target.above(best.fairness())).isEmpty();
        }
    }

    private boolean tryToReach(Rational fairness) {
        Optional<Cuts> found =
                best.fairness().compareTo(fairness) >= 0 ? Optional.of(best) : program.find(Target.atLeast(fairness));
        if (found.isPresent()) {
            best = found.get();
            reached = fairness;
        } else {
            unreachable = fairness;
        }
        return found.isPresent();
    }

    /** Returns the fraction with the least denominator strictly between two that are not negative, by continued fractions. */
    private static Rational simplest(Rational low, Rational high) {

        Rational whole = floor(low);
        if (whole.add(Rational.ONE).compareTo(high) < 0) {
            return whole.add(Rational.ONE);
        }
        Rational flippedLow = Rational.ONE.divide(high.subtract(whole));
        Rational flipped = low.equals(whole)
                ? floor(flippedLow).add(Rational.ONE)
                : simplest(flippedLow, Rational.ONE.divide(low.subtract(whole)));
        return whole.add(Rational.ONE.divide(flipped));
    }

    private static Rational floor(Rational value) {
        return Rational.of(value.numerator().divide(value.denominator()), BigInteger.ONE);
    }
}
