package org.graphcake.planner;

import java.time.Duration;
import java.util.Optional;
import org.graphcake.algorithms.Progress;

/** Passes a search's progress to the listener, and tells it to finish when the listener or the time limit says so. */
final class SearchMonitor implements Progress {
    private final Progress listener;
    private final long start = System.nanoTime();
    private final long limit;
    private volatile boolean cutShort;

    SearchMonitor(Progress listener, Optional<Duration> timeLimit) {
        this.listener = listener;
        this.limit = timeLimit.map(Duration::toNanos).orElse(Long.MAX_VALUE);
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

    /** Returns whether a search asked, and was told to finish. */
    boolean hasCutShort() {
        return cutShort;
    }
}
