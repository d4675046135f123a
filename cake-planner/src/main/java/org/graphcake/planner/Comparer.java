package org.graphcake.planner;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.AlgorithmFaultException;
import org.graphcake.algorithms.Comparison;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.ComparisonTable;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.JsonLines;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.Syntax;
import org.graphcake.model.Criterion;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Message;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;

/** Runs every algorithm that applies on each of some instances, and has each result verified. */
public final class Comparer {
    public static final Option<Long> MAX_QUERIES = Family.option(
            "max-queries",
            Syntax.whole(1, Long.MAX_VALUE),
            "Skip an algorithm that expects to ask more. Default: 20 million, or 4 for each edge and agent if that is more.");

    private final List<Algorithm> algorithms;
    private final Options options;
    private final Request request;
    private final List<ComparisonTable.Run> runs = new ArrayList<>();
    /** For each algorithm, the first reason for which it was left out; and the first thing that went wrong with it. */
    private final Map<String, Message> objections = new LinkedHashMap<>();

    private final Map<String, Message> failures = new LinkedHashMap<>();
    private final List<Throwable> faults = new ArrayList<>();
    private boolean chores;

    /**
     * Compares on the networks in these files, of which a {@code .jsonl} has one a line; or on a {@link Family}.
     *
     * @throws InputException if there are both or neither, or a file cannot be used
     */
    public Comparer(List<Algorithm> algorithms, List<Path> inputs, Options options, Request.Listener listener) {
        this.algorithms = algorithms;
        this.options = options;
        request = Request.of(Path.of("")).with(options).with(listener);
        if (inputs.isEmpty() != options.has(Family.KIND)) {
            throw InputException.of("give either the files of some networks, or ", Family.KIND.as("KIND"));
        }
        Options unused = inputs.isEmpty()
                ? options.only(InputOptions.all())
                        .without(Family.ITEMS)
                        .without(List.of(InputOptions.AGENTS, InputOptions.THREADS))
                : options.only(Family.OPTIONS).with(options.only(List.of(Family.COUNT)));
        for (Option<?> option : unused.given()) {
            String source = inputs.isEmpty() ? "generated instances" : "files";
            throw InputException.of(option, " does not apply to " + source + "; leave it out");
        }
        if (inputs.isEmpty()) {
            long[] seed = {RunOptions.settings(options).seed()};
            Family.instances(options).forEachOrdered(instance -> add("seed " + seed[0]++, Network.of(instance)));
        }
        inputs.stream().distinct().forEach(this::read);
    }

    private void read(Path input) {
        if (!input.toString().endsWith(".jsonl")) {
            add(input.toString(), Planner.read(Request.of(input).with(options).with(request.listener())));
            return;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(input))) {
            long number = 0;
            for (Optional<byte[]> line = JsonLines.next(in); line.isPresent(); line = JsonLines.next(in)) {
                String name = input + ":" + ++number;
                add(name, Planner.noted(JsonLines.read(name, line.get(), ReadOptions.of(options)), request));
            }
        } catch (IOException e) {
            throw new InputException(input.toString(), "", "the file cannot be read; check its name and folder", e);
        }
    }

    private void add(String name, Network network) {
        Instance instance = network.instance();
        if (instance.roads().isPresent()) {
            throw InputException.in(
                    name, "", "only one search divides by ", InputOptions.ROUTES, ", so there is nothing to compare");
        }
        chores = instance.plan().chores();
        Comparison usual = Comparison.on(instance, RunOptions.settings(options));
        Comparison comparison =
                options.get(MAX_QUERIES).map(usual::withMaxQueries).orElse(usual);
        comparison.checkParameters(algorithms);
        for (Algorithm algorithm : algorithms) {
            request.listener().advance(name + ", " + algorithm.name(), 0, 0);
            try {
                String objection = comparison.whyNot(algorithm).orElse(null);
                if (objection == null) {
                    run(name, network, RunOptions.divider(algorithm, comparison.settingsFor(algorithm), options));
                } else {
                    Object remedy = objection.startsWith("is skipped") ? Message.of(", with ", MAX_QUERIES) : "";
                    objections.putIfAbsent(algorithm.name(), Message.of(objection, remedy));
                }
            } catch (NotApplicableException e) {
                objections.putIfAbsent(algorithm.name(), Message.of("does not apply: ", e));
            } catch (AlgorithmFaultException | OutOfMemoryError e) {
                // What it held is garbage now, so the others can still run.
                String failure = e instanceof OutOfMemoryError ? "ran out of memory" : "failed";
                if (failures.putIfAbsent(algorithm.name(), Message.of(failure + " on " + name)) == null) {
                    faults.add(e);
                }
            }
        }
    }

    private void run(String name, Network network, Divider divider) {
        Instance instance = network.instance();
        long start = System.nanoTime();
        Division division = divider.divide(instance);
        long milliseconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Report report = Planner.verified(network, division, request).report();
        Map<String, Figure> figures = new LinkedHashMap<>();
        Stream.of(Measure.values()).forEach(measure -> figures.put(measure.label(), report.measure(measure)));
        figures.put("border", Figure.of(Rational.of(report.border())));
        for (Criterion criterion : report.criteria()) {
            figures.put(criterion.label(), report.scores().figure(criterion));
        }
        List<String> declared = new ArrayList<>();
        division.guarantees().forEach(bound -> declared.add(Phrases.bounds(List.of(bound))));
        division.promises().forEach(promise -> declared.add(promise.toString().replace(">=", " >= ")));
        String guarantee = declared.isEmpty() ? "none" : String.join(", ", declared);
        String verdict = report.passed() ? "passed" : report.isValid() ? "missed" : "invalid";
        runs.add(new ComparisonTable.Run(
                name,
                instance.itemCount(),
                instance.agentCount(),
                division.algorithm(),
                guarantee,
                verdict,
                figures,
                division.queries().total(),
                milliseconds));
        if (!report.passed()) {
            String failure = report.isValid() ? "misses its guarantee" : Advice.invalidity(report);
            failures.putIfAbsent(division.algorithm(), Message.of(failure + ", on " + name));
        }
    }

    /** Returns the runs, which are led by the figure of the objective. */
    public ComparisonTable table() {
        Objective objective = RunOptions.settings(options).objective();
        boolean isCost = chores && (objective == Objective.UTILITARIAN || objective == Objective.LEXIMIN);
        return new ComparisonTable(runs, objective.label(), objective != Objective.RATIO && !isCost);
    }

    /** Returns a line for each algorithm that went wrong, or that never ran. */
    public List<Message> remarks() {
        Map<String, Message> remarks = new LinkedHashMap<>(objections);
        runs.forEach(run -> remarks.remove(run.algorithm()));
        remarks.putAll(failures);
        return remarks.entrySet().stream()
                .map(remark -> Message.of(remark.getKey() + " ", remark.getValue()))
                .toList();
    }

    /** Returns the first thing that each faulty algorithm threw. */
    public List<Throwable> faults() {
        return List.copyOf(faults);
    }
}
