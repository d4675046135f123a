package org.graphcake.app;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;
import org.graphcake.planner.Request;
import org.jspecify.annotations.Nullable;

/** The latest run of each project. A run has its own thread, so it outlives the page that started it. */
final class Runs {
    private final Map<String, Run> latest = new HashMap<>();
    private int started;

    interface Work {
        /** Makes and saves a plan, and returns its id. */
        int run(Request.Listener listener) throws IOException;
    }

    /**
     * What the page is told. A run that has ended with neither plan nor failure was cancelled.
     *
     * @param fraction of the stage, or 0 where that is not known
     * @param plan the id of the result, or 0
     */
    record Status(
            int number,
            boolean isRunning,
            boolean isFinishing,
            String stage,
            double fraction,
            long seconds,
            int plan,
            @Nullable Failure failure) {}

    /** Returns the run's number. */
    synchronized int start(ProjectFolder project, Work work) {
        if (of(project).filter(run -> run.thread.isAlive()).isPresent()) {
            throw new Refusal(HttpStatus.CONFLICT_409, "This project is making a plan already; wait, or cancel that.");
        }
        Run run = new Run(++started, project, work);
        latest.put(project.id(), run);
        run.thread.start();
        return run.number;
    }

    synchronized Optional<Run> of(ProjectFolder project) {
        return Optional.ofNullable(latest.get(project.id()));
    }

    synchronized void cancelAll() {
        latest.values().forEach(Run::cancel);
    }

    static final class Run implements Request.Listener {
        private final int number;
        private final Thread thread;
        private final Instant start = Instant.now();
        private volatile String stage = "reading";
        private volatile double fraction;
        private volatile boolean isFinishing;
        private volatile boolean isCancelled;
        private volatile int plan;
        private volatile @Nullable Failure failure;

        private Run(int number, ProjectFolder project, Work work) {
            this.number = number;
            this.thread = new Thread(() -> perform(project, work), "run-" + number);
            thread.setDaemon(true);
        }

        private void perform(ProjectFolder project, Work work) {
            try {
                plan = work.run(this);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                // An interrupt surfaces in many forms, such as a closed file.
                failure = isCancelled ? null : Failure.of(e, project.path());
            }
        }

        @Override
        public void advance(String newStage, long done, long total) {
            stage = newStage;
            fraction = total > 0 ? (double) done / total : 0;
        }

        @Override
        public boolean shouldFinish() {
            return isFinishing;
        }

        void finish() {
            isFinishing = true;
        }

        void cancel() {
            isCancelled = true;
            thread.interrupt();
        }

        Status status() {
            long seconds = Duration.between(start, Instant.now()).toSeconds();
            return new Status(number, thread.isAlive(), isFinishing, stage, fraction, seconds, plan, failure);
        }
    }
}
