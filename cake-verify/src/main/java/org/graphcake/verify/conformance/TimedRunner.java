package org.graphcake.verify.conformance;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Tries the algorithm on a thread of its own, so that one that loops can be given up on. Java cannot end a thread that
 * ignores its interrupt, so it is a daemon, and nothing more is tried after it.
 */
record TimedRunner(Subject subject, @Nullable Duration limit) {
    /** The symptom of a trial that was given up on. */
    static final Object TOO_SLOW = new Object();

    /** The default limit, which a small instance needs a thousandth of, and what each edge adds for each agent. */
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);

    private static final Duration PER_EDGE_AND_AGENT = Duration.ofMillis(10);

    /** How long an interrupted algorithm gets to end. */
    private static final Duration GRACE = Duration.ofMillis(500);

    Trial tryOn(Instance instance) {
        Interruption.check();
        long size = (long) instance.graph().edgeCount() * instance.agentCount();
        Duration allowed = limit != null ? limit : USUAL_LIMIT.plus(PER_EDGE_AND_AGENT.multipliedBy(size));
        FutureTask<Trial> trial = new FutureTask<>(() -> subject.tryOn(instance));
        Thread thread = new Thread(trial, "conformance");
        thread.setDaemon(true);
        thread.start();
        try {
            return trial.get(TimeUnit.NANOSECONDS.convert(allowed), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            String seconds = BigDecimal.valueOf(allowed.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            String reason = "it did not finish within " + seconds + " s; if it is only slow, raise the time limit";
            return new Trial.Failed(TOO_SLOW, new Counterexample(instance, reason, null));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the thread was interrupted");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        } finally {
            thread.interrupt();
            Uninterruptibles.joinUninterruptibly(thread, GRACE);
        }
    }
}
