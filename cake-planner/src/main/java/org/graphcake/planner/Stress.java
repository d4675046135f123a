package org.graphcake.planner;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.InputException;
import org.graphcake.io.Option;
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

    private static final Option<Integer> RUNS = Family.option(
            "runs",
            Syntax.count(Integer.MAX_VALUE),
            "How many instances to run; two thirds of them climb. Default: 1500.");
    private static final Option<Integer> MAX_EDGES = Family.option(
            "max-edges",
            Syntax.count(Limits.EDGES).called("M"),
            "The most edges in a generated instance. Default: 12.");
    private static final Option<Integer> MAX_AGENTS =
            Family.option("max-agents", Syntax.count(Limits.AGENTS), "The most agents in one. Default: 6.");
    public static final Option<Duration> TIME_LIMIT = Family.option(
            "time-limit",
            RunOptions.TIME_LIMIT.syntax().called("SECONDS"),
            "An instance that takes longer is a counterexample. Default: 10, and more for a large one.");

    private static final Iterable<Option<?>> OF_FAMILY =
            Iterables.concat(List.of(Family.KIND, Family.AGENTS), Family.OPTIONS, Family.ITEMS);
    public static final Iterable<Option<?>> OPTIONS =
            Iterables.concat(List.of(RUNS, MAX_EDGES, MAX_AGENTS, TIME_LIMIT), OF_FAMILY);

    private Stress() {}

    /**
     * Hunts for an instance on which the algorithm misses what it declares, or what {@link RunOptions#REQUIRE} asks.
     *
     * @throws InputException if it accepts no instance
     */
    public static Findings run(Algorithm algorithm, Options options, Progress progress) {
        Settings settings = RunOptions.settings(options);
        Divider divider = RunOptions.divider(algorithm, settings, options);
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
        // A conjecture is about the plain cake if it can be, since whole edges or depots would refute most at once.
        Predicate<Promise> suitsCake =
                promise -> promise.criterion().whyNot(Plan.NONE, false).isEmpty();
        boolean isAboutCake = options.has(RunOptions.REQUIRE)
                && divider.whyNot(Tight.star(2)).isEmpty()
                && promises.stream().allMatch(suitsCake);
        if (Iterables.any(OF_FAMILY, options::has)) {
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
            String cause = "nothing was tested: " + algorithm.name() + " accepted none of "
                    + Phrases.counted(findings.skipped(), "instance") + " on which the measures are defined. It needs "
                    + algorithm.description().needs();
            throw InputException.of(cause, "; try another ", Family.KIND, ", ", MAX_EDGES, " or ", MAX_AGENTS);
        }
        return findings;
    }
}
