package org.graphcake.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graphcake.model.Instance;

/**
 * Decides which algorithms are worth comparing on an instance: those that apply, and would not take very long.
 *
 * <pre>{@code
 * Comparison comparison = Comparison.on(instance, Settings.DEFAULT);
 * for (Algorithm algorithm : Algorithms.load().all()) {
 *     if (comparison.whyNot(algorithm).isEmpty()) {
 *         Division division = Divider.using(algorithm).with(comparison.settingsFor(algorithm)).divide(instance);
 *     }
 * }
 * }</pre>
 */
public final class Comparison {
    /** Some seconds of work. */
    private static final long QUERY_ALLOWANCE = 20_000_000;

    /** However large the instance, an algorithm that reads it a few times is run. */
    private static final long QUERIES_PER_EDGE_AND_AGENT = 4;

    private final Problem problem;
    private final long maxQueries;

    private Comparison(Problem problem, long maxQueries) {
        this.problem = problem;
        this.maxQueries = maxQueries;
    }

    /** Allows each algorithm 20 million queries, or 4 for each edge and agent if that is more. */
    public static Comparison on(Instance instance, Settings settings) {
        long linear = QUERIES_PER_EDGE_AND_AGENT * instance.graph().edgeCount() * instance.agentCount();
        return new Comparison(Problem.of(instance).with(settings), Math.max(QUERY_ALLOWANCE, linear));
    }

    /** Returns a comparison that skips an algorithm if it expects to ask more than this. */
    public Comparison withMaxQueries(long queries) {
        checkArgument(queries >= 1, "%s queries are too few; allow 1 or more", queries);
        return new Comparison(problem, queries);
    }

    /** Returns the settings with only those parameters that the algorithm declares. */
    public Settings settingsFor(Algorithm algorithm) {
        Map<String, String> own = new TreeMap<>(problem.settings().parameters());
        own.keySet().retainAll(Lists.transform(GuardedAlgorithm.of(algorithm).parameters(), Parameter::name));
        return problem.settings().withOnly(own);
    }

    /**
     * Checks that each parameter in the settings is declared by one of these algorithms, and suits all that declare it.
     *
     * @throws NotApplicableException if not; the message names the known ones
     */
    public void checkParameters(List<Algorithm> algorithms) {
        if (problem.settings().parameters().isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (Algorithm algorithm : algorithms) {
            Divider divider = Divider.using(algorithm).with(settingsFor(algorithm));
            known.addAll(divider.parameters().keySet());
        }
        problem.settings().checkParametersAmong(known, "the comparison");
    }

    /**
     * Says why an algorithm is left out, if it is, in words that follow its name: "does not apply: ...".
     *
     * @throws AlgorithmFaultException if the algorithm throws or returns null
     */
    public Optional<String> whyNot(Algorithm algorithm) {
        Algorithm guarded = GuardedAlgorithm.of(algorithm);
        Problem tuned = problem.with(settingsFor(guarded));
        Optional<String> objection = guarded.whyNot(tuned);
        if (objection.isPresent()) {
            return Optional.of("does not apply: " + objection.get());
        }
        long expected = (long) guarded.estimatedQueries(tuned);
        return expected <= maxQueries
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "is skipped: it may ask %,d queries; raise the limit of %,d to run it",
                        expected,
                        maxQueries));
    }
}
