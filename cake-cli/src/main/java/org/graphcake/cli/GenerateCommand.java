package org.graphcake.cli;

import com.google.common.collect.ImmutableList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.graphcake.io.JsonLines;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.planner.Family;
import org.graphcake.planner.RunOptions;

final class GenerateCommand implements Command {
    private static final Option<String> KIND = Command.parameter("KIND", Family.KIND.syntax(), Family.KIND.help());

    @Override
    public Manual manual() {
        return new Manual(
                "Make seeded instances, or a tight one.",
                "The same flags give the same instances on every machine. With --count, each is one line, as batch reads them.",
                ImmutableList.<Option<?>>builder()
                        .add(KIND, InstanceOutput.FILE, Family.AGENTS, Family.COUNT, RunOptions.SEED)
                        .addAll(Family.OPTIONS)
                        .addAll(Family.ITEMS)
                        .build(),
                List.of(
                        "cake generate star --edges 100 --agents 20 --differing --seed 7 -o star.json",
                        "cake generate cycle --indivisible vertices --agents 3 --noise 10% --count 200 -o cycles.jsonl",
                        "cake generate tight --agents 3"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        Stream<Network> networks = Family.instances(
                        options.with(Family.KIND, options.get(KIND).orElseThrow()))
                .map(Network::of);
        if (options.has(Family.COUNT)) {
            output.write(
                    out -> {
                        for (Iterator<Network> each = networks.iterator(); each.hasNext(); ) {
                            JsonLines.write(each.next(), out);
                        }
                    },
                    console);
        } else {
            output.write(networks.findFirst().orElseThrow(), console);
        }
        return Status.DONE;
    }
}
