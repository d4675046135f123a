package org.graphcake.cli;

import java.util.List;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Options;
import org.graphcake.planner.Planner;

final class ConvertCommand implements Command {
    @Override
    public Manual manual() {
        return new Manual(
                "Write the instance, exactly as divide sees it, as JSON.",
                "It holds the agents and the planning options, so later commands need no input options.",
                Command.options(InputOptions.all(), INPUT, InstanceOutput.FILE),
                List.of("cake convert city.osm.pbf --agents 8 --whole-edges -o city.json"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        output.write(Planner.read(Command.request(options, console)), console);
        return Status.DONE;
    }
}
