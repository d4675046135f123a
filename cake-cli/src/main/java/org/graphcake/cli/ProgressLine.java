package org.graphcake.cli;

import com.google.common.base.Ascii;
import java.util.concurrent.TimeUnit;
import org.graphcake.algorithms.Progress;

/** Shows how far a run has come, once it has lasted a second, if standard error is a terminal. */
final class ProgressLine implements Progress {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int LONGEST_STAGE = 60;

    private final Console console;
    private final String prefix;
    private final long start = System.nanoTime();
    private volatile long next = PATIENCE;

    ProgressLine(Console console, String prefix) {
        this.console = console;
        this.prefix = prefix;
    }

    @Override
    public void advance(String stage, long done, long total) {
        long elapsed = System.nanoTime() - start;
        if (elapsed < next) {
            return;
        }
        if (!isTerminal()) {
            next = Long.MAX_VALUE;
            return;
        }
        next = elapsed + PAUSE;
        // A line that wraps cannot be drawn over.
        String name = Ascii.truncate(prefix + stage, LONGEST_STAGE, "...");
        String part = total > 0 ? Math.min(99, (long) (100.0 * done / total)) + "%, " : "";
        console.showStatus(name + ": " + part + TimeUnit.NANOSECONDS.toSeconds(elapsed) + " s");
    }

    /** The launcher can ask about standard error itself; Java knows only about the other two streams. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    private static boolean isTerminal() {
        String told = System.getProperty("cake.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        int release = Runtime.version().feature();
        boolean alwaysHasConsole = release >= 22 && release <= 24;
        return !alwaysHasConsole && System.console() != null;
    }
}
