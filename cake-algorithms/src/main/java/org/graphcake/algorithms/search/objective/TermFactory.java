package org.graphcake.algorithms.search.objective;

import org.graphcake.algorithms.search.hypergraph.Level;

/** What a term knows for a whole search, from which it starts anew for each partition. */
public interface TermFactory {
    /** Returns the term for these owners of a level's nodes. The array follows the moves, and the term may read it. */
    Term on(Level level, int[] owner);
}
