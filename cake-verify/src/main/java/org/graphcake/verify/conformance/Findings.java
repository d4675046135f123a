package org.graphcake.verify.conformance;

import com.google.common.collect.Comparators;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.model.Criterion;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.verify.Check;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.jspecify.annotations.Nullable;

/** What the conformance kit found. */
public final class Findings {
    private final Map<Measure, Worst> worst = new EnumMap<>(Measure.class);
    private final Map<Criterion, Figure> lowest = new EnumMap<>(Criterion.class);
    private @Nullable Instance worstInstance;
    private int runs;
    private long skipped;
    private @Nullable Counterexample counterexample;

    Findings() {}

    void add(Trial trial) {
        if (trial instanceof Trial.Skipped) {
            skipped++;
            return;
        }
        runs++;
        if (trial instanceof Trial.Passed passed) {
            Report report = passed.report();
            for (Measure measure : Measure.values()) {
                Worst seen = new Worst(measure, report.measure(measure), tightestBound(report, measure));
                worst.merge(measure, seen, Findings::worse);
            }
            for (Criterion criterion : List.of(Criterion.MMS, Criterion.EF1, Criterion.EF1_OUTER)) {
                if (report.criteria().contains(criterion)) {
                    lowest.merge(criterion, report.scores().figure(criterion), Comparators::min);
                }
            }
        }
    }

    void settle(Optional<Instance> worstPassed) {
        worstInstance = worstPassed.orElse(null);
    }

    void fail(Counterexample found) {
        counterexample = found;
    }

    private static Optional<Rational> tightestBound(Report report, Measure measure) {
        return report.checks().stream()
                .map(Check::guarantee)
                .filter(guarantee -> guarantee.measure() == measure)
                .map(Guarantee::bound)
                .reduce(Rational::min);
    }

    private static Worst worse(Worst old, Worst seen) {
        if (old.bound().isPresent() != seen.bound().isPresent()) {
            return old.bound().isPresent() ? old : seen;
        }
        return seen.measured().compareTo(old.measured()) > 0 ? seen : old;
    }

    /** Returns whether something was run and nothing failed. */
    public boolean passed() {
        return runs > 0 && counterexample == null;
    }

    /** Returns how many instances were accepted and run, not counting those tried while shrinking. */
    public int runs() {
        return runs;
    }

    /** Returns how many instances the algorithm did not accept. */
    public long skipped() {
        return skipped;
    }

    /** Returns the first failure, shrunk. */
    public Optional<Counterexample> counterexample() {
        return Optional.ofNullable(counterexample);
    }

    /** Returns the worst figure of each measure over the runs that passed. */
    public List<Worst> worst() {
        return List.copyOf(worst.values());
    }

    /** Returns the lowest maximin fraction and EF1 figures over the runs that passed and measured them. */
    public Map<Criterion, Figure> lowest() {
        return Collections.unmodifiableMap(lowest);
    }

    /**
     * Returns the counterexample's instance, or else the one with the worst figure: of what is required, or else of the
     * objective, or else of the first measure that the algorithm bounds.
     */
    public Optional<Instance> worstInstance() {
        return counterexample().map(Counterexample::instance).or(() -> Optional.ofNullable(worstInstance));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Findings other
                && worst.equals(other.worst)
                && lowest.equals(other.lowest)
                && runs == other.runs
                && skipped == other.skipped
                && Objects.equals(counterexample, other.counterexample);
    }

    @Override
    public int hashCode() {
        return Objects.hash(worst, runs, skipped, counterexample);
    }

    @Override
    public String toString() {
        if (counterexample != null) {
            return "failed on run " + runs + ": " + counterexample;
        }
        return runs == 0
                ? "nothing was tested: the algorithm accepted none of " + skipped + " instances"
                : "passed " + runs + " runs, with " + skipped + " instances skipped";
    }

    /**
     * The worst figure of a measure among the runs that claimed a bound on it, or among all runs if none did.
     *
     * @param measure what was measured
     * @param measured its worst figure
     * @param bound what was claimed on that run
     */
    public record Worst(Measure measure, Figure measured, Optional<Rational> bound) {}
}
