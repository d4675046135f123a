package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

    /**
     * What the page asks for.
     *
     * @param form the fields that the job came from
     * @param source the file of edits or zones to judge as it stands; nothing to have the network divided
     */
    record Order(Kind kind, Job job, Map<String, JsonNode> form, String source) {
        Order {
            Stream.of(kind, job, form, source).forEach(Objects::requireNonNull);
        }

        SavedPlan plan(int id, int parent) {
            return new SavedPlan(id, parent, kind, System.currentTimeMillis(), job, form, source, false, null);
        }
    }

    /** Divides again with the plan as the previous one, so that its locks hold and as little moves as can. */
    Runs.Work evenOut(ProjectFolder project, SavedPlan plan) {
        Job job = plan.job().withoutPrevious().with(InputOptions.PREVIOUS, plan.file());
        Runs.Work work = make(project, new Order(Kind.EVENED, job, plan.form(), ""), plan.id());
        return listener -> {
            check(project, plan);
            return work.run(listener);
        };
    }

    /** Refuses a bad job at once, and returns the work that makes and keeps its plan. */
    Runs.Work make(ProjectFolder project, Order order, int parent) {
        Request request = order.job().in(project);
        return listener -> {
            Result result = order.job().run(request.with(listener), order.source(), project);
            int id = project.reservePlan();
            try {
                SavedPlan plan = keep(project, order.plan(id, parent), result);
                project.update(stored -> stored.withPlans(plans -> plans.add(plan)));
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
                new Order(Kind.EDITED, parent.job().withoutPrevious(), parent.form(), source).plan(id, parent.id());
        project.update(stored -> stored.withPlans(plans -> {
            plans.add(edit);
            // The earlier edit stays if another plan was made from it.
            if (plans.stream().noneMatch(plan -> plan.parent() == replaced)) {
                plans.removeIf(plan -> plan.id() == replaced && plan.kind() == Kind.EDITED);
            }
        }));
        project.discardPlan(replaced);
        return id;
    }

    /** Returns the plan with its verdict, and has its source judged first if that is still to do. */
    SavedPlan check(ProjectFolder project, SavedPlan plan) throws IOException {
        if (plan.verdict() != null) {
            return plan;
        }
        SavedPlan judged = keep(project, plan, plan.job().run(plan.job().in(project), plan.source(), project));
        project.update(stored ->
                stored.withPlans(plans -> plans.replaceAll(old -> old.id() == plan.id() ? judged : old)));
        return judged;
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
