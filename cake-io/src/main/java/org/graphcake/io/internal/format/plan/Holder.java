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
    /** Returns false for a row that was handed over since, whose other cells still describe the old holder. */
    public boolean isAsPlanned() {
        return planned == null || AgentNames.tidy(planned).equals(AgentNames.tidy(agent));
    }

    /** Returns whether the row is as it was written for an agent. Only her colour tells one called "unassigned" from nobody. */
    boolean isAgentsOwn() {
        return agent.equals(planned) && !colour.isEmpty();
    }

    /** A record's own comparison is slow until the optimising compiler has run, and each row of a plan needs one. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Holder other
                && agent.equals(other.agent)
                && Objects.equals(planned, other.planned)
                && lock == other.lock
                && colour.equals(other.colour);
    }

    @Override
    public int hashCode() {
        return 31 * agent.hashCode() + Objects.hashCode(planned);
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
