/** The Robertson–Webb oracle, in exact rationals or doubles. */
module org.graphcake.query {
    requires transitive org.graphcake.model;

    exports org.graphcake.query;
}
