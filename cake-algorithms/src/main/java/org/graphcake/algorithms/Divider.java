package org.graphcake.algorithms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
    private final Algorithm algorithm;
    private final Settings settings;
    private final Arithmetic<?> arithmetic;
    private final Progress progress;
    private final @Nullable Consumer<Query> trace;

    private Divider(
            Algorithm algorithm,
            Settings settings,
            Arithmetic<?> arithmetic,
            Progress progress,
            @Nullable Consumer<Query> trace) {
        this.algorithm = algorithm;
        this.settings = settings;
        this.arithmetic = arithmetic;
        this.progress = progress;
        this.trace = trace;
    }

    /** Uses the default algorithm. */
    public static Divider auto() {
        return using("auto");
    }

    /** Uses the algorithm of that name among {@link Algorithms#load()}. */
    public static Divider using(String name) {
        return using(Algorithms.load().named(name));
    }

    public static Divider using(Algorithm algorithm) {
        return new Divider(GuardedAlgorithm.of(algorithm), Settings.DEFAULT, Arithmetic.exact(), Progress.NONE, null);
    }

    public Divider with(Settings newSettings) {
        return new Divider(algorithm, newSettings, arithmetic, progress, trace);
    }

    /** Sets the arithmetic for instances; exact by default. An oracle of your own brings its own. */
    public Divider with(Arithmetic<?> newArithmetic) {
        return new Divider(algorithm, settings, newArithmetic, progress, trace);
    }

    public Divider with(Progress newProgress) {
        return new Divider(algorithm, settings, arithmetic, newProgress, trace);
    }

    /** Hands every answered query to the trace. */
    public Divider withTrace(Consumer<Query> newTrace) {
        return new Divider(algorithm, settings, arithmetic, progress, newTrace);
    }

    /** Says why the algorithm does not accept the instance, if so. */
    public Optional<String> whyNot(Instance instance) {
        return algorithm.whyNot(Problem.of(instance).with(settings));
    }

    /** Returns what the algorithm declares for an instance it accepts. */
    public List<Guarantee> guarantees(Instance instance) {
        return algorithm.guarantees(Problem.of(instance).with(settings));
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
        Problem tuned = problem.with(settings);
        Optional<String> objection = algorithm.whyNot(tuned);
        if (objection.isPresent()) {
            throw new NotApplicableException(algorithm.name() + " does not apply: " + objection.get() + "; it needs "
                    + algorithm.description().needs() + ". Choose another algorithm, such as auto");
        }
        List<Guarantee> guarantees = algorithm.guarantees(tuned);
        CountingOracle<N> counting = new CountingOracle<>(oracle, tuned.agentCount(), trace);
        MethodRecorder recorder = new MethodRecorder();
        Allocation allocation = algorithm.divide(tuned, counting, recorder);
        return new Division(algorithm.name(), recorder.method, allocation, guarantees, counting.counts());
    }

    private final class MethodRecorder implements Progress {
        private String method = algorithm.name();

        @Override
        public void advance(String stage, long done, long total) {
            progress.advance(stage, done, total);
        }

        @Override
        public void method(String newMethod) {
            method = newMethod;
            progress.method(newMethod);
        }
    }
}
