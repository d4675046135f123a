package org.graphcake.cli;

import java.util.Optional;
import java.util.function.Consumer;
import org.graphcake.algorithms.Progress;
import org.graphcake.model.Message;
import org.graphcake.planner.Request;

/** Shows the planner's progress, notes and queries on standard error. */
record ConsoleListener(Console console, Progress line, boolean traces) implements Request.Listener {
    ConsoleListener(Console console, boolean traces) {
        this(console, console.begin("", "starting"), traces);
    }

    @Override
    public void advance(String stage, long done, long total) {
        line.advance(stage, done, total);
    }

    @Override
    public boolean shouldFinish() {
        return console.ctrlC().endsSearch();
    }

    @Override
    public void note(Message note) {
        console.note(note);
    }

    @Override
    public Optional<Consumer<String>> trace() {
        return traces ? Optional.of(console::log) : Optional.empty();
    }
}
