package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Problem;
import org.graphcake.io.InputException;
import org.graphcake.model.Instance;
import org.graphcake.verify.Report;

final class CompareCommand implements Command {
    private static final Flag MAX_QUERIES = Flag.option(
            "--max-queries",
            "N",
            "Skip an algorithm that expects to ask more. Default: 20 million, or 4 for each edge and agent if that is more.");
    private static final long QUERY_ALLOWANCE = 20_000_000;
    private static final long QUERIES_PER_EDGE_AND_AGENT = 4;

    private final Table table = new Table("llrrrrrrl");
    private final List<String> remarks = new ArrayList<>();
    private int compared;

    @Override
    public Manual manual() {
        return new Manual(
                "Run every algorithm that applies, and compare them in one table.",
                "Each result is verified. Those that do not apply, or would take very long, are listed with the reason.",
                RunOptions.after(InputOptions.INPUT, MAX_QUERIES),
                InputOptions.FLAGS,
                List.of("cake compare streets.csv --agents 8", "cake compare star.json --epsilon 1/100 --improve"));
    }

    @Override
    public Status run(Arguments arguments, Console console) {
        RunOptions options = RunOptions.of(arguments);
        long asked = arguments.whole(MAX_QUERIES, 1, Long.MAX_VALUE, 0);
        List<Algorithm> algorithms = new Plugins(arguments, console).all();
        Instance instance = InputOptions.read(arguments, console).instance();
        long linear = QUERIES_PER_EDGE_AND_AGENT * instance.graph().edgeCount() * instance.agentCount();
        long allowance = asked > 0 ? asked : Math.max(QUERY_ALLOWANCE, linear);
        table.add("algorithm", "guarantee", "ratio", "additive", "pieces", "border", "queries", "time", "");
        Status status = Status.DONE;
        for (Algorithm algorithm : algorithms) {
            try {
                Optional<String> objection =
                        whyNot(algorithm, Problem.of(instance).with(options.settings()), allowance);
                if (objection.isPresent()) {
                    remarks.add(algorithm.name() + " " + objection.get());
                } else {
                    status = status.orGraver(addRow(algorithm, instance, options, console));
                }
            } catch (NotApplicableException e) {
                remarks.add(algorithm.name() + " does not apply: " + e.getMessage());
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

    private static Optional<String> whyNot(Algorithm algorithm, Problem problem, long allowance) {
        Optional<String> objection = algorithm.whyNot(problem);
        if (objection.isPresent()) {
            return Optional.of("does not apply: " + objection.get());
        }
        long expected = (long) algorithm.estimatedQueries(problem);
        return expected <= allowance
                ? Optional.empty()
                : Optional.of("is skipped: it may ask " + Phrases.grouped(expected)
                        + " queries; raise --max-queries to run it");
    }

    private Status addRow(Algorithm algorithm, Instance instance, RunOptions options, Console console) {
        Divider divider = options.divider(algorithm).with(new ProgressLine(console, algorithm.name() + ", "));
        long start = System.nanoTime();
        Division division = divider.divide(instance);
        long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Report report = options.verify(instance, division);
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
