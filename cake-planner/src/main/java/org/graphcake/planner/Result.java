package org.graphcake.planner;

import java.util.List;
import java.util.Optional;
import org.graphcake.io.InputException;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.model.Message;

/** A plan that the verifier has judged, with the planner's advice on it. */
public final class Result {
    private final Outcome outcome;
    private final List<Message> advice;
    private final Optional<Message> refusal;
    private final OutcomeFiles files;

    Result(Outcome outcome, List<Message> advice, Optional<Message> refusal, OutcomeFiles files) {
        this.outcome = outcome;
        this.advice = List.copyOf(advice);
        this.refusal = refusal;
        this.files = files;
    }

    /** Returns the network, the allocation and the verifier's report. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns whether the plan is valid, and meets its guarantees and all that was required. */
    public boolean passed() {
        return outcome.report().passed();
    }

    /** Returns what the user could ask for instead to get a better plan. */
    public List<Message> advice() {
        return advice;
    }

    /** Says why nothing may be written, if so. That befalls a division that did not pass, and never an audit. */
    public Optional<Message> refusal() {
        return refusal;
    }

    /**
     * Writes the files that the request names. None is put in place until all are written.
     *
     * @return what the user should know about the files
     * @throws InputException if there is a {@link #refusal}, or a file cannot be written
     */
    public List<Message> write() {
        return write(files);
    }

    /** Does the same for other files, which the caller has checked against the inputs. */
    public List<Message> write(OutcomeFiles others) {
        if (refusal.isPresent()) {
            throw InputException.of(refusal.get());
        }
        int threads = RunOptions.settings(outcome.options()).threads();
        return others.writeAndNote(outcome, threads);
    }
}
