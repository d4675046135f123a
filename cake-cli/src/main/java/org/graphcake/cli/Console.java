package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphcake.io.OutputFile;
import org.graphcake.io.OutputOptions;
import org.graphcake.model.Message;
import org.graphcake.planner.Request;
import org.graphcake.planner.Result;

/**
 * Standard output, for results, and standard error, for all else. Both are UTF-8 with line feeds on every machine, and
 * nothing that came from a file or a plugin can steer the terminal.
 */
final class Console implements Request.Listener {
    /** Control characters, and those that turn text round. The two joiners are part of ordinary words in several scripts. */
    private static final Pattern STEERING =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cf}&&[\\x00-\\uffff]&&[^\\u200c\\u200d]]");

    private final PrintStream out;
    private final ProgressLine progress;
    private final CtrlC ctrlC = new CtrlC(this, CtrlC.WORTH_KEEPING);
    boolean verbose;
    boolean tracesQueries;

    Console(OutputStream out, OutputStream err) {
        this.out = new PrintStream(new BufferedOutputStream(out), false, UTF_8);
        this.progress = new ProgressLine(new PrintStream(err, true, UTF_8), ProgressLine.isTerminal());
    }

    static String printable(String text) {
        return STEERING.matcher(text).replaceAll("\ufffd");
    }

    /** Prints a line of the result. */
    void print(String line) {
        progress.end();
        out.print(printable(line) + "\n");
    }

    /** Prints text of several lines. */
    void printAll(String text) {
        text.replace("\t", "    ").lines().forEach(this::print);
    }

    /** Prints a result in a format that does its own escaping. */
    void print(OutputFile.Content content) {
        progress.end();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void log(String line) {
        out.flush();
        progress.printAbove(printable(line));
    }

    @Override
    public void note(Message note) {
        log("note: " + inFlags(note));
    }

    @Override
    public Optional<Consumer<String>> trace() {
        return tracesQueries ? Optional.of(this::log) : Optional.empty();
    }

    @Override
    public void advance(String stage, long done, long total) {
        progress.advance(stage, done, total);
    }

    @Override
    public boolean shouldFinish() {
        return ctrlC.endsSearch();
    }

    /** Takes the parts of a {@link Message}. */
    void error(Object... parts) {
        log("cake: " + inFlags(parts));
    }

    static String inFlags(Object... parts) {
        return Message.of(parts)
                .spelled(mention -> Command.isParameter(mention.option()) ? mention.option() : mention.flag());
    }

    /** Gives the planner's advice, writes the result's files unless it refuses, and returns how the command ended. */
    Status deliver(Result result) {
        ctrlC.release();
        result.advice().forEach(this::note);
        if (result.refusal().isPresent()) {
            error(result.refusal().get());
        } else {
            begin("writing");
            result.write().forEach(this::note);
            result.outcome().options().only(OutputOptions.all()).files().forEach(file -> log("wrote " + file));
        }
        return ctrlC.wasPressed() ? Status.INTERRUPTED : result.passed() ? Status.DONE : Status.REJECTED;
    }

    /** Reports a fault, with its stack trace only for those who asked for {@code -v}. */
    void fault(Object text, Throwable cause) {
        error(text, (verbose || cause.getStackTrace().length == 0 ? "" : "; -v shows where"));
        if (verbose) {
            Throwables.getStackTraceAsString(cause).lines().forEach(line -> log(line.replace("\t", "    ")));
        }
    }

    /** Says what the command is doing, until it begins something else or prints a result. */
    void begin(String stage) {
        out.flush();
        advance(stage, 0, 0);
    }

    /** Flushes, and returns whether all the results could be written. */
    boolean finish() {
        ctrlC.release();
        progress.end();
        return !out.checkError();
    }
}
