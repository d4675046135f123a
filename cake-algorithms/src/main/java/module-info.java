/** The algorithm SPI, its building blocks and every built-in algorithm. */
@SuppressWarnings("module") // cake-routes is built later.
module org.graphcake.algorithms {
    requires transitive org.graphcake.query;
    requires com.google.common;
    requires org.slf4j;

    exports org.graphcake.algorithms;
    exports org.graphcake.algorithms.blocks;
    exports org.graphcake.algorithms.interval;

    // The search for routes is built from the same parts. They are no public API.
    exports org.graphcake.algorithms.agents to
            org.graphcake.routes;
    exports org.graphcake.algorithms.search.annealing to
            org.graphcake.routes;
    exports org.graphcake.algorithms.search.constraints to
            org.graphcake.routes;
    exports org.graphcake.algorithms.search.hypergraph to
            org.graphcake.routes;
    exports org.graphcake.algorithms.search.objective to
            org.graphcake.routes;

    uses org.graphcake.algorithms.Algorithm;

    provides org.graphcake.algorithms.Algorithm with
            org.graphcake.algorithms.auto.Auto,
            org.graphcake.algorithms.envyfree.PathEnvyFree,
            org.graphcake.algorithms.general.IterativeDivide,
            org.graphcake.algorithms.general.ProportionalDivide,
            org.graphcake.algorithms.identical.AdaptiveDivide,
            org.graphcake.algorithms.identical.RecursiveBalance,
            org.graphcake.algorithms.identical.TightBalance,
            org.graphcake.algorithms.items.OuterEf1,
            org.graphcake.algorithms.items.TreeMaximin,
            org.graphcake.algorithms.optimal.Optimal,
            org.graphcake.algorithms.pair.CutAndChoose,
            org.graphcake.algorithms.path.PathEqualSplit,
            org.graphcake.algorithms.path.PathGrowing,
            org.graphcake.algorithms.path.PathMovingKnife,
            org.graphcake.algorithms.star.StarBagFilling,
            org.graphcake.algorithms.star.StarTrading;
}
