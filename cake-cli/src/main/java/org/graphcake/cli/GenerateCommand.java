package org.graphcake.cli;

import com.google.common.collect.Iterables;
import java.util.Iterator;
import java.util.List;
import org.graphcake.io.JsonLines;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputFile;
import org.graphcake.planner.Family;
import org.graphcake.planner.RunOptions;

final class GenerateCommand implements Command {
    private static final Option<String> KIND = Command.option("KIND", Family.KIND.syntax(), Family.KIND.help());

    @Override
    public Manual manual() {
        List<Option<?>> own = List.of(KIND, InstanceOutput.FILE, Family.AGENTS, Family.COUNT, RunOptions.SEED);
        return new Manual(
                "Make seeded instances, or a tight one.",
                "The same flags give the same instances on every machine. With --count, each is one line, as batch reads them.",
                Iterables.concat(own, Family.OPTIONS, Family.ITEMS),
                List.of(
                        "cake generate star --edges 100 --agents 20 --differing --seed 7 -o star.json",
                        "cake generate cycle --indivisible vertices --agents 3 --noise 10% --count 200 -o cycles.jsonl",
                        "cake generate tight --agents 3"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        Options family = options.with(Family.KIND, options.get(KIND).orElseThrow());
        Iterator<Network> networks = Family.instances(family).map(Network::of).iterator();
        OutputFile.Content lines = out -> {
            while (networks.hasNext()) {
                JsonLines.write(networks.next(), out);
            }
        };
        if (options.has(Family.COUNT)) {
            output.write(lines, console);
        } else {
            output.write(networks.next(), console);
        }
        return Status.DONE;
    }
}
