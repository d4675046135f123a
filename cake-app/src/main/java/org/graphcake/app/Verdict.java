package org.graphcake.app;

import org.graphcake.planner.Result;

/** What the planner found of a plan, in one line, and whether the verifier accepts it. */
record Verdict(String headline, boolean passed) {
    static Verdict of(Result result) {
        return new Verdict(
                result.passed() ? "The verifier accepts this plan" : "The verifier rejects this plan", result.passed());
    }
}
