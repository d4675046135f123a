package org.graphcake.model;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on several threads, of which the caller's is one. Results and failures are handed out by the
 * tasks' order and not by who finished first, so they are the same at any number of threads. Only the thread that made it
 * may use it, and must close it.
 *
 * @param <T> a task's result
 */
public final class Workers<T> implements AutoCloseable {
    /** How often a caller who waits for another thread gets to report progress. */
    private static final long REPORT_MILLIS = 100;

    private final int threadCount;
    private final List<@Nullable FutureTask<T>> tasks = new ArrayList<>();
    private final BlockingQueue<FutureTask<T>> unstarted = new LinkedBlockingQueue<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean closed;
    private int taken;

    /** Starts without tasks. Each task that is added starts a thread, until there are enough. */
    public Workers(int threadCount) {
        this.threadCount = checkThreads(threadCount);
    }

    /** Starts on these tasks. */
    public Workers(List<? extends Callable<T>> work, int threadCount) {
        this(Math.min(threadCount, Math.max(1, work.size())));
        for (Callable<T> task : work) {
            add(task);
        }
    }

    /** Returns the default number of threads, which is one for each core. */
    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Returns the number of threads, or throws an {@link IllegalArgumentException} if it is below 1. */
    public static int checkThreads(int threadCount) {
        if (threadCount < 1) {
            throw new IllegalArgumentException(threadCount + " threads cannot work; give 1 or more");
        }
        return threadCount;
    }

    /** Returns the function's results for 0 up to the count, or throws what the lowest of them threw. */
    public static <T> List<T> map(int count, int threadCount, IntFunction<T> function) {
        List<T> results = new ArrayList<>(count);
        try (Workers<T> workers = new Workers<>(Math.min(threadCount, Math.max(1, count)))) {
            for (int index = 0; index < count; index++) {
                int own = index;
                workers.add(() -> function.apply(own));
            }
            while (workers.pending() > 0) {
                results.add(workers.next());
            }
        }
        return results;
    }

    /** Adds a task, whose index is the number of those before it. */
    public void add(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        tasks.add(task);
        unstarted.add(task);
        if (threads.size() + 1 < threadCount) {
            Thread thread = new Thread(this::runUntilClosed, "graphcake-worker");
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    private void runUntilClosed() {
        try {
            while (!closed) {
                unstarted.take().run();
            }
        } catch (InterruptedException | OutOfMemoryError e) {
            // The caller runs whatever is left.
            Thread.currentThread().interrupt();
        }
    }

    /** Returns how many results {@link #next} has yet to hand out. */
    public int pending() {
        return tasks.size() - taken;
    }

    /** Returns whether every thread has a task in hand and one in store, so that adding more would only take memory. */
    public boolean isBusy() {
        return pending() >= 2L * threadCount;
    }

    /** Returns the oldest pending result and lets go of it, so that a long stream of tasks needs little memory. */
    public T next() {
        T result = result(taken, () -> {});
        tasks.set(taken++, null);
        return result;
    }

    /**
     * Returns one task's result, or throws what the task threw. While it waits it runs other tasks, and when none is left,
     * the report.
     */
    public T result(int index, Runnable report) {
        FutureTask<T> task = Objects.requireNonNull(tasks.get(index), "this result was handed out already");
        while (true) {
            Interruption.check();
            FutureTask<T> other = task.isDone() ? null : unstarted.poll();
            if (other != null) {
                other.run();
                continue;
            }
            try {
                return task.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                report.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNull(e.getCause());
                Throwables.throwIfUnchecked(cause);
                throw new IllegalStateException(cause);
            }
        }
    }

    /** Drops the tasks that have not started, interrupts the others, and waits for their threads to end. */
    @Override
    public void close() {
        closed = true;
        unstarted.clear();
        for (Thread thread : threads) {
            thread.interrupt();
        }
        for (Thread thread : threads) {
            Uninterruptibles.joinUninterruptibly(thread);
        }
    }
}
