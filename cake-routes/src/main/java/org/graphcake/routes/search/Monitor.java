package org.graphcake.routes.search;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Progress;
import org.graphcake.model.Workers;

/** Runs the trials of one stage side by side, and reports their progress on the caller's thread. */
record Monitor(Progress progress, int threads) {
    private static final int STEPS_PER_TRIAL = 100;

    /**
     * Returns the result of a trial on each input.
     *
     * @param trial gets a listener, which hears the part that is done and says whether to go on
     */
    <I, T> List<T> run(String stage, List<I> inputs, BiFunction<I, DoublePredicate, T> trial) {
        Thread caller = Thread.currentThread();
        int count = inputs.size();
        AtomicIntegerArray done = new AtomicIntegerArray(count);
        Runnable report = () ->
                progress.advance(stage, IntStream.range(0, count).map(done::get).sum(), (long) count * STEPS_PER_TRIAL);
        List<Callable<T>> work = IntStream.range(0, count)
                .<Callable<T>>mapToObj(index -> () -> trial.apply(inputs.get(index), part -> {
                    done.set(index, (int) (part * STEPS_PER_TRIAL));
                    if (Thread.currentThread().equals(caller)) {
                        report.run();
                    }
                    return !progress.shouldFinish();
                }))
                .toList();
        report.run();
        try (Workers<T> workers = new Workers<>(work, threads)) {
            return IntStream.range(0, count)
                    .mapToObj(index -> workers.result(index, report))
                    .toList();
        }
    }
}
