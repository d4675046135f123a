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

final class RouteCommand implements Command {
    private static final Option<Path> PLAN = Command.option("PLAN", Syntax.FILE, PLAN_HELP);

    @Override
    public Manual manual() {
        List<Option<?>> search = List.of(RunOptions.REQUIRE, RunOptions.EFFORT, RunOptions.TIME_LIMIT, RunOptions.SEED);
        return new Manual(
                "Find a route through each share of a plan as it stands.",
                "No street changes hands. A plan with faults is routed and written too, and ends with status 1.",
                Command.options(Iterables.concat(InputOptions.all(), OutputOptions.all(), search), INPUT, PLAN),
                List.of(
                        "cake route city.osm.pbf shares.json --yard 9.52,47.14 -o map.html -o routes.gpx",
                        "cake route streets.geojson zones.shp --previous-column District --scattered"));
    }

    @Override
    public Status run(Options options, Console console) {
        Result result = Planner.route(
                Command.request(options, console), options.get(PLAN).orElseThrow());
        SummaryText.print(result.outcome(), console);
        return console.deliver(result);
    }
}
