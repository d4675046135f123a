package org.graphcake.algorithms.search;

import java.util.List;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.model.Instance;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;

/** Sets an instance up as the search does. */
final class Levels {
    private Levels() {}

    static Constraints constraints(Instance instance) {
        return Constraints.of(Problem.of(instance));
    }

    static Atoms atoms(Instance instance) {
        return AtomFacts.of(Problem.of(instance), Oracle.of(instance, Arithmetic.doubles()), List.of()).atoms;
    }

    static Level of(Instance instance) {
        return atoms(instance).level();
    }
}
