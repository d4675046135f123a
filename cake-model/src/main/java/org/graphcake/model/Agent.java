package org.graphcake.model;

/**
 * Somebody who receives a share.
 *
 * @param name unique within an instance
 * @param valuation what the cake is worth to her; agents may share one
 */
public record Agent(String name, Valuation valuation) {
    public Agent {
        checkName(name);
        if (valuation.total().signum() == 0) {
            throw new IllegalArgumentException("agent '" + name + "' values nothing: '" + valuation.name()
                    + "' is 0 on every edge; give some edge a positive value");
        }
    }

    static String checkName(String name) {
        if (name.isEmpty() || name.length() > Limits.NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "a name has " + name.length() + " characters; give it 1 to " + Limits.NAME_LENGTH);
        }
        return name;
    }
}
