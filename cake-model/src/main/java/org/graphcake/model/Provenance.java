package org.graphcake.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What it takes to repeat a run, besides the instance, the algorithm and the arithmetic.
 *
 * @param version the version of GraphCake that ran
 * @param seed the seed of every random choice
 * @param epsilon the slack in bounds such as 2 + ε
 * @param effort the multiple of the search's usual work
 * @param improve whether the search followed the algorithm
 * @param parameters the value of each parameter that the algorithm declares, in order of name
 */
public record Provenance(
        String version, long seed, Rational epsilon, double effort, boolean improve, Map<String, String> parameters) {
    public Provenance {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** Returns the version of this library. */
    public static String currentVersion() {
        return "1.2.0";
    }
}
