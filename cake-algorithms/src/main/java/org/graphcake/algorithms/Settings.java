package org.graphcake.algorithms;

import org.graphcake.model.Rational;

/** How a run is tuned. Immutable: start from {@link #DEFAULT}. A value out of range is refused with its remedy. */
public final class Settings {
    /** ε = 1/10, seed 1, effort 1, and every core. */
    public static final Settings DEFAULT =
            new Settings(Rational.of(1, 10), 1, 1, Runtime.getRuntime().availableProcessors());

    private static final Rational MIN_EPSILON = Rational.of(1, 1_000_000);
    private static final double MIN_EFFORT = 0.01;
    private static final double MAX_EFFORT = 1000;

    private final Rational epsilon;
    private final long seed;
    private final double effort;
    private final int threads;

    private Settings(Rational epsilon, long seed, double effort, int threads) {
        this.epsilon = epsilon;
        this.seed = seed;
        this.effort = effort;
        this.threads = threads;
    }

    /** Sets the slack in bounds such as 2 + ε. */
    public Settings withEpsilon(Rational newEpsilon) {
        if (newEpsilon.compareTo(MIN_EPSILON) < 0 || newEpsilon.compareTo(Rational.ONE) >= 0) {
            throw new IllegalArgumentException(
                    "epsilon is out of range; give a number from 0.000001 up to, but not including, 1");
        }
        return new Settings(newEpsilon, seed, effort, threads);
    }

    /** Sets the seed of every random choice. */
    public Settings withSeed(long newSeed) {
        return new Settings(epsilon, newSeed, effort, threads);
    }

    /** Multiplies the work that a search may do. Work is counted, never timed. */
    public Settings withEffort(double newEffort) {
        if (!(newEffort >= MIN_EFFORT && newEffort <= MAX_EFFORT)) {
            throw new IllegalArgumentException("effort " + newEffort + " is out of range; give 0.01 to 1000");
        }
        return new Settings(epsilon, seed, newEffort, threads);
    }

    /** Sets the most threads to use. The result does not depend on it. */
    public Settings withThreads(int newThreads) {
        if (newThreads < 1) {
            throw new IllegalArgumentException(newThreads + " threads cannot work; give 1 or more");
        }
        return new Settings(epsilon, seed, effort, newThreads);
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

    public int threads() {
        return threads;
    }
}
