package org.graphcake.cli;

import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Options;
import org.graphcake.model.Message;
import org.graphcake.planner.Batch;
import org.graphcake.planner.Request;
import org.graphcake.planner.RunOptions;

final class BatchCommand implements Command {
    private Status status = Status.DONE;

    @Override
    public Manual manual() {
        return new Manual(
                "Divide an instance from each line of standard input, and answer each with one line.",
                "An answer is the allocation in JSON, or {\"error\": ...}, and is written at once. The exit status is the gravest of all lines.",
                Command.options(
                        RunOptions.all(),
                        RunOptions.REQUIRE,
                        Plugins.PLUGIN,
                        InputOptions.AGENTS,
                        InputOptions.VALUE,
                        InputOptions.WHOLE_EDGES,
                        InputOptions.CHORES,
                        InputOptions.THREADS),
                List.of("cake generate tree --agents 3 --noise 10% --count 200 | cake batch --algorithm optimal"));
    }

    @Override
    public Status run(Options options, Console console) {
        Algorithm algorithm = new Plugins(options, console).chosen(options);
        Request.Listener listener = new Request.Listener() {
            @Override
            public void note(Message note) {
                console.note(note);
            }
        };
        console.print(out -> {
            boolean passed = Batch.run(System.in, out, algorithm, options, listener, failure -> {
                boolean isInput = failure instanceof InputException || failure instanceof NotApplicableException;
                status = status.orGraver(isInput ? Status.BAD_INPUT : Cake.explain(failure, console));
            });
            status = status.orGraver(passed ? Status.DONE : Status.REJECTED);
        });
        return status;
    }
}
