package org.graphcake.model;

import java.util.Locale;
import java.util.Optional;

/** What a division should make as good as it can. The default, and the paper's, is the envy ratio. */
public enum Objective {
    /** The least {@link Measure#RATIO}. */
    RATIO,
    /** The greatest {@link Criterion#MMS}. */
    MMS,
    /** {@link Criterion#EF1_OUTER} if it can be had, and otherwise the greatest {@link Criterion#EF1}. */
    EF1,
    /** The most agents with a positive value, and then the greatest product of those values. */
    NASH,
    /** The greatest sum of values, or with chores the least sum of costs. */
    UTILITARIAN,
    /** The greatest least value, then the next, and so on; with chores the least greatest cost. */
    LEXIMIN;

    /** Returns the objective's name in files and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the criterion that measures it. The ratio is a {@link Measure} instead. */
    public Optional<Criterion> criterion() {
        return this == RATIO ? Optional.empty() : Optional.of(Criterion.valueOf(name()));
    }
}
