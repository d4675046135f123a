package org.graphcake.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphcake.algorithms.blocks.Improve;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.CountingOracle;
import org.graphcake.query.Oracle;
import org.graphcake.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm: {@code Divider.auto().divide(instance)}. It refuses problems the algorithm does not accept, and
 * counts its queries. Immutable; each {@code with} returns a changed copy.
 */
public final class Divider {
    private static final String DEFAULT_ALGORITHM = "auto";

    private final Algorithm algorithm;
    private final Settings settings;
    private final Arithmetic<?> arithmetic;
    private final Progress progress;
    private final @Nullable Consumer<Query> trace;
    private final boolean improving;

    private Divider(
            Algorithm algorithm,
            Settings settings,
            Arithmetic<?> arithmetic,
            Progress progress,
            @Nullable Consumer<Query> trace,
            boolean improving) {
        this.algorithm = algorithm;
        this.settings = settings;
        this.arithmetic = arithmetic;
        this.progress = progress;
        this.trace = trace;
        this.improving = improving;
    }

    /** Uses the default algorithm. */
    public static Divider auto() {
        return using(DEFAULT_ALGORITHM);
    }

    /**
     * Uses the algorithm of that name among {@link Algorithms#load()}. A provider that is left out is logged as a warning.
     *
     * @throws NotApplicableException if none has that name; the message names the providers that were left out
     */
    public static Divider using(String name) {
        return using(Algorithms.load().choose(name));
    }

    /** Uses an algorithm that need not be registered. */
    public static Divider using(Algorithm algorithm) {
        return new Divider(
                GuardedAlgorithm.of(algorithm), Settings.DEFAULT, Arithmetic.exact(), Progress.NONE, null, false);
    }

    /** Sets ε, the seed, the effort and the threads; {@link Settings#DEFAULT} by default. */
    public Divider with(Settings newSettings) {
        return new Divider(algorithm, newSettings, arithmetic, progress, trace, improving);
    }

    /** Sets the arithmetic for instances; exact by default. An oracle of your own brings its own. */
    public Divider with(Arithmetic<?> newArithmetic) {
        return new Divider(algorithm, settings, newArithmetic, progress, trace, improving);
    }

    /** Tells a listener how the run is going. */
    public Divider with(Progress newProgress) {
        return new Divider(algorithm, settings, arithmetic, newProgress, trace, improving);
    }

    /** Hands every answered query to the trace. */
    public Divider withTrace(Consumer<Query> newTrace) {
        return new Divider(algorithm, settings, arithmetic, progress, newTrace, improving);
    }

    /** Follows the algorithm with {@link Improve}, which keeps its guarantees. */
    public Divider improving() {
        return new Divider(algorithm, settings, arithmetic, progress, trace, true);
    }

    /** Says why the algorithm does not accept the instance, if so. */
    public Optional<String> whyNot(Instance instance) {
        return algorithm.whyNot(Problem.of(instance).with(settings));
    }

    /**
     * Returns what the algorithm declares for the instance.
     *
     * @throws NotApplicableException if it does not accept the instance, of which nothing is then proved
     */
    public List<Guarantee> guarantees(Instance instance) {
        return algorithm.guarantees(accepted(Problem.of(instance)));
    }

    /**
     * Divides an instance.
     *
     * @throws NotApplicableException if the algorithm or the arithmetic does not suit it
     * @throws AlgorithmFaultException if the algorithm throws or returns null
     */
    public Division divide(Instance instance) {
        Oracle<?> oracle;
        try {
            oracle = Oracle.of(instance, arithmetic);
        } catch (IllegalArgumentException e) {
            throw new NotApplicableException(String.valueOf(e.getMessage()));
        }
        return divide(Problem.of(instance), oracle);
    }

    /** Divides by an oracle of your own, under this divider's settings. It throws as {@link #divide(Instance)} does. */
    public <N> Division divide(Problem problem, Oracle<N> oracle) {
        Problem tuned = accepted(problem);
        List<Guarantee> guarantees = algorithm.guarantees(tuned);
        CountingOracle<N> counting = new CountingOracle<>(oracle, tuned.agentCount(), trace);
        MethodRecorder recorder = new MethodRecorder();
        Allocation allocation = algorithm.divide(tuned, counting, recorder);
        if (improving) {
            Optional<Allocation> improved = Improve.apply(tuned, counting, allocation, guarantees, progress);
            recorder.method(recorder.method + ", " + improvement(allocation, improved));
            allocation = improved.orElse(allocation);
        }
        return new Division(
                algorithm.name(),
                recorder.method,
                oracle.arithmetic().isExact(),
                allocation,
                guarantees,
                counting.counts());
    }

    private static String improvement(Allocation start, Optional<Allocation> improved) {
        if (improved.isEmpty()) {
            return "not improved: only valid connected shares that meet their guarantee can be";
        }
        return improved.get().equals(start) ? "not improved: the search found nothing better" : "improved by search";
    }

    /** Returns the problem under this divider's settings, unless the algorithm refuses it. */
    private Problem accepted(Problem problem) {
        Problem tuned = problem.with(settings);
        Optional<String> objection = algorithm.whyNot(tuned);
        if (objection.isEmpty()) {
            return tuned;
        }
        if (algorithm.name().equals(DEFAULT_ALGORITHM)) {
            throw new NotApplicableException("the network cannot be divided: " + objection.get());
        }
        // What it needs of an instance would mislead where the obstacle is an option.
        String remedy = algorithm.supportedOptions().containsAll(tuned.plan().options())
                ? "it needs " + algorithm.description().needs() + ". Choose"
                : "leave that option out, or choose";
        throw new NotApplicableException(algorithm.name() + " does not apply: " + objection.get() + "; " + remedy
                + " another algorithm, such as auto");
    }

    private final class MethodRecorder implements Progress {
        private String method = algorithm.name();

        @Override
        public void advance(String stage, long done, long total) {
            progress.advance(stage, done, total);
        }

        @Override
        public void method(String newMethod) {
            method = requireNonNull(newMethod, "the method's name is null");
            progress.method(newMethod);
        }
    }
}
