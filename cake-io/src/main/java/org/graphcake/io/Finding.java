package org.graphcake.io;

import java.util.List;

/**
 * Something that a reader should know about a result, in the reader's units.
 *
 * @param topic a short heading, such as {@code Fairness} or {@code Cap}
 * @param rank how prominent it should be
 * @param lines what was found, at least one line; plain text that is not escaped for any format
 */
public record Finding(String topic, Rank rank, List<String> lines) {
    /** How prominent a finding should be, from most to least. */
    public enum Rank {
        /** It answers what was asked for, or says what is wrong. */
        LEAD,
        /** It says what was divided, and what is proved. */
        CONTEXT,
        /** It is for those who study the algorithm. A planner sees it only on request. */
        TECHNICAL
    }

    public Finding {
        lines = List.copyOf(lines);
    }

    @Override
    public String toString() {
        return topic + ": " + String.join("; ", lines);
    }
}
