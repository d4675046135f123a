package org.graphcake.cli;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.model.Instance;
import org.graphcake.planner.Request;
import org.graphcake.planner.RunOptions;
import org.graphcake.planner.Stress;
import org.graphcake.verify.conformance.Counterexample;
import org.graphcake.verify.conformance.Findings;

final class StressCommand implements Command {
    @Override
    public Manual manual() {
        List<Option<?>> own =
                List.of(RunOptions.ALGORITHM, RunOptions.REQUIRE, InstanceOutput.FILE, InputOptions.THREADS);
        return new Manual(
                "Hunt for a counterexample to an algorithm's guarantees, or to a bound that you require.",
                "It runs tight and seeded instances, or those of a family, and then climbs from the worst by changing their values,"
                        + " edges and agents. A failure is shrunk to a small instance that divide can replay. -o saves it, or else the worst.",
                Iterables.concat(own, Stress.OPTIONS, Command.tuning()),
                List.of(
                        "cake stress --algorithm recursive-balance --epsilon 1/100 --runs 2000",
                        "cake stress --plugin my-algorithm.jar --algorithm mine -o counterexample.json",
                        "cake stress --algorithm optimal --family tree --differing --require 'ratio<=2' -o worst.json"));
    }

    @Override
    public Status run(Options options, Console console) {
        InstanceOutput output = new InstanceOutput(options);
        Algorithm algorithm = new Plugins(options, console).chosen(options);
        console.begin(algorithm.name());
        Findings findings = Stress.run(algorithm, options, console);
        boolean isSaved = options.has(InstanceOutput.FILE);
        Instance worst = findings.worstInstance().orElseThrow();
        String size = Phrases.counted(worst.graph().edgeCount(), "edge") + " and "
                + Phrases.counted(worst.agentCount(), "agent");
        if (findings.passed()) {
            printWorst(algorithm.name(), findings, console);
            console.print("");
            console.print("The worst instance has " + size + (isSaved ? "." : "; -o saves it."));
            options.get(InstanceOutput.FILE).ifPresent(file -> output.write(Network.of(worst), console));
            return Status.DONE;
        }
        Counterexample found = findings.counterexample().orElseThrow();
        console.print(algorithm.name() + " FAILED on run " + Phrases.grouped(findings.runs()) + ": " + found.reason()
                + (found.reason().endsWith("time limit") ? Console.inFlags(" with ", Stress.TIME_LIMIT) : ""));
        console.print("The smallest instance found has " + size + ". To replay it"
                + (isSaved ? ":" : ", save what follows the command, or give -o:"));
        Options repeated = options.only(Command.options(Command.tuning(), RunOptions.ALGORITHM));
        Path file = options.get(InstanceOutput.FILE).orElse(Path.of("counterexample.json"));
        console.print("  " + Request.of(file).with(repeated).command());
        output.write(Network.of(worst), console);
        return found.thrown().map(thrown -> Cake.explain(thrown, console)).orElse(Status.REJECTED);
    }

    private static void printWorst(String name, Findings findings, Console console) {
        console.print(name + " passed " + Phrases.counted(findings.runs(), "run") + "; it did not accept "
                + Phrases.counted(findings.skipped(), "other instance") + ".");
        console.print("");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("measure", "worst", "bound on that run")));
        for (Findings.Worst worst : findings.worst()) {
            String bound = worst.bound().map(Phrases::exact).orElse("none");
            rows.add(List.of(worst.measure().label(), worst.measured().rounded(), bound));
        }
        findings.lowest().forEach((criterion, figure) -> rows.add(List.of(criterion.label(), figure.rounded())));
        TextTable.print(rows, "lrr", console);
    }
}
