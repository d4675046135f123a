package org.graphcake.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphcake.algorithms.blocks.Improve;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Message;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Provenance;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.CountingOracle;
import org.graphcake.query.Oracle;
import org.graphcake.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm: {@code Divider.auto().divide(instance)}. It refuses problems the algorithm does not accept, and
 * counts its queries. Immutable; each {@code with} returns a changed copy.
 *
 * <p>Interrupting the thread ends a run with a {@link java.util.concurrent.CancellationException}. To get the best result
 * so far instead, use {@link #finishingWhen}.
 */
public final class Divider {
    private static final String DEFAULT_ALGORITHM = "auto";

    private final Algorithm algorithm;
    private final Settings settings;
    private final Arithmetic<?> arithmetic;
    private final Progress progress;
    private final @Nullable Consumer<Query> trace;
    private final boolean improving;
    private final @Nullable BooleanSupplier finish;

    private Divider(
            Algorithm algorithm,
            Settings settings,
            Arithmetic<?> arithmetic,
            Progress progress,
            @Nullable Consumer<Query> trace,
            boolean improving,
            @Nullable BooleanSupplier finish) {
        this.algorithm = algorithm;
        this.settings = settings;
        this.arithmetic = arithmetic;
        this.progress = progress;
        this.trace = trace;
        this.improving = improving;
        this.finish = finish;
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
                GuardedAlgorithm.of(algorithm), Settings.DEFAULT, Arithmetic.exact(), Progress.NONE, null, false, null);
    }

    /** Sets ε, the seed, the effort, the threads and the algorithm's parameters; {@link Settings#DEFAULT} by default. */
    public Divider with(Settings newSettings) {
        return new Divider(algorithm, newSettings, arithmetic, progress, trace, improving, finish);
    }

    /** Sets the arithmetic for instances; exact by default. An oracle of your own brings its own. */
    public Divider with(Arithmetic<?> newArithmetic) {
        return new Divider(algorithm, settings, newArithmetic, progress, trace, improving, finish);
    }

    /** Tells a listener how the run is going. */
    public Divider with(Progress newProgress) {
        return new Divider(algorithm, settings, arithmetic, newProgress, trace, improving, finish);
    }

    /** Hands every answered query to the trace. */
    public Divider withTrace(Consumer<Query> newTrace) {
        return new Divider(algorithm, settings, arithmetic, progress, newTrace, improving, finish);
    }

    /** Follows the algorithm with {@link Improve}, which keeps its guarantees. */
    public Divider improving() {
        return new Divider(algorithm, settings, arithmetic, progress, trace, true, finish);
    }

    /**
     * Lets the search stop once the condition holds, such as a deadline or a pressed button, and return its best valid
     * allocation so far. The guarantees still hold. The result then depends on timing, and its method says "finished
     * early". The condition is asked often, and from several threads.
     */
    public Divider finishingWhen(BooleanSupplier condition) {
        return new Divider(algorithm, settings, arithmetic, progress, trace, improving, requireNonNull(condition));
    }

    /**
     * Returns the value that each of the algorithm's parameters will have, in order of name.
     *
     * @throws NotApplicableException if the settings have one that it does not declare, or a value that does not suit
     */
    public Map<String, String> parameters() {
        Map<String, String> values = new TreeMap<>();
        for (Parameter<?> parameter : algorithm.parameters()) {
            values.put(parameter.name(), Parameter.text(settings.get(parameter)));
        }
        settings.checkParametersAmong(values.keySet(), algorithm.name());
        return Collections.unmodifiableMap(values);
    }

    /** Says why the algorithm does not accept the instance, if so. It throws as {@link #parameters} does. */
    public Optional<String> whyNot(Instance instance) {
        return algorithm.whyNot(tuned(Problem.of(instance)));
    }

    /**
     * Returns what the algorithm declares for the instance.
     *
     * @throws NotApplicableException if it does not accept the instance, of which nothing is then proved
     */
    public List<Guarantee> guarantees(Instance instance) {
        return algorithm.guarantees(accepted(Problem.of(instance)));
    }

    /** Returns what the algorithm declares of maximin shares, EF1 and welfare. It throws as {@link #guarantees} does. */
    public List<Promise> promises(Instance instance) {
        return algorithm.promises(accepted(Problem.of(instance)));
    }

    /**
     * Divides an instance.
     *
     * @throws NotApplicableException if the algorithm or the arithmetic does not suit it
     * @throws AlgorithmFaultException if the algorithm throws or returns null
     */
    public Division divide(Instance instance) {
        if (instance.roads().isPresent()) {
            throw new NotApplicableException("this instance is to be divided by routes; use the Router of cake-routes");
        }
        Oracle<?> oracle;
        try {
            oracle = Oracle.of(instance, arithmetic);
        } catch (IllegalArgumentException e) {
            // An oracle refuses only sloping densities in exact arithmetic.
            throw new NotApplicableException(
                    Message.of(e, ": give ", new Message.Mention("arithmetic", "double", "Arithmetic.doubles()")));
        }
        return run(Problem.of(instance), oracle);
    }

    /**
     * Divides by an oracle of your own, under this divider's settings. It may answer in any unit: before an agent's first
     * query, each edge is evaluated once to find her total, and those queries are not counted. It throws as {@link
     * #divide(Instance)} does.
     *
     * @throws OracleFaultException if the oracle throws, or gives an answer that no valuation gives
     */
    public <N> Division divide(Problem problem, Oracle<N> oracle) {
        return run(problem, new GuardedOracle<>(problem, oracle));
    }

    private <N> Division run(Problem problem, Oracle<N> oracle) {
        Interruption.check();
        Problem tuned = accepted(problem);
        List<Guarantee> guarantees = algorithm.guarantees(tuned);
        List<Promise> promises = algorithm.promises(tuned);
        CountingOracle<N> counting = new CountingOracle<>(oracle, tuned.agentCount(), trace);
        RunMonitor monitor = new RunMonitor();
        Allocation allocation = algorithm.divide(tuned, counting, monitor);
        Interruption.check();
        if (improving && (tuned.dividesVertices() || !promises.isEmpty() || settings.objective() != Objective.RATIO)) {
            monitor.method(monitor.method + ", not improved: that search only lowers the ratio of shares of edges");
        } else if (improving) {
            String method = monitor.method;
            Optional<Allocation> improved = Improve.apply(tuned, counting, allocation, guarantees, monitor);
            monitor.method(method + ", " + improvement(allocation, improved));
            allocation = improved.orElse(allocation);
        }
        if (monitor.finishing) {
            monitor.method(monitor.method + ", finished early");
        }
        Provenance provenance = new Provenance(
                Provenance.currentVersion(),
                settings.seed(),
                settings.epsilon(),
                settings.effort(),
                improving,
                parameters());
        boolean exact = oracle.arithmetic().isExact();
        return new Division(new Division.Parts(
                algorithm.name(),
                monitor.method,
                exact,
                allocation,
                guarantees,
                promises,
                counting.counts(),
                provenance));
    }

    private static String improvement(Allocation start, Optional<Allocation> improved) {
        if (improved.isEmpty()) {
            return "not improved: only valid connected shares that meet their guarantee can be";
        }
        return improved.get().equals(start) ? "not improved: the search found nothing better" : "improved by search";
    }

    /** Returns whether the caller wants a result now. */
    boolean shouldFinish() {
        return progress.shouldFinish() || (finish != null && finish.getAsBoolean());
    }

    /** Returns the problem under this divider's settings, unless their parameters do not suit the algorithm. */
    private Problem tuned(Problem problem) {
        parameters();
        return problem.with(settings);
    }

    /** Also lets the algorithm refuse it. */
    private Problem accepted(Problem problem) {
        Problem tuned = tuned(problem);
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

    private final class RunMonitor implements Progress {
        private String method = algorithm.name();
        private volatile boolean finishing;

        @Override
        public boolean shouldFinish() {
            if (!finishing && Divider.this.shouldFinish()) {
                finishing = true;
            }
            return finishing;
        }

        @Override
        public void advance(String stage, long done, long total) {
            Interruption.check();
            progress.advance(stage, done, total);
        }

        @Override
        public void method(String newMethod) {
            method = requireNonNull(newMethod, "the method's name is null");
            progress.method(newMethod);
        }
    }
}
