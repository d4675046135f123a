package org.graphcake.cli;

import java.nio.file.Path;
import java.util.List;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Algorithms;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.planner.RunOptions;

/** The algorithms of a run: the built-in ones, those on the class or module path, and those of {@code --plugin}. */
final class Plugins {
    /** It is no option of the planner, so that no other front end can be made to load code. */
    static final Option<Path> PLUGIN = Option.of(
                    "plugin",
                    Syntax.FILE.called("JAR_OR_FOLDER"),
                    Option.Section.RUN,
                    "More algorithms: a jar, or a folder of jars or of classes.")
            .repeating();

    private final Algorithms algorithms;

    /** Loads them, and prints a warning for each plugin that cannot be used. */
    Plugins(Options options, Console console) {
        algorithms = Algorithms.loadFrom(options.all(PLUGIN));
        algorithms.faults().forEach(fault -> console.log("warning: " + fault));
    }

    List<Algorithm> all() {
        return algorithms.all();
    }

    /** Returns the algorithm that the options name. */
    Algorithm chosen(Options options) {
        return named(options.get(RunOptions.ALGORITHM).orElse("auto"));
    }

    Algorithm named(String name) {
        try {
            return algorithms.named(name);
        } catch (NotApplicableException e) {
            if (algorithms.faults().isEmpty()) {
                throw e;
            }
            throw new MissingException(e.getMessage() + ", or mend the plugin in the warning above");
        }
    }

    /** The algorithm asked for is not there, and a plugin that might have offered it is broken. */
    static final class MissingException extends RuntimeException {
        private static final long serialVersionUID = 1;

        MissingException(String message) {
            super(message, null, false, false);
        }
    }
}
