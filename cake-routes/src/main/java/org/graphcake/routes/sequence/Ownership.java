package org.graphcake.routes.sequence;

import org.graphcake.algorithms.search.hypergraph.IntList;

/** What the division has to say about who serves which edge. It follows the changes of one search. */
public interface Ownership {
    /** Returns whether the agent may serve the edge, whose owner is another. */
    boolean allows(int edge, int agent);

    /** Returns whether an agent who serves one of these edges would stay in one piece by also serving the other. */
    boolean adjoin(int edge, int other);

    /** Returns whether these edges may be the agent's share. */
    boolean isShare(int agent, IntList edges);

    /** Gives the edge to the agent, and returns what that costs in shape, broken streets and change, as driving. */
    double hand(int edge, int agent);

    /** Returns what shape, broken streets and change cost at present, as driving. */
    double total();
}
