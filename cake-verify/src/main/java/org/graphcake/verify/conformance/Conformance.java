package org.graphcake.verify.conformance;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Tight;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm on the tight instances and on seeded ones of every shape, holds each result to what the algorithm
 * claims, and shrinks the first failure. In a test:
 *
 * <pre>{@code
 * Divider divider = Divider.using(new MyAlgorithm());
 * Conformance.of(instance -> divider.divide(instance).allocation(), divider::guarantees)
 *         .accepting(instance -> divider.whyNot(instance).isEmpty())
 *         .check();
 * }</pre>
 *
 * <p>Immutable; each setting returns a changed copy.
 */
public final class Conformance {
    /** An algorithm for two agents on a star accepts about one generated instance in twenty. */
    private static final int ATTEMPTS_PER_RUN = 100;

    /** Most changes to an instance that it accepted leave one that it accepts. */
    private static final int ATTEMPTS_PER_CLIMB = 10;

    private final Subject subject;
    private final Sampler sampler;
    private final int runs;
    private final @Nullable Duration timeLimit;
    private final int climbs;

    private Conformance(Subject subject, Sampler sampler, int runs, @Nullable Duration timeLimit, int climbs) {
        this.subject = subject;
        this.sampler = sampler;
        this.runs = runs;
        this.timeLimit = timeLimit;
        this.climbs = climbs;
    }

    /**
     * Starts from 500 runs with seed 1, on up to 12 edges and 6 agents, exact and without planning options.
     *
     * @param solver divides an instance
     * @param claims gives the bounds claimed for an instance
     */
    public static Conformance of(Function<Instance, Allocation> solver, Function<Instance, List<Guarantee>> claims) {
        Subject.Demands none = new Subject.Demands(Objective.RATIO, List.of(), List.of());
        Subject subject = new Subject(solver, claims, instance -> List.of(), instance -> true, false, none);
        return new Conformance(subject, new Sampler(1, 12, 6, Set.of(), false, null), 500, null, 0);
    }

    /** Skips the instances that the algorithm does not accept. They do not count as runs. */
    public Conformance accepting(Predicate<Instance> accepts) {
        return with(subject.promises(), accepts, subject.doubles(), subject.demands());
    }

    /** Also holds each result to what the algorithm claims of maximin shares, EF1 and welfare. */
    public Conformance promising(Function<Instance, List<Promise>> promises) {
        return with(promises, subject.accepts(), subject.doubles(), subject.demands());
    }

    /**
     * Also measures an objective, and holds each result exactly to bounds that the algorithm does not claim, such as a
     * conjecture. Instances on which those are not defined are skipped.
     */
    public Conformance requiring(Objective objective, List<Guarantee> guarantees, List<Promise> promises) {
        Subject.Demands demands = new Subject.Demands(objective, List.copyOf(guarantees), List.copyOf(promises));
        return with(subject.promises(), subject.accepts(), subject.doubles(), demands);
    }

    /** For a solver that works in doubles: allows {@link Verifier#DOUBLE_TOLERANCE}, and adds sloped densities. */
    public Conformance inDoubles() {
        return with(subject.promises(), subject.accepts(), true, subject.demands());
    }

    /** Gives half the generated instances some combination of these planning options. Their plans can be met. */
    public Conformance options(Set<PlanOption> options) {
        return with(sampler.seed(), Set.copyOf(options), sampler.vertices(), sampler.family());
    }

    /** Makes the vertices the items in a third of the generated instances. */
    public Conformance withVertices() {
        return with(sampler.seed(), sampler.options(), true, sampler.family());
    }

    /** Runs only instances of this family, in place of the tight ones and those of every shape, size and option. */
    public Conformance family(Generator family) {
        return with(sampler.seed(), sampler.options(), sampler.vertices(), family);
    }

    /** Sets the seed from which the instances are generated. */
    public Conformance seed(long seed) {
        return with(seed, sampler.options(), sampler.vertices(), sampler.family());
    }

    /** Sets the size of the largest generated instances. */
    public Conformance upTo(int edges, int agents) {
        return with(
                new Sampler(sampler.seed(), edges, agents, sampler.options(), sampler.vertices(), sampler.family()));
    }

    /**
     * Adds so many runs after the samples, on changes to the worst instances so far: their values, edges and agents. That
     * refutes many false bounds that samples alone pass.
     */
    public Conformance climbing(int count) {
        checkArgument(count >= 0, "%s runs are too few; give 0 or more", count);
        return new Conformance(subject, sampler, runs, timeLimit, count);
    }

    /** Sets how many accepted instances to run. */
    public Conformance runs(int count) {
        checkArgument(count >= 1, "%s runs are too few; give 1 or more", count);
        return new Conformance(subject, sampler, count, timeLimit, climbs);
    }

    /**
     * Sets how long the algorithm may take over one instance. The default is 10 seconds, plus 10 milliseconds for each
     * edge and agent. An instance that takes longer is a counterexample, and is not shrunk. The algorithm runs on a
     * daemon thread, which is then interrupted.
     */
    public Conformance timeLimit(Duration limit) {
        checkArgument(limit.compareTo(Duration.ZERO) > 0, "the time limit %s is not positive; give one that is", limit);
        return new Conformance(subject, sampler, runs, limit, climbs);
    }

    private Conformance with(Sampler newSampler) {
        return new Conformance(subject, newSampler, runs, timeLimit, climbs);
    }

    private Conformance with(long seed, Set<PlanOption> options, boolean vertices, @Nullable Generator family) {
        return with(new Sampler(seed, sampler.mostEdges(), sampler.mostAgents(), options, vertices, family));
    }

    private Conformance with(
            Function<Instance, List<Promise>> promises,
            Predicate<Instance> accepts,
            boolean doubles,
            Subject.Demands demands) {
        Subject changed = new Subject(subject.solver(), subject.claims(), promises, accepts, doubles, demands);
        return new Conformance(changed, sampler, runs, timeLimit, climbs);
    }

    /**
     * Runs, and fails the calling test unless all is well.
     *
     * @throws AssertionError with a small counterexample as Java source, or if no instance was accepted
     */
    public Findings check() {
        Findings findings = run(done -> {});
        if (!findings.passed()) {
            throw new AssertionError(
                    findings.toString(),
                    findings.counterexample().flatMap(Counterexample::thrown).orElse(null));
        }
        return findings;
    }

    /** Runs until the first failure or the last run, telling the listener how many runs are done after each. */
    public Findings run(IntConsumer listener) {
        TimedRunner runner = new TimedRunner(subject, timeLimit);
        Findings findings = new Findings();
        List<Instance> tight = Tight.all().stream()
                .filter(instance -> sampler.family() == null && instance.agentCount() <= sampler.mostAgents())
                .toList();
        Climber climber = new Climber(subject.demands(), sampler);
        Consumer<Instance> run = instance -> {
            Trial trial = runner.tryOn(instance);
            findings.add(trial);
            if (trial instanceof Trial.Passed passed) {
                climber.note(passed);
            } else if (trial instanceof Trial.Failed failed) {
                findings.fail(Shrinker.shrink(runner, failed).counterexample());
                return;
            }
            listener.accept(findings.runs());
        };
        for (long attempt = 0; isShort(findings, runs) && attempt < (long) runs * ATTEMPTS_PER_RUN; attempt++) {
            run.accept(attempt < tight.size() ? tight.get((int) attempt) : sampler.sample(attempt, subject.doubles()));
        }
        long all = (long) findings.runs() + climbs;
        for (long attempt = 0; isShort(findings, all) && attempt < (long) climbs * ATTEMPTS_PER_CLIMB; attempt++) {
            climber.next().ifPresent(run);
        }
        findings.settle(climber.worst());
        return findings;
    }

    private static boolean isShort(Findings findings, long wanted) {
        return findings.counterexample().isEmpty() && findings.runs() < wanted;
    }

    /** Runs one instance as it is, such as a saved counterexample. Empty if it passes or is not accepted. */
    public Optional<Counterexample> replay(Instance instance) {
        return new TimedRunner(subject, timeLimit).tryOn(instance) instanceof Trial.Failed failed
                ? Optional.of(failed.counterexample())
                : Optional.empty();
    }
}
