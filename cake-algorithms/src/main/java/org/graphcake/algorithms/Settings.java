package org.graphcake.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graphcake.model.Objective;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/** How a run is tuned. Immutable: start from {@link #DEFAULT}. A value out of range is refused with its remedy. */
public final class Settings {
    /** ε = 1/10, seed 1, effort 1, every core, and the least ratio. */
    public static final Settings DEFAULT =
            new Settings(Rational.of(1, 10), 1, 1, Workers.allCores(), Objective.RATIO, Map.of());

    private static final Rational MIN_EPSILON = Rational.of(1, 1_000_000);
    private static final double MIN_EFFORT = 0.01;
    private static final double MAX_EFFORT = 1000;

    private final Rational epsilon;
    private final long seed;
    private final double effort;
    private final int threads;
    private final Objective objective;
    private final Map<String, String> parameters;

    private Settings(
            Rational epsilon,
            long seed,
            double effort,
            int threads,
            Objective objective,
            Map<String, String> parameters) {
        this.epsilon = epsilon;
        this.seed = seed;
        this.effort = effort;
        this.threads = threads;
        this.objective = objective;
        this.parameters = parameters;
    }

    /** Sets the slack in bounds such as 2 + ε. */
    public Settings withEpsilon(Rational newEpsilon) {
        if (newEpsilon.compareTo(MIN_EPSILON) < 0 || newEpsilon.compareTo(Rational.ONE) >= 0) {
            throw new IllegalArgumentException(
                    "epsilon is out of range; give a number from 0.000001 up to, but not including, 1");
        }
        return new Settings(newEpsilon, seed, effort, threads, objective, parameters);
    }

    /** Sets the seed of every random choice. */
    public Settings withSeed(long newSeed) {
        return new Settings(epsilon, newSeed, effort, threads, objective, parameters);
    }

    /** Multiplies the work that a search may do. Work is counted, never timed. */
    public Settings withEffort(double newEffort) {
        if (!(newEffort >= MIN_EFFORT && newEffort <= MAX_EFFORT)) {
            throw new IllegalArgumentException("effort " + newEffort + " is out of range; give 0.01 to 1000");
        }
        return new Settings(epsilon, seed, newEffort, threads, objective, parameters);
    }

    /** Sets the most threads to use. The result does not depend on it. */
    public Settings withThreads(int newThreads) {
        return new Settings(epsilon, seed, effort, Workers.checkThreads(newThreads), objective, parameters);
    }

    /** Sets what {@code auto} and {@code optimal} seek. Other algorithms may pass it over. */
    public Settings withObjective(Objective newObjective) {
        return new Settings(epsilon, seed, effort, threads, requireNonNull(newObjective), parameters);
    }

    /** Sets one of the algorithm's parameters. */
    public <T extends Comparable<T>> Settings with(Parameter<T> parameter, T value) {
        return withParameter(parameter.name(), Parameter.text(parameter.parse(Parameter.text(value))));
    }

    /** Sets a parameter by name. A {@link Divider} refuses one that its algorithm does not declare or cannot read. */
    public Settings withParameter(String name, String value) {
        Map<String, String> newParameters = new TreeMap<>(parameters);
        newParameters.put(name, requireNonNull(value, "a parameter's value is null"));
        return withOnly(newParameters);
    }

    Settings withOnly(Map<String, String> newParameters) {
        return new Settings(
                epsilon, seed, effort, threads, objective, Collections.unmodifiableMap(new TreeMap<>(newParameters)));
    }

    /** Returns the value that was set for the parameter, or else its default. */
    public <T extends Comparable<T>> T get(Parameter<T> parameter) {
        String text = parameters.get(parameter.name());
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }

    /** Returns the parameters that were set, in order of name. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** Refuses a parameter that is not among those declared by somebody, who is named in the message. */
    void checkParametersAmong(Collection<String> declared, String subject) {
        for (String name : parameters.keySet()) {
            if (!declared.contains(name)) {
                throw new NotApplicableException(subject + " has no parameter '" + name + "'; "
                        + (declared.isEmpty()
                                ? "it takes none, so leave it out"
                                : "choose from " + String.join(", ", declared)));
            }
        }
    }

    public Rational epsilon() {
        return epsilon;
    }

    public long seed() {
        return seed;
    }

    public double effort() {
        return effort;
    }

    public Objective objective() {
        return objective;
    }

    public int threads() {
        return threads;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Settings other
                && epsilon.equals(other.epsilon)
                && seed == other.seed
                && effort == other.effort
                && threads == other.threads
                && objective == other.objective
                && parameters.equals(other.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(epsilon, seed, effort, threads, objective, parameters);
    }

    @Override
    public String toString() {
        return "Settings[epsilon=" + epsilon + ", seed=" + seed + ", effort=" + effort + ", threads=" + threads
                + (objective == Objective.RATIO ? "" : ", objective=" + objective.label())
                + ", parameters=" + parameters + "]";
    }
}
