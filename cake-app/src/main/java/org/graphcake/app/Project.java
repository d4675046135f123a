package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code project.json} holds.
 *
 * @param form what stands in the page's fields, by their names; only the page knows what they mean
 * @param plans the oldest first
 */
record Project(String format, String title, Map<String, JsonNode> form, List<SavedPlan> plans) {
    static final String FORMAT = "cake-project/1";

    Project {
        Objects.requireNonNull(title);
        form = new TreeMap<>(form);
        plans = List.copyOf(plans);
    }

    /** Changes only what is given, so that two tabs do not undo each other's work. A null empties its field. */
    record Changes(@Nullable String title, @Nullable Map<String, JsonNode> form) {
        Project applyTo(Project project) {
            Map<String, JsonNode> merged = new TreeMap<>(project.form);
            merged.putAll(form == null ? Map.of() : form);
            merged.values().removeIf(JsonNode::isNull);
            return new Project(project.format, title == null ? project.title : title, merged, project.plans);
        }
    }

    SavedPlan plan(int id) {
        return plans.stream()
                .filter(plan -> plan.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.missing("plan " + id + " in this project"));
    }

    Project withPlans(Consumer<List<SavedPlan>> change) {
        List<SavedPlan> changed = new ArrayList<>(plans);
        change.accept(changed);
        return new Project(format, title, form, changed);
    }
}
