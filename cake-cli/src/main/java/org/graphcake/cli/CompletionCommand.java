package org.graphcake.cli;

import com.google.common.collect.Lists;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.Options;
import org.graphcake.planner.RunOptions;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

final class CompletionCommand implements Command {
    @Override
    public Manual manual() {
        return new Manual(
                "Print a completion script for bash and zsh.",
                "It completes commands, flags, their choices and the names of algorithms.",
                List.of(Plugins.PLUGIN),
                List.of("source <(cake completion)"));
    }

    @Override
    public Status run(Options options, Console console) {
        List<String> names = Lists.transform(new Plugins(options, console).all(), Algorithm::name);
        CommandLine cake = Parser.everything();
        for (CommandLine command : cake.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            OptionSpec algorithm = spec.findOption("--" + RunOptions.ALGORITHM.name());
            if (algorithm != null) {
                OptionSpec completed =
                        algorithm.toBuilder().completionCandidates(names).build();
                spec.remove(algorithm).addOption(completed);
            }
        }
        console.printAll(AutoComplete.bash("cake", cake));
        return Status.DONE;
    }
}
