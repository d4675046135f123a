package org.graphcake.planner;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.InputException;
import org.graphcake.io.Option;
import org.graphcake.io.Option.Section;
import org.graphcake.io.Options;
import org.graphcake.io.Phrases;
import org.graphcake.io.Syntax;
import org.graphcake.model.Limits;
import org.graphcake.model.Plan;
import org.graphcake.model.Promise;
import org.graphcake.verify.conformance.Conformance;
import org.graphcake.verify.conformance.Findings;
import org.graphcake.verify.generate.Tight;

/** Runs the conformance kit as options say: first on samples, and then climbing from the worst of them. */
public final class Stress {
    private static final int USUAL_RUNS = 1500;
    /** A third of the runs are samples, but never so few that they are only the tight instances. */
    private static final int FEWEST_SAMPLES = 50;

    public static final Option<Integer> RUNS = Option.of(
            "runs",
            Syntax.count(Integer.MAX_VALUE),
            Section.COMMAND,
            "How many instances to run; two thirds of them climb. Default: 1500.");
    public static final Option<Integer> MAX_EDGES = Option.of(
            "max-edges",
            Syntax.count(Limits.EDGES).called("M"),
            Section.COMMAND,
            "The most edges in a generated instance. Default: 12.");
    public static final Option<Integer> MAX_AGENTS = Option.of(
            "max-agents", Syntax.count(Limits.AGENTS), Section.COMMAND, "The most agents in one. Default: 6.");
    public static final Option<Duration> TIME_LIMIT = Option.of(
            "time-limit",
            RunOptions.TIME_LIMIT.syntax().called("SECONDS"),
            Section.COMMAND,
            "An instance that takes longer is a counterexample. Default: 10, and more for a large one.");

    private Stress() {}

    /**
     * Hunts for an instance on which the algorithm misses what it declares, or what {@link RunOptions#REQUIRE} asks.
     *
     * @throws InputException if it accepts no instance
     */
    public static Findings run(Algorithm algorithm, Options options, Progress progress) {
        Divider divider = RunOptions.divider(algorithm, options);
        Settings settings = RunOptions.settings(options);
        List<Promise> promises = RunOptions.requiredPromises(options);
        int runs = options.get(RUNS).orElse(USUAL_RUNS);
        int samples = Math.max(runs / 3, Math.min(runs, FEWEST_SAMPLES));
        int edges = options.get(Family.EDGES).or(() -> options.get(MAX_EDGES)).orElse(12);
        int agents =
                options.get(Family.AGENTS).or(() -> options.get(MAX_AGENTS)).orElse(6);
        Conformance kit = Conformance.of(instance -> divider.divide(instance).allocation(), divider::guarantees)
                .promising(divider::promises)
                .accepting(instance -> divider.whyNot(instance).isEmpty())
                .requiring(settings.objective(), RunOptions.requiredGuarantees(options), promises)
                .upTo(edges, agents)
                .seed(settings.seed())
                .runs(samples)
                .climbing(runs - samples);
        // A conjecture is about the plain cake wherever it can be, since whole edges or depots would refute most at
        // once.
        boolean isAboutCake = options.has(RunOptions.REQUIRE)
                && divider.whyNot(Tight.star(2)).isEmpty()
                && promises.stream()
                        .allMatch(promise ->
                                promise.criterion().whyNot(Plan.NONE, false).isEmpty());
        if (Iterables.any(
                Iterables.concat(Family.OPTIONS, Family.ITEMS, List.of(Family.KIND, Family.AGENTS)), options::has)) {
            kit = kit.family(Family.generator(options)
                    .edges(options.get(Family.EDGES).orElse(1), edges)
                    .agents(options.get(Family.AGENTS).orElse(Math.min(2, agents)), agents));
        } else if (!isAboutCake) {
            kit = (algorithm.supportsVertices() ? kit.withVertices() : kit).options(algorithm.supportedOptions());
        }
        kit = options.get(TIME_LIMIT).map(kit::timeLimit).orElse(kit);
        Findings findings = (RunOptions.usesDoubles(options) ? kit.inDoubles() : kit)
                .run(done -> progress.advance(algorithm.name(), done, runs));
        if (findings.runs() == 0) {
            throw InputException.of(
                    "nothing was tested: " + algorithm.name() + " accepted none of "
                            + Phrases.counted(findings.skipped(), "instance")
                            + " on which the measures are defined. It needs "
                            + algorithm.description().needs() + "; try another ",
                    Family.KIND,
                    ", ",
                    MAX_EDGES,
                    " or ",
                    MAX_AGENTS);
        }
        return findings;
    }
}
