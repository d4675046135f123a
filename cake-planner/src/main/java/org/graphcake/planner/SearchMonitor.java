package org.graphcake.planner;

import java.time.Duration;
import org.graphcake.algorithms.Progress;
import org.graphcake.io.Outcome;

/** Passes a search's progress to the listener, and tells it to finish when the listener or the time limit says so. */
final class SearchMonitor implements Progress {
    private final Progress listener;
    private final long start = System.nanoTime();
    private final long limit;
    private volatile boolean cutShort;

    SearchMonitor(Request request) {
        listener = request.listener();
        limit = request.options()
                .get(RunOptions.TIME_LIMIT)
                .map(Duration::toNanos)
                .orElse(Long.MAX_VALUE);
    }

    @Override
    public void advance(String stage, long done, long total) {
        listener.advance(stage, done, total);
    }

    @Override
    public void method(String method) {
        listener.method(method);
    }

    @Override
    public boolean shouldFinish() {
        if (!cutShort && (listener.shouldFinish() || (limit < Long.MAX_VALUE && System.nanoTime() - start >= limit))) {
            cutShort = true;
        }
        return cutShort;
    }

    /** Marks the outcome as cut short if a search asked, and was told to finish. */
    Outcome marked(Outcome outcome) {
        return cutShort ? outcome.cutShort() : outcome;
    }
}
