package org.graphcake.algorithms.blocks;

import java.util.List;
import java.util.Optional;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.Search;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.query.Oracle;

/**
 * The search behind {@code auto}, started from any connected allocation. It moves borders and cut points to lower first
 * the envy ratio and then the border, and serves agents who have nothing. It honours every planning option, and the seed
 * and effort of the problem's settings. It asks one EVAL for each edge and distinct valuation, and a few queries for each
 * cut point it tries.
 */
public final class Improve {
    private Improve() {}

    /**
     * Returns a connected allocation that still meets the guarantees and whose ratio is no higher, but for whole edges,
     * where ratios up to 1.001 count as equal. It may be the start itself. It returns nothing if the start is invalid,
     * has a share in several pieces or misses a guarantee, so that an algorithm's fault is never covered up.
     */
    public static Optional<Allocation> apply(
            Problem problem, Oracle<?> oracle, Allocation start, List<Guarantee> guarantees, Progress progress) {
        return Search.improve(problem, Constraints.of(problem), oracle, start, guarantees, progress);
    }
}
