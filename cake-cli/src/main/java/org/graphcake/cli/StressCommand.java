package org.graphcake.cli;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.model.Instance;
import org.graphcake.planner.Family;
import org.graphcake.planner.Request;
import org.graphcake.planner.RunOptions;
import org.graphcake.planner.Stress;
import org.graphcake.verify.conformance.Counterexample;
import org.graphcake.verify.conformance.Findings;

final class StressCommand implements Command {
    @Override
    public Manual manual() {
        return new Manual(
                "Hunt for a counterexample to an algorithm's guarantees, or to a bound that you require.",
                "It runs tight and seeded instances, or those of a family, and then climbs from the worst by changing their values,"
                        + " edges and agents. A failure is shrunk to a small instance that divide can replay. -o saves it, or else the worst.",
                ImmutableList.<Option<?>>builder()
                        .add(RunOptions.ALGORITHM, RunOptions.REQUIRE, InstanceOutput.FILE, InputOptions.THREADS)
                        .add(
                                Stress.RUNS,
                                Stress.MAX_EDGES,
                                Stress.MAX_AGENTS,
                                Stress.TIME_LIMIT,
                                Family.KIND,
                                Family.AGENTS)
                        .addAll(Family.OPTIONS)
                        .addAll(Family.ITEMS)
                        .addAll(Command.tuning())
                        .build(),
                List.of(
                        "cake stress --algorithm recursive-balance --epsilon 1/100 --runs 2000",
                        "cake stress --plugin my-algorithm.jar --algorithm mine -o counterexample.json",
                        "cake stress --algorithm optimal --family tree --differing --require 'ratio<=2' -o worst.json"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        Algorithm algorithm = new Plugins(options, console).chosen(options);
        Findings findings = Stress.run(algorithm, options, console.begin("", algorithm.name()));
        Instance worst = findings.worstInstance().orElseThrow();
        String size = Phrases.counted(worst.graph().edgeCount(), "edge") + " and "
                + Phrases.counted(worst.agentCount(), "agent");
        if (findings.passed()) {
            printWorst(algorithm.name(), findings, console);
            console.print("");
            console.print(
                    "The worst instance has " + size + (options.has(InstanceOutput.FILE) ? "." : "; -o saves it."));
            options.get(InstanceOutput.FILE).ifPresent(file -> output.write(Network.of(worst), console));
            return Status.DONE;
        }
        Counterexample found = findings.counterexample().orElseThrow();
        console.print(algorithm.name() + " FAILED on run " + Phrases.grouped(findings.runs()) + ": " + found.reason()
                + (found.reason().endsWith("time limit") ? Console.inFlags(" with ", Stress.TIME_LIMIT) : ""));
        console.print("The smallest instance found has " + size + ". To replay it"
                + (options.has(InstanceOutput.FILE) ? ":" : ", save what follows the command, or give -o:"));
        Options repeated = options.only(Command.options(Command.tuning(), RunOptions.ALGORITHM));
        console.print("  "
                + Request.of(options.get(InstanceOutput.FILE).orElse(Path.of("counterexample.json")))
                        .with(repeated)
                        .command());
        output.write(Network.of(worst), console);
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
        findings.lowest().forEach((criterion, figure) -> table.add(criterion.label(), figure.rounded()));
        table.print(console);
    }
}
