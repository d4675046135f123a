package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graphcake.io.Finding;
import org.graphcake.io.Summary;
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

    /** What the planner found: its headline, how good the plan is, and why it fails or what to ask for instead. */
    record Verdict(String headline, String tone, List<String> advice) {}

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

    /** Returns the words of the command that gives the same plan, in the project's folder. */
    List<String> command() {
        List<String> judge = List.of(job.hasRoutes() ? "route" : "verify", job.network(), source);
        List<String> words = new ArrayList<>(source.isEmpty() ? List.of("divide", job.network()) : judge);
        words.addAll(job.parsed().words());
        return words;
    }

    SavedPlan judged(Result result) {
        Summary summary = result.outcome().summary();
        List<String> advice = new ArrayList<>();
        if (!result.passed()) {
            Finding why = summary.findings().get(0);
            advice.add(why.topic() + ": " + why.lines().get(0));
        }
        result.advice().forEach(message -> advice.add(message.spelled(Failure::marked)));
        Verdict found = new Verdict(summary.headline(), summary.tone().name(), List.copyOf(advice));
        return new SavedPlan(
                id, parent, kind, made, job, form, source, result.outcome().isCutShort(), found);
    }
}
