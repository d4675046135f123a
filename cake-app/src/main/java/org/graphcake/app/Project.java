package org.graphcake.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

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

    static Project named(String title) {
        return new Project(FORMAT, title, Map.of(), List.of());
    }

    Project withTitle(String newTitle) {
        return new Project(format, newTitle, form, plans);
    }

    /** Changes only the given fields, so that two tabs do not undo each other's work. A null empties its field. */
    Project withFields(Map<String, JsonNode> changes) {
        Map<String, JsonNode> merged = new TreeMap<>(form);
        merged.putAll(changes);
        merged.values().removeIf(JsonNode::isNull);
        return new Project(format, title, merged, plans);
    }

    SavedPlan plan(int id) {
        return plans.stream()
                .filter(plan -> plan.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.missing("plan " + id + " in this project"));
    }

    Project with(SavedPlan added) {
        List<SavedPlan> more = new ArrayList<>(plans);
        more.add(added);
        return new Project(format, title, form, more);
    }

    /** Puts a plan in the place of the one with its id, if that is still there. */
    Project withChanged(SavedPlan changed) {
        return new Project(
                format,
                title,
                form,
                plans.stream()
                        .map(plan -> plan.id() == changed.id() ? changed : plan)
                        .toList());
    }

    /** Drops an edit that a later one takes the place of, unless another plan was made from it. */
    Project withoutEdit(int id) {
        boolean isNeeded = plans.stream().anyMatch(plan -> plan.parent() == id);
        List<SavedPlan> rest = new ArrayList<>(plans);
        rest.removeIf(plan -> plan.id() == id && plan.kind() == SavedPlan.Kind.EDITED && !isNeeded);
        return new Project(format, title, form, rest);
    }
}
