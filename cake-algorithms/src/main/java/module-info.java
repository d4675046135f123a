/** The algorithm SPI, its building blocks and every built-in algorithm. */
module org.graphcake.algorithms {
    requires transitive org.graphcake.query;
    requires com.google.common;
    requires org.slf4j;

    exports org.graphcake.algorithms;
    exports org.graphcake.algorithms.blocks;
    exports org.graphcake.algorithms.interval;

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
