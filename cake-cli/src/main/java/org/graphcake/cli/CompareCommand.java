package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.Comparison;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.io.Syntax;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.planner.Planner;
import org.graphcake.planner.RunOptions;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;

final class CompareCommand implements Command {
    private static final Option<Long> MAX_QUERIES = Command.option(
            "max-queries",
            Syntax.whole(1, Long.MAX_VALUE),
            "Skip an algorithm that expects to ask more. Default: 20 million, or 4 for each edge and agent if that is more.");

    private final TextTable table = new TextTable("llrrrrrrl");
    private final List<String> remarks = new ArrayList<>();
    private int compared;

    @Override
    public Manual manual() {
        List<Option<?>> options = new ArrayList<>(InputOptions.all());
        options.addAll(Command.tuning());
        return new Manual(
                "Run every algorithm that applies, and compare them in one table.",
                "Each result is verified. Those that do not apply, or would take very long, are listed with the reason.",
                Command.options(options, INPUT, MAX_QUERIES),
                List.of("cake compare streets.csv --agents 8", "cake compare star.json --epsilon 1/100 --improve"));
    }

    @Override
    public Status run(Options options, Console console) {
        long asked = options.get(MAX_QUERIES).orElse(0L);
        List<Algorithm> algorithms = new Plugins(options, console).all();
        Instance instance = Planner.read(Command.request(options, console)).instance();
        Comparison comparison = Comparison.on(instance, RunOptions.settings(options));
        comparison = asked > 0 ? comparison.withMaxQueries(asked) : comparison;
        comparison.checkParameters(algorithms);
        table.add("algorithm", "guarantee", "ratio", "additive", "pieces", "border", "queries", "time", "");
        Status status = Status.DONE;
        for (Algorithm algorithm : algorithms) {
            try {
                Optional<String> objection = comparison.whyNot(algorithm);
                if (objection.isPresent()) {
                    remarks.add(Console.inFlags(
                            algorithm.name() + " " + objection.get(),
                            objection.get().startsWith("is skipped") ? Message.of(", with ", MAX_QUERIES) : ""));
                } else {
                    status = status.orGraver(
                            addRow(algorithm, instance, comparison.settingsFor(algorithm), options, console));
                }
            } catch (NotApplicableException e) {
                remarks.add(algorithm.name() + " does not apply: " + Console.inFlags(e));
            } catch (AlgorithmFaultException e) {
                remarks.add(algorithm.name() + " failed");
                status = status.orGraver(Cake.explain(e, console));
            } catch (OutOfMemoryError e) {
                // What it held is garbage now, so the others can still run.
                remarks.add(algorithm.name() + " ran out of memory");
                status = status.orGraver(Cake.explain(e, console));
            }
        }
        if (compared > 0) {
            table.print(console);
        }
        if (compared > 0 && !remarks.isEmpty()) {
            console.print("");
        }
        remarks.forEach(console::print);
        if (compared == 0 && status == Status.DONE) {
            throw new InputException("no algorithm could be run; mend one of the reasons listed");
        }
        return status;
    }

    private Status addRow(Algorithm algorithm, Instance instance, Settings settings, Options options, Console console) {
        Divider divider = RunOptions.divider(algorithm, settings, options)
                .with(console.begin(algorithm.name() + ", ", "dividing"));
        long start = System.nanoTime();
        Division division = divider.divide(instance);
        long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        console.begin(algorithm.name() + ", verifying");
        Report report = Verifier.verify(
                instance,
                division.allocation(),
                division.guarantees(),
                division.isExact() ? Rational.ZERO : Verifier.DOUBLE_TOLERANCE,
                settings.threads());
        compared++;
        table.add(
                algorithm.name(),
                Phrases.bounds(division.guarantees()),
                report.ratio().rounded(),
                Phrases.rounded(report.additive()),
                Phrases.grouped(report.pieces()),
                Phrases.grouped(report.border()),
                Phrases.grouped(division.queries().total()),
                (milliseconds == 0 ? "<1" : Phrases.grouped(milliseconds)) + " ms",
                report.passed() ? "" : report.isValid() ? "MISSES ITS GUARANTEE" : "INVALID");
        if (!report.isValid()) {
            remarks.add(algorithm.name() + " is invalid: "
                    + report.violations().get(0).message());
        }
        return report.passed() ? Status.DONE : Status.REJECTED;
    }
}
