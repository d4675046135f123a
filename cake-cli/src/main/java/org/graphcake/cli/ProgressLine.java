package org.graphcake.cli;

import com.google.common.base.Ascii;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One passing line on standard error that says what a command is doing, once it has lasted a second, if that is a
 * terminal. A thread of its own draws it, so the seconds also run in a stage that reports nothing.
 */
final class ProgressLine {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** A line that wraps cannot be drawn over. */
    private static final int LONGEST_STAGE = 60;

    private record Step(String stage, long done, long total) {}

    private final PrintStream err;
    private volatile @Nullable Step step;
    private int width;

    ProgressLine(PrintStream err, boolean terminal) {
        this.err = err;
        if (terminal) {
            Thread thread = new Thread(this::keepDrawing, "cake-progress");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The launcher can ask about standard error itself; Java knows only about the other two streams. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    static boolean isTerminal() {
        String told = System.getProperty("cake.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        int release = Runtime.version().feature();
        boolean alwaysHasConsole = release >= 22 && release <= 24;
        return !alwaysHasConsole && System.console() != null;
    }

    void advance(String stage, long done, long total) {
        step = new Step(stage, done, total);
    }

    /** Removes the line until the next stage. */
    synchronized void end() {
        step = null;
        show("");
    }

    /** Prints a lasting line in place of the passing one. */
    synchronized void printAbove(String line) {
        show("");
        err.print(line + "\n");
    }

    private void keepDrawing() {
        long start = System.nanoTime();
        Uninterruptibles.sleepUninterruptibly(PATIENCE);
        while (true) {
            draw(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
            Uninterruptibles.sleepUninterruptibly(PAUSE);
        }
    }

    private synchronized void draw(long seconds) {
        Step now = step;
        if (now != null) {
            String part = now.total() > 0 ? Math.min(99, (long) (100.0 * now.done() / now.total())) + "%, " : "";
            show(Console.printable(Ascii.truncate(now.stage(), LONGEST_STAGE, "...")) + ": " + part + seconds + " s");
        }
    }

    private void show(String text) {
        if (width > 0 || !text.isEmpty()) {
            err.print("\r" + " ".repeat(width) + "\r" + text);
            width = text.length();
        }
    }
}
