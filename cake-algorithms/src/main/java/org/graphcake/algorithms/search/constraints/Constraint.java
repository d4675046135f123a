package org.graphcake.algorithms.search.constraints;

import java.util.Optional;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Evaluator;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.objective.TermFactory;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;

/**
 * One rule that every allocation must meet. A rule is kept in one of two ways. If every start meets it, it need only
 * forbid the moves that would break it, by {@link #allows}. Otherwise it measures how far an allocation misses it, by
 * {@link #excess}, and steers the annealing towards it by a {@link #penalty}.
 */
public interface Constraint {
    /**
     * Refuses a problem in which a quick look shows that the rule cannot be met.
     *
     * @throws UnmetConstraintException naming the lock, edge or depot at fault
     */
    default void checkPossible(AtomFacts facts) {}

    /** Returns whether the agent may be given the node, or a part of it. */
    default boolean allows(Level level, int node, int agent) {
        return true;
    }

    /** Returns whether shares may end inside an edge. */
    default boolean allowsCuts() {
        return true;
    }

    /** Returns whether the rule ties the agent to a place, so that her share cannot be swapped or divided anew. */
    default boolean anchors(int agent) {
        return false;
    }

    /** Returns the most that the agent's share may be worth to her, as a part of the whole cake. */
    default double mostValue(int agent) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns how far the allocation misses the rule, as a part of the whole cake. It is 0 if the rule is met. */
    default Rational excess(Allocation allocation, Evaluator<?> evaluator) {
        return Rational.ZERO;
    }

    /**
     * Returns a term of the objective that grows with the excess. Balancing whole edges begins no stage, so a term that
     * takes its weight from {@code beginStage} counts there only through {@link #mostValue}.
     */
    default Optional<TermFactory> penalty(AtomFacts facts) {
        return Optional.empty();
    }
}
