package org.graphcake.cli;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.planner.Request;
import org.graphcake.planner.RunOptions;

/** One of the words after {@code cake}. */
interface Command {
    Option<Path> INPUT = option(
            "INPUT",
            Syntax.FILE,
            "The network: OSM, a GIS file, a table in CSV or .xlsx, GraphML, EPANET, or an instance in JSON.");

    String PLAN_HELP =
            "The JSON, GeoJSON or CSV that divide wrote, edited or not; or lines or areas made elsewhere, with their owners in --previous-column.";

    Manual manual();

    Status run(Options options, Console console);

    /**
     * What a command takes, and what its help says.
     *
     * @param summary one line for the list of commands
     * @param details the rest of the description
     * @param options its parameters, in order, and its options
     */
    record Manual(String summary, String details, Iterable<Option<?>> options, List<String> examples) {}

    /** Declares an option that only one command has. A name in capitals is that of a parameter, in brackets if it may be left out. */
    static <T> Option<T> option(String name, Syntax<T> syntax, String help) {
        return Option.of(name, syntax, Option.Section.COMMAND, help);
    }

    static boolean isParameter(String name) {
        return !Character.isLowerCase(name.charAt(0));
    }

    /** Returns the library's options, followed by a command's own. */
    static List<Option<?>> options(Iterable<Option<?>> library, Option<?>... own) {
        return ImmutableList.<Option<?>>builder().addAll(library).add(own).build();
    }

    /** Returns the options that tune any algorithm, for a command that chooses and times them itself. */
    static List<Option<?>> tuning() {
        List<Option<?>> options = new ArrayList<>(RunOptions.all());
        options.removeAll(List.of(RunOptions.ALGORITHM, RunOptions.TIME_LIMIT));
        return options(options, Plugins.PLUGIN);
    }

    /** Returns a request for the input, with those of the options that the planner knows. */
    static Request request(Options options, Console console) {
        Options known = options.only(options(Request.knownOptions(), RunOptions.REQUIRE));
        return Request.of(options.get(INPUT).orElseThrow()).with(known).with(console);
    }
}
