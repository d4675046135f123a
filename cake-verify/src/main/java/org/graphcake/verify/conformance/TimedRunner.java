package org.graphcake.verify.conformance;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Tries the algorithm on a thread of its own, so that one that loops can be given up on. Java cannot end a thread that
 * ignores its interrupt, so it is a daemon, and nothing more is tried after it.
 */
final class TimedRunner implements AutoCloseable {
    /** The default limit, which a small instance needs a thousandth of, and what each edge adds for each agent. */
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(10);

    private static final Duration PER_EDGE_AND_AGENT = Duration.ofMillis(10);

    /** How long an interrupted algorithm gets to end. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private final Subject subject;
    private final @Nullable Duration limit;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "conformance");
        thread.setDaemon(true);
        return thread;
    });

    private boolean gaveUp;

    TimedRunner(Subject subject, @Nullable Duration limit) {
        this.subject = subject;
        this.limit = limit;
    }

    Trial tryOn(Instance instance) {
        Interruption.check();
        long size = (long) instance.graph().edgeCount() * instance.agentCount();
        Duration allowed = limit != null ? limit : USUAL_LIMIT.plus(PER_EDGE_AND_AGENT.multipliedBy(size));
        try {
            return worker.submit(() -> subject.tryOn(instance))
                    .get(TimeUnit.NANOSECONDS.convert(allowed), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            gaveUp = true;
            String seconds = BigDecimal.valueOf(allowed.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            String reason = "it did not finish within " + seconds + " s; if it is only slow, raise the time limit";
            return new Trial.Failed(TimeoutException.class, new Counterexample(instance, reason, null));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the thread was interrupted");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        }
    }

    /** Returns whether the time limit was passed. */
    boolean gaveUp() {
        return gaveUp;
    }

    @Override
    @SuppressWarnings("CheckReturnValue") // Nothing more can be done about a thread that has not ended.
    public void close() {
        worker.shutdownNow();
        Uninterruptibles.awaitTerminationUninterruptibly(worker, GRACE);
    }
}
