/** Divides a network by the cost of each share's route, and finds the routes. */
module org.graphcake.routes {
    requires transitive org.graphcake.algorithms;
    requires com.google.common;
    requires org.slf4j;

    exports org.graphcake.routes;
}
