/** The independent verifier, instance generators and the conformance kit. */
module org.graphcake.verify {
    requires transitive org.graphcake.model;
    requires com.google.common;

    exports org.graphcake.verify;
    exports org.graphcake.verify.conformance;
    exports org.graphcake.verify.generate;
}
