package org.graphcake.io;

import java.util.List;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.verify.Verifier;

/**
 * What is said of an allocation: where it came from, and what it promises. It is stored with the allocation, so that a
 * later verification can hold the file to it.
 *
 * @param algorithm the algorithm's name; empty if it is not known
 * @param method the method that gave the result; empty if it is not known
 * @param exact whether the arithmetic was exact, rather than in doubles
 * @param guarantees what the algorithm declared; none where no bound is proved
 * @param objective what was sought
 * @param promises what the algorithm declared of maximin shares, EF1 and welfare
 */
public record Claim(
        String algorithm,
        String method,
        boolean exact,
        List<Guarantee> guarantees,
        Objective objective,
        List<Promise> promises) {
    /** Says nothing, as for an allocation made or changed by hand. */
    public static final Claim NONE = new Claim("", "", true, List.of());

    public Claim {
        guarantees = List.copyOf(guarantees);
        promises = List.copyOf(promises);
    }

    /** For a run that sought the least ratio. */
    public Claim(String algorithm, String method, boolean exact, List<Guarantee> guarantees) {
        this(algorithm, method, exact, guarantees, Objective.RATIO, List.of());
    }

    /** Returns the tolerance to verify the guarantees with: none, unless the run was in doubles. */
    public Rational tolerance() {
        return exact ? Rational.ZERO : Verifier.DOUBLE_TOLERANCE;
    }
}
