/** The algorithm SPI, its building blocks and every built-in algorithm. */
module org.graphcake.algorithms {
    requires transitive org.graphcake.query;
    requires com.google.common;
    requires org.slf4j;

    exports org.graphcake.algorithms;

    uses org.graphcake.algorithms.Algorithm;
}
