package org.graphcake.planner;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.JsonLines;
import org.graphcake.io.Network;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Interruption;
import org.graphcake.model.Message;

/** Answers each line of JSON with its allocation or an error, before it reads the next. */
public final class Batch {
    private Batch() {}

    /**
     * Reads to the end of the input. An allocation that is valid but misses a bound is written, with its report.
     *
     * @param failures hears why a line has an error in place of an allocation, unless that is the verifier's verdict
     * @return whether the verifier passed every allocation
     */
    public static boolean run(
            InputStream in,
            OutputStream out,
            Algorithm algorithm,
            Options options,
            Request.Listener listener,
            Consumer<Throwable> failures)
            throws IOException {
        // Options that suit no line are refused at once.
        RunOptions.divider(algorithm, RunOptions.settings(options), options);
        ReadOptions reading = ReadOptions.of(options);
        Request request =
                Request.of(Path.of("batch")).with(options).using(algorithm).with(listener);
        boolean passed = true;
        long number = 0;
        for (Optional<byte[]> line = JsonLines.next(in); line.isPresent(); line = JsonLines.next(in)) {
            String name = "instance " + ++number;
            byte[] json = line.get();
            try {
                Supplier<Network> input = () -> Planner.noted(JsonLines.read(name, json, reading), request);
                Outcome outcome = Planner.divide(request, input).outcome();
                passed &= outcome.report().passed();
                if (outcome.report().isValid()) {
                    JsonLines.write(outcome, out);
                } else {
                    JsonLines.writeError("the result " + Advice.invalidity(outcome.report()), out);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                Interruption.check();
                failures.accept(e);
                JsonLines.writeError(Message.of(e).spelled(listener::spell), out);
            }
            if (out instanceof PrintStream printer && printer.checkError()) {
                // Nobody reads the answers any more.
                break;
            }
        }
        return passed;
    }
}
