package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.app.SavedPlan.Kind;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.io.OutputFile;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Request;
import org.graphcake.planner.Result;

/** Has the planner make and judge a project's plans, and keeps them in its history. */
final class Plans {
    /** Enough for the plan in view and the one that it was edited from, without filling the memory with large networks. */
    private static final int RESULTS_KEPT = 2;

    private final Cache<Key, Result> results =
            CacheBuilder.newBuilder().maximumSize(RESULTS_KEPT).softValues().build();

    /** Holds the whole plan, since its number can be used again after a project's folder is deleted. */
    private record Key(ProjectFolder project, SavedPlan plan) {}

    /** A job, with the page's fields that it came from. */
    record Order(Job job, Map<String, JsonNode> form) {
        Order {
            Objects.requireNonNull(job);
            Objects.requireNonNull(form);
        }

        SavedPlan plan(int id, int parent, Kind kind, String source) {
            return new SavedPlan(id, parent, kind, System.currentTimeMillis(), job, form, source, false, null);
        }
    }

    Runs.Work divide(ProjectFolder project, Order order) {
        return divide(project, order, 0, Kind.DIVIDED);
    }

    /** Divides again with the plan as the previous one, so that its locks hold and as little moves as can. */
    Runs.Work evenOut(ProjectFolder project, SavedPlan plan) throws IOException {
        check(project, plan);
        Job job = plan.job().withoutPrevious().with(InputOptions.PREVIOUS, plan.file());
        return divide(project, new Order(job, plan.form()), plan.id(), Kind.EVENED);
    }

    private Runs.Work divide(ProjectFolder project, Order order, int parent, Kind kind) {
        Request request = order.job().in(project);
        return listener -> {
            Result result = Planner.divide(request.with(listener));
            int id = project.reservePlan();
            try {
                SavedPlan plan = keep(project, order.plan(id, parent, kind, ""), result);
                project.update(stored -> stored.with(plan));
            } finally {
                // A late cancel must not close the files that tidying up reads.
                Thread.interrupted();
                project.discardPlan(id);
            }
            return id;
        };
    }

    private SavedPlan keep(ProjectFolder project, SavedPlan plan, Result result) {
        result.write(OutcomeFiles.of(List.of(project.resolve(plan.file())), List.of()));
        SavedPlan judged = plan.judged(result);
        results.put(new Key(project, judged), result);
        return judged;
    }

    /** Saves an edit of a plan in place of an earlier edit, and returns its id. It is judged later, by {@link #check}. */
    int addEdit(ProjectFolder project, SavedPlan parent, OutputFile.Content edited, int replaced) throws IOException {
        int id = project.reservePlan();
        String source = SavedPlan.folder(id) + "/edited.geojson";
        project.write(source, edited);
        SavedPlan edit =
                new Order(parent.job().withoutPrevious(), parent.form()).plan(id, parent.id(), Kind.EDITED, source);
        project.update(stored -> stored.with(edit).withoutEdit(replaced));
        project.discardPlan(replaced);
        return id;
    }

    /** Judges the zones that the job names as its previous plan, and returns their id as a plan. */
    int addAudit(ProjectFolder project, Order order) throws IOException {
        Path zones =
                order.job().parsed().get(InputOptions.PREVIOUS).orElseThrow(() -> Refusal.bad("Add the zones first."));
        String source = ProjectFolder.FILES + "/" + zones.getFileName();
        Order audit = new Order(order.job().without(List.of(InputOptions.PREVIOUS)), order.form());
        Result result = judge(project, audit.job(), source);
        SavedPlan plan = keep(project, audit.plan(project.reservePlan(), 0, Kind.AUDITED, source), result);
        project.update(stored -> stored.with(plan));
        return plan.id();
    }

    /** Returns the plan with its verdict, and has its source judged first if that is still to do. */
    SavedPlan check(ProjectFolder project, SavedPlan plan) throws IOException {
        if (plan.verdict() != null) {
            return plan;
        }
        SavedPlan judged = keep(project, plan, judge(project, plan.job(), plan.source()));
        project.update(stored -> stored.withChanged(judged));
        return judged;
    }

    private static Result judge(ProjectFolder project, Job job, String source) {
        Path plan = project.resolve(source);
        return job.hasRoutes() ? Planner.route(job.in(project), plan) : Planner.verify(job.in(project), plan);
    }

    /** Returns the plan with the verifier's findings, which are worked out again unless they are at hand. */
    Outcome outcome(ProjectFolder project, SavedPlan plan) throws IOException {
        Key key = new Key(project, check(project, plan));
        Job job = plan.source().isEmpty() ? plan.job() : plan.job().withoutPrevious();
        return results.asMap()
                .computeIfAbsent(key, absent -> Planner.verify(job.in(project), project.resolve(plan.file())))
                .outcome()
                .withTitle(project.read().title());
    }
}
