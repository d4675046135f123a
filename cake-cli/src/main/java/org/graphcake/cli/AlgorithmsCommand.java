package org.graphcake.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.Parameter;
import org.graphcake.io.Options;
import org.graphcake.model.PlanOption;

final class AlgorithmsCommand implements Command {
    @Override
    public Manual manual() {
        return new Manual(
                "List the algorithms, what each needs and guarantees, and its parameters.",
                "Shares are connected unless a guarantee bounds their pieces.",
                List.of(Plugins.PLUGIN),
                List.of("cake algorithms", "cake algorithms --plugin my-algorithm.jar"));
    }

    @Override
    public Status run(Options options, Console console) {
        boolean first = true;
        for (Algorithm algorithm : new Plugins(options, console).all()) {
            try {
                Algorithm.Description description = algorithm.description();
                Set<PlanOption> supported = algorithm.supportedOptions();
                List<String> labels = Stream.of(PlanOption.values())
                        .filter(supported::contains)
                        .map(PlanOption::label)
                        .toList();
                List<Parameter<?>> parameters = algorithm.parameters();
                if (!first) {
                    console.print("");
                }
                first = false;
                console.print(algorithm.name() + " (" + description.source() + ")");
                console.print("  needs       " + description.needs());
                console.print("  guarantees  " + description.guarantees());
                if (!labels.isEmpty()) {
                    console.print("  supports    " + String.join(", ", labels));
                }
                for (Parameter<?> parameter : parameters) {
                    console.print("  parameter   " + parameter);
                }
            } catch (AlgorithmFaultException e) {
                console.log("warning: " + e.getMessage());
            }
        }
        return Status.DONE;
    }
}
