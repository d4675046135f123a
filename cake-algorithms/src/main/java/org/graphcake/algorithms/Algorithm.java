package org.graphcake.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.query.Oracle;

/**
 * A way to divide a graph, found through {@link java.util.ServiceLoader}. A provider has a public constructor without
 * arguments and keeps no state between runs.
 */
public interface Algorithm {
    /** Returns the name that selects it: lower-case letters, digits and hyphens. */
    String name();

    /** Describes it for {@code cake algorithms}. */
    Description description();

    /** Returns the planning options it honours. A problem with any other is refused before it is asked. */
    default Set<PlanOption> supportedOptions() {
        return Set.of();
    }

    /**
     * Returns whether it can divide a problem that {@link Problem#dividesVertices}. Unless it says so, such a problem is
     * refused before it is asked.
     */
    default boolean supportsVertices() {
        return false;
    }

    /** Returns the parameters it reads from {@link Settings#get}. Any other is refused before it is asked. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Says why the problem is not one it can divide, if so: "the agents' valuations differ". */
    default Optional<String> whyNot(Problem problem) {
        return Optional.empty();
    }

    /** Returns what is proved of its result on a problem it accepts. The verifier holds it to every entry. */
    List<Guarantee> guarantees(Problem problem);

    /** Returns what is proved of its maximin shares, EF1 or welfare. The verifier holds it to these too. */
    default List<Promise> promises(Problem problem) {
        return List.of();
    }

    /**
     * Estimates how many queries it needs, so that a comparison can skip a very long run. Other work counts as the
     * queries that would take as long.
     */
    default double estimatedQueries(Problem problem) {
        return (double) problem.agentCount() * problem.graph().edgeCount();
    }

    /** Divides the whole cake, learning about valuations through the oracle alone. */
    <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress);

    /**
     * An algorithm in three phrases.
     *
     * @param source where it comes from: "Theorem 3"
     * @param needs what an instance must be: "a star, identical valuations"
     * @param guarantees what it promises: {@code "ratio <= 2 + epsilon"}
     */
    record Description(String source, String needs, String guarantees) {
        public Description {
            requireNonNull(source, "a description's source is null");
            requireNonNull(needs, "a description's needs are null");
            requireNonNull(guarantees, "a description's guarantees are null");
        }
    }
}
