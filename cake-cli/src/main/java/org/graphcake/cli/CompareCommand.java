package org.graphcake.cli;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.io.ComparisonTable;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.planner.Comparer;
import org.graphcake.planner.Family;

final class CompareCommand implements Command {
    private static final Option<Path> INPUTS = Command.option(
                    "[INPUT]",
                    Syntax.FILE,
                    "Networks, as divide takes them, or a .jsonl file with an instance on each line.")
            .repeating();
    private static final Option<String> ONLY = Command.option(
                    "algorithm", Syntax.NAME, "Run only this one. Default: all.")
            .repeating();
    private static final Option<Path> FILES = Option.of(
                    "output",
                    Syntax.FILE,
                    Option.Section.COMMON,
                    "Write every run to a .csv or .json file, or a plot to an .html page.")
            .repeating();

    @Override
    public Manual manual() {
        List<Option<?>> own = List.of(INPUTS, FILES, ONLY, Comparer.MAX_QUERIES, Family.KIND, Family.COUNT);
        return new Manual(
                "Run every algorithm that applies, on one instance or many, and compare them in one table.",
                "Each result is verified. Those that do not apply, or would take very long, are listed with the reason.",
                Iterables.concat(own, Family.OPTIONS, InputOptions.all(), Command.tuning()),
                List.of(
                        "cake compare streets.csv --agents 8",
                        "cake compare star.json --epsilon 1/100 --improve",
                        "cake compare --family tree --agents 4 --noise 10% --count 100 -o runs.csv -o plot.html"));
    }

    @Override
    public Status run(Options options, Console console) {
        List<Path> inputs = options.without(List.of(FILES)).files();
        List<Consumer<ComparisonTable>> writers = options.all(FILES).stream()
                .map(file -> ComparisonTable.writer(file, inputs))
                .toList();
        Plugins plugins = new Plugins(options, console);
        List<Algorithm> named =
                options.all(ONLY).stream().distinct().map(plugins::named).toList();
        Comparer comparer =
                new Comparer(named.isEmpty() ? plugins.all() : named, options.all(INPUTS), options, console);
        ComparisonTable table = comparer.table();
        Status status =
                table.runs().stream().allMatch(run -> run.verdict().equals("passed")) ? Status.DONE : Status.REJECTED;
        for (Throwable fault : comparer.faults()) {
            status = status.orGraver(Cake.explain(fault, console));
        }
        if (!table.runs().isEmpty()) {
            List<List<String>> rows = table.summary(true);
            String alignment = (table.instanceCount() == 1 ? "ll" : "lr")
                    + "r".repeat(rows.get(0).size() - 3) + "l";
            TextTable.print(rows, alignment, console);
            console.printAll(comparer.remarks().isEmpty() ? "" : "\n");
        }
        comparer.remarks().forEach(remark -> console.print(Console.inFlags(remark)));
        if (table.runs().isEmpty() && status == Status.DONE) {
            throw new InputException("no algorithm could be run; mend one of the reasons listed");
        }
        for (int at = 0; at < writers.size(); at++) {
            writers.get(at).accept(table);
            console.log("wrote " + options.all(FILES).get(at));
        }
        return status;
    }
}
