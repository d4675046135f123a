package org.graphcake.model;

import java.util.List;

/**
 * The way that one agent drives, from her depot or the yard if there is one. It records what it was given: whether it is
 * closed and legal is for the verifier to say.
 *
 * @param steps in driving order
 */
public record Route(List<Step> steps) {
    public Route {
        steps = List.copyOf(steps);
    }

    /**
     * One drive along a whole edge.
     *
     * @param edge the edge's number in the graph
     * @param forward whether it leads from the edge's {@code from} to its {@code to}
     * @param serves whether the agent does the edge's work on the way, rather than only travelling
     */
    public record Step(int edge, boolean forward, boolean serves) {
        public Step {
            if (edge < 0) {
                throw new IllegalArgumentException("edge numbers start at 0, not " + edge);
            }
        }
    }
}
