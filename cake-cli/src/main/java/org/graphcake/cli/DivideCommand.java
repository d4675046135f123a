package org.graphcake.cli;

import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Request;
import org.graphcake.planner.Result;

final class DivideCommand implements Command {
    private static final Option<Boolean> TRACE = Option.of(
            "trace", Syntax.SWITCH, Option.Section.INSIGHT, "Print every EVAL and CUT query on standard error.");

    @Override
    public Manual manual() {
        return new Manual(
                "Divide a network among agents, and verify the result.",
                "It prints a summary. Files are written only if the verifier accepts the result.",
                Command.options(Request.knownOptions(), INPUT, Plugins.PLUGIN, TRACE),
                List.of(
                        "cake divide city.osm.pbf --agents 8 -o map.html -o shares.geojson -o streets.csv",
                        "cake divide city.osm.pbf --points homes=addresses.csv --value homes --max-share 400",
                        "cake divide city.osm.pbf --previous last-year.csv --add-agent East --tolerance 2%",
                        "cake divide pipes.csv --agent north=flow --agent south=length -o shares.json",
                        "cake divide roads.gpkg --weights 2,1,1 --depot 1=9.52,47.14 --whole-edges --chores",
                        "cake divide star.json --algorithm star-trading --epsilon 1/100 -v"));
    }

    @Override
    public Status run(Options options, Console console) {
        console.tracesQueries = options.has(TRACE);
        Algorithm algorithm = new Plugins(options, console).chosen(options);
        Result result = Planner.divide(Command.request(options, console).using(algorithm));
        SummaryText.print(result.outcome(), console);
        return console.deliver(result);
    }
}
