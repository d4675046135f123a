package org.graphcake.verify.conformance;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Criterion;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.verify.Check;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Scores;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.Violation;

/** The algorithm under test. */
record Subject(
        Function<Instance, Allocation> solver,
        Function<Instance, List<Guarantee>> claims,
        Function<Instance, List<Promise>> promises,
        Predicate<Instance> accepts,
        boolean doubles,
        Demands demands) {

    /** What the tester asks beyond the algorithm's claims. */
    record Demands(Objective objective, List<Guarantee> guarantees, List<Promise> promises) {
        boolean suit(Instance instance) {
            return Stream.concat(
                            objective.criterion().stream(), promises.stream().map(Promise::criterion))
                    .allMatch(criterion -> criterion
                            .whyNot(instance.plan(), instance.dividesVertices())
                            .isEmpty());
        }
    }

    Trial tryOn(Instance instance) {
        List<Guarantee> claimed;
        List<Promise> promised;
        Allocation allocation;
        try {
            if (!demands.suit(instance) || !accepts.test(instance)) {
                return new Trial.Skipped();
            }
            claimed = List.copyOf(claims.apply(instance));
            promised = List.copyOf(promises.apply(instance));
            allocation = solver.apply(instance);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            Throwable root = Throwables.getRootCause(e);
            return new Trial.Failed(root.getClass(), new Counterexample(instance, "it threw " + root, e));
        }
        if (allocation == null) {
            return failed("null", instance, "it returned null");
        }
        Rational tolerance = doubles ? Verifier.DOUBLE_TOLERANCE : Rational.ZERO;
        Report report = Verifier.verify(instance, allocation, claimed, tolerance, demands.guarantees(), 1)
                .judging(demands.objective(), promised, demands.promises());
        if (!report.isValid()) {
            Violation violation = report.violations().get(0);
            return failed(violation.kind(), instance, "the allocation is invalid: " + violation.message());
        }
        for (Check check : report.checks()) {
            if (!check.held()) {
                String reason = missed(!claimed.contains(check.guarantee()), check.guarantee(), check.measured());
                return failed(check.guarantee().measure(), instance, reason);
            }
        }
        for (Scores.PromiseCheck check : report.promiseChecks()) {
            // An enclosed maximin share can leave a bound neither shown nor refuted.
            boolean open = check.promise().criterion() == Criterion.MMS
                    && report.scores()
                                    .mmsAtMost()
                                    .compareTo(Figure.of(check.promise().least()))
                            >= 0;
            if (!check.held() && !open) {
                String reason = missed(check.required(), check.promise(), check.measured());
                return failed(check.promise().criterion(), instance, reason);
            }
        }
        return new Trial.Passed(instance, report);
    }

    private static String missed(boolean required, Object bound, Figure measured) {
        return (required ? "it must meet " : "it claims ") + bound + ", but the verifier measures "
                + measured.rounded();
    }

    private static Trial failed(Object symptom, Instance instance, String reason) {
        return new Trial.Failed(symptom, new Counterexample(instance, reason, null));
    }
}
