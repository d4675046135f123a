package org.graphcake.app;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Request;
import org.graphcake.planner.Result;
import org.graphcake.planner.RunOptions;

/**
 * A request to the planner, as the page sends it and the project stores it.
 *
 * @param network a file of the project
 * @param options the texts of each option, by its name; none for a switch
 */
record Job(String network, Map<String, List<String>> options) {
    /** Leaves out all that writes a file, loads code or names a server. */
    private static final List<Option<?>> ALLOWED = ImmutableList.<Option<?>>builder()
            .addAll(InputOptions.all())
            .add(OutputOptions.UNITS, RunOptions.EFFORT, RunOptions.SEED)
            .build();

    Job {
        Objects.requireNonNull(network);
        options = new LinkedHashMap<>(options);
        options.replaceAll((name, texts) -> List.copyOf(texts));
    }

    /** The only way from a page or a project file to the planner. It refuses every path that leaves the project. */
    Request in(ProjectFolder project) {
        Options parsed = parsed();
        project.resolve(network);
        parsed.files().forEach(file -> project.resolve(file.toString().replace(File.separatorChar, '/')));
        return Request.of(Path.of(network)).with(parsed).in(project.path());
    }

    /** Has the network divided, or judges the plan in the source if one is named. */
    Result run(Request request, String source, ProjectFolder project) {
        if (source.isEmpty()) {
            return Planner.divide(request);
        }
        Path plan = project.resolve(source);
        return hasRoutes() ? Planner.route(request, plan) : Planner.verify(request, plan);
    }

    Options parsed() {
        List<Map.Entry<String, String>> texts = new ArrayList<>();
        options.forEach((name, values) ->
                (values.isEmpty() ? List.of("") : values).forEach(text -> texts.add(Map.entry(name, text))));
        return Options.parse(texts, ALLOWED);
    }

    boolean hasRoutes() {
        return options.containsKey(InputOptions.ROUTES.name());
    }

    Job with(Option<?> option, String text) {
        Map<String, List<String>> more = new LinkedHashMap<>(options);
        more.put(option.name(), List.of(text));
        return new Job(network, more);
    }

    /** Leaves out how it started from an earlier plan. A plan made by it holds its own agents and locks. */
    Job withoutPrevious() {
        Map<String, List<String>> rest = new LinkedHashMap<>(options);
        ALLOWED.stream()
                .filter(option -> option.section().equals(Option.Section.PREVIOUS))
                .forEach(option -> rest.remove(option.name()));
        return new Job(network, rest);
    }
}
