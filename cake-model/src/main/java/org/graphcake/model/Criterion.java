package org.graphcake.model;

import java.util.Locale;
import java.util.Optional;

/** A way to judge an allocation in which, unlike a {@link Measure}, larger is better. Values are normalised. */
public enum Criterion {
    /**
     * The least part of her maximin share that an agent gets. That share is the most that she can make the least part
     * worth, over all partitions into n connected parts. With chores it is the least quotient of her minimax share and
     * her cost.
     */
    MMS,
    /**
     * The least quotient, up to 1, of an agent's value and that of another share less its best item. With chores, the
     * costliest item leaves her own share. 1 is envy-free up to one item.
     */
    EF1,
    /** Like {@link #EF1}, but the share must stay connected without the item. */
    EF1_OUTER,
    /** The product of the agents' values. */
    NASH,
    /** The sum of the agents' values. */
    UTILITARIAN,
    /** The least of the agents' values. */
    LEXIMIN;

    /** Returns the criterion's name in files and on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * Says why the criterion is not defined under a plan, if so.
     *
     * @param vertices whether the items are the vertices
     */
    public Optional<String> whyNot(Plan plan, boolean vertices) {
        if (plan.options().contains(PlanOption.WEIGHTS)) {
            return Optional.of(label() + " is defined for agents of equal weight only");
        }
        if ((this == EF1 || this == EF1_OUTER) && !vertices && !plan.wholeEdges()) {
            return Optional.of(label() + " needs indivisible items: whole edges, or vertices");
        }
        return this == NASH && plan.chores() ? Optional.of("nash is not defined for chores") : Optional.empty();
    }
}
