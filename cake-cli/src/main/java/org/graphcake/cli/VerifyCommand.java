package org.graphcake.cli;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.Syntax;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Result;
import org.graphcake.planner.RunOptions;

final class VerifyCommand implements Command {
    private static final Option<Path> ALLOCATION = Command.option("ALLOCATION", Syntax.FILE, PLAN_HELP);
    private static final Option<Boolean> JSON =
            Option.of("json", Syntax.SWITCH, Option.Section.COMMON, "Print the findings as JSON.");

    @Override
    public Manual manual() {
        Iterable<Option<?>> options = Iterables.concat(InputOptions.all(), OutputOptions.all());
        return new Manual(
                "Check an allocation, and measure how fair it is.",
                "It is held to the guarantees stored in its file and to --require. Give the input options that divide had.",
                Command.options(options, INPUT, ALLOCATION, RunOptions.REQUIRE, RunOptions.OBJECTIVE, JSON),
                List.of(
                        "cake verify streets.csv shares.json --agents 8 --require 'ratio<=1.01'",
                        "cake verify city.osm.pbf edited.geojson --agents 8 -o map.html",
                        "cake verify streets.geojson zones.shp --previous-column District"));
    }

    @Override
    public Status run(Options options, Console console) {
        Result result = Planner.verify(
                Command.request(options, console), options.get(ALLOCATION).orElseThrow());
        if (options.has(JSON)) {
            console.print(result.outcome()::writeReport);
        } else {
            SummaryText.print(result.outcome(), console);
        }
        return console.deliver(result);
    }
}
