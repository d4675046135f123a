package org.graphcake.model;

/** A planning option that an instance can use, and that an algorithm must declare support for. */
public enum PlanOption {
    WEIGHTS("weights"),
    DEPOTS("depots"),
    WHOLE_EDGES("whole edges"),
    CHORES("chores");

    private final String label;

    PlanOption(String label) {
        this.label = label;
    }

    /** Returns the option's name in a sentence. */
    public String label() {
        return label;
    }
}
