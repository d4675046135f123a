package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graphcake.planner.Result;
import org.jspecify.annotations.Nullable;

/**
 * A plan in a project's history.
 *
 * @param id the name of its folder
 * @param parent the plan that it was made from, or 0
 * @param made in milliseconds since 1970
 * @param form the fields that the job came from, so that they can be put back
 * @param source the file of edits or zones that it was checked from; nothing for the result of a run
 * @param wasStopped whether its run was told to finish early
 * @param verdict none until the source has been checked
 */
record SavedPlan(
        int id,
        int parent,
        Kind kind,
        long made,
        Job job,
        Map<String, JsonNode> form,
        String source,
        boolean wasStopped,
        @Nullable Verdict verdict) {
    enum Kind {
        DIVIDED,
        EDITED,
        EVENED,
        AUDITED
    }

    /** What the planner found, in one line, and whether the verifier accepts the plan. */
    record Verdict(String headline, boolean passed) {}

    SavedPlan {
        Objects.requireNonNull(job);
        Objects.requireNonNull(source);
        form = new TreeMap<>(form);
    }

    static String folder(int id) {
        return ProjectFolder.PLANS + "/" + id;
    }

    /** Returns the file that holds the plan exactly, once it has a verdict. */
    String file() {
        return folder(id) + "/plan.json";
    }

    SavedPlan judged(Result result) {
        Verdict found = new Verdict(result.passed() ? "The verifier accepts this plan" : "The verifier rejects this plan", result.passed());
        return new SavedPlan(id, parent, kind, made, job, form, source, result.outcome().isCutShort(), found);
    }
}
