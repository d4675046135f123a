package org.graphcake.io.internal.format.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whose a stretch is, in the file's own words.
 *
 * @param planned who held it when the file was written, if the file says
 * @param colour empty if there is none
 */
public record Holder(String agent, @Nullable String planned, Lock lock, String colour) {
    static final Holder NOBODY = new Holder("", null, Lock.NONE, "");

    /** Returns false for a row that was handed over since, whose other cells still describe the old holder. */
    public boolean isAsPlanned() {
        return planned == null || planned.equals(agent);
    }

    /** Returns whether the row is as it was written for an agent. Only her colour tells one called "unassigned" from nobody. */
    boolean isAgentsOwn() {
        return agent.equals(planned) && !colour.isEmpty();
    }

    /** Does what {@code equals} does, which for a record is slow until the optimising compiler has run. */
    boolean isSameAs(Holder other) {
        return agent.equals(other.agent)
                && Objects.equals(planned, other.planned)
                && lock == other.lock
                && colour.equals(other.colour);
    }

    public enum Lock {
        NONE,
        /** The stretch was unlocked by hand after the plan was written. */
        RELEASED,
        /** This stretch stays with the agent. */
        STRETCH,
        /** The agent's whole share stays as it is. */
        SHARE
    }
}
