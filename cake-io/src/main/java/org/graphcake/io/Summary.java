package org.graphcake.io;

import java.util.List;

/**
 * A result in words. The terminal, the HTML report and the JSON all show this one text. No text here is escaped.
 *
 * @param tone how good the result is
 * @param headline one sentence that says so
 * @param findings in the order of their ranks
 * @param shares a table of the shares, with its headings first; of many agents, those with the least and the most
 * @param forPlanner whether a planning option was used, so that technical findings should be shown only on request
 */
public record Summary(
        Tone tone, String headline, List<Finding> findings, List<List<String>> shares, boolean forPlanner) {
    /** How good a result is, from best to worst. */
    public enum Tone {
        /** It is as fair as was asked. */
        GOOD,
        /** No tolerance was set, and it is nearly even or the best there is. */
        NEAR,
        /** It is valid, but less fair than that. */
        MIXED,
        /** It is invalid, or misses a bound. */
        BAD
    }

    public Summary {
        findings = List.copyOf(findings);
        shares = shares.stream().map(List::copyOf).toList();
    }

    /** Returns the findings of one rank. */
    public List<Finding> findings(Finding.Rank rank) {
        return findings.stream().filter(finding -> finding.rank() == rank).toList();
    }
}
