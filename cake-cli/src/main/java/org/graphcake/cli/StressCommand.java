package org.graphcake.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Progress;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.io.Syntax;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.planner.Request;
import org.graphcake.planner.RunOptions;
import org.graphcake.verify.conformance.Conformance;
import org.graphcake.verify.conformance.Counterexample;
import org.graphcake.verify.conformance.Findings;

final class StressCommand implements Command {
    private static final Option<Integer> RUNS =
            Command.option("runs", Syntax.count(Integer.MAX_VALUE), "How many instances to run. Default: 500.");
    private static final Option<Integer> MAX_EDGES = Command.option(
            "max-edges",
            Syntax.count(Limits.EDGES).called("M"),
            "The most edges in a generated instance. Default: 12.");
    private static final Option<Integer> MAX_AGENTS =
            Command.option("max-agents", Syntax.count(Limits.AGENTS), "The most agents in one. Default: 6.");
    private static final Option<Duration> TIME_LIMIT = Command.option(
            "time-limit",
            RunOptions.TIME_LIMIT.syntax().called("SECONDS"),
            "An instance that takes longer is a counterexample. Default: 10, and more for a large one.");

    @Override
    public Manual manual() {
        return new Manual(
                "Hunt for a counterexample to an algorithm's declared guarantees.",
                "It runs tight and seeded instances, with the planning options that the algorithm supports, and prints the"
                        + " worst figures. A failure is shrunk to a small instance that divide can replay.",
                Command.options(
                        Command.tuning(),
                        RunOptions.ALGORITHM,
                        InputOptions.THREADS,
                        RUNS,
                        MAX_EDGES,
                        MAX_AGENTS,
                        TIME_LIMIT,
                        InstanceOutput.FILE),
                List.of(
                        "cake stress --algorithm recursive-balance --epsilon 1/100 --runs 2000",
                        "cake stress --plugin my-algorithm.jar --algorithm mine -o counterexample.json"));
    }

    @Override
    public Status run(Options options, Console console) {
        int runs = options.get(RUNS).orElse(500);
        InstanceOutput output = new InstanceOutput(options);
        Algorithm algorithm = new Plugins(options, console).chosen(options);
        Divider divider = RunOptions.divider(algorithm, options);
        Conformance kit = Conformance.of(instance -> divider.divide(instance).allocation(), divider::guarantees)
                .accepting(instance -> divider.whyNot(instance).isEmpty())
                .options(algorithm.supportedOptions())
                .upTo(options.get(MAX_EDGES).orElse(12), options.get(MAX_AGENTS).orElse(6))
                .seed(RunOptions.settings(options).seed())
                .runs(runs);
        if (options.has(TIME_LIMIT)) {
            kit = kit.timeLimit(options.get(TIME_LIMIT).orElseThrow());
        }
        Progress progress = console.begin("", algorithm.name());
        Findings findings = (RunOptions.usesDoubles(options) ? kit.inDoubles() : kit)
                .run(done -> progress.advance(algorithm.name(), done, runs));
        if (findings.runs() == 0) {
            throw new InputException("nothing was tested: " + algorithm.name() + " accepted none of "
                    + Phrases.counted(findings.skipped(), "instance") + ". It needs "
                    + algorithm.description().needs()
                    + "; try other values of --max-edges and --max-agents");
        }
        if (findings.passed()) {
            printWorst(algorithm.name(), findings, console);
            return Status.DONE;
        }
        Counterexample found = findings.counterexample().orElseThrow();
        Instance instance = found.instance();
        console.print(algorithm.name() + " FAILED on run " + Phrases.grouped(findings.runs()) + ": " + found.reason()
                + (found.reason().endsWith("time limit") ? Console.inFlags(" with ", TIME_LIMIT) : ""));
        console.print("The smallest instance found has "
                + Phrases.counted(instance.graph().edgeCount(), "edge") + " and "
                + Phrases.counted(instance.agentCount(), "agent") + ". To replay it"
                + (options.has(InstanceOutput.FILE) ? ":" : ", save what follows the command, or give -o:"));
        Options repeated = options.only(Command.options(Command.tuning(), RunOptions.ALGORITHM));
        console.print("  "
                + Request.of(options.get(InstanceOutput.FILE).orElse(Path.of("counterexample.json")))
                        .with(repeated)
                        .command());
        output.write(Network.of(instance), console);
        return found.thrown().map(thrown -> Cake.explain(thrown, console)).orElse(Status.REJECTED);
    }

    private static void printWorst(String name, Findings findings, Console console) {
        console.print(name + " passed " + Phrases.counted(findings.runs(), "run") + "; it did not accept "
                + Phrases.counted(findings.skipped(), "other instance") + ".");
        console.print("");
        TextTable table = new TextTable("lrr");
        table.add("measure", "worst", "bound on that run");
        for (Findings.Worst worst : findings.worst()) {
            table.add(
                    worst.measure().label(),
                    worst.measured().rounded(),
                    worst.bound().map(Phrases::exact).orElse("none"));
        }
        table.print(console);
    }
}
