package org.graphcake.verify.conformance;

import org.graphcake.model.Instance;
import org.graphcake.verify.Report;

/** What came of trying an algorithm on one instance. */
sealed interface Trial {
    record Skipped() implements Trial {}

    record Passed(Instance instance, Report report) implements Trial {}

    /**
     * A failure.
     *
     * @param symptom equal for failures of one kind, so that shrinking does not drift to another fault
     */
    record Failed(Object symptom, Counterexample counterexample) implements Trial {}
}
