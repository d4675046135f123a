package org.graphcake.io;

import java.util.Map;
import java.util.Optional;
import org.graphcake.model.Graph;

/** The edges of a graph that came from no file. */
record BareEdges(Graph graph) implements EdgeDetails {
    @Override
    public double[] line(int edge) {
        return new double[0];
    }

    @Override
    public Optional<String> name(int edge) {
        return Optional.empty();
    }

    @Override
    public Map<String, Object> attributes(int edge) {
        return Map.of();
    }

    @Override
    public boolean isLink(int edge) {
        return false;
    }
}
