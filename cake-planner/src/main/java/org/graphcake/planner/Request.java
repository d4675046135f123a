package org.graphcake.planner;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Algorithms;
import org.graphcake.algorithms.Progress;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Planner} is asked: an input, the options, and who listens while it works. Immutable; each {@code with}
 * returns a changed copy.
 */
public final class Request {
    private final Path input;
    private final Options options;
    private final Path folder;
    private final @Nullable Algorithm algorithm;
    private final Listener listener;

    /** Follows a request's work, and may end its search early through {@link #shouldFinish}. */
    public interface Listener extends Progress {
        /** Hears what the user should know about how the input was read, as soon as it is. */
        default void note(Message note) {}

        /** Spells an option in the notes that are stored in files; by default, as a flag. */
        default String spell(Message.Mention mention) {
            return mention.flag();
        }

        /** Returns who gets a line for every query of an algorithm, if anybody does. */
        default Optional<Consumer<String>> trace() {
            return Optional.empty();
        }
    }

    private Request(Path input, Options options, Path folder, @Nullable Algorithm algorithm, Listener listener) {
        this.input = input;
        this.options = options;
        this.folder = folder;
        this.algorithm = algorithm;
        this.listener = listener;
    }

    /** Asks about the network in this file. */
    public static Request of(Path input) {
        return new Request(input, Options.NONE, Path.of(""), null, new Listener() {});
    }

    /** Returns every option of a division, for {@link Options#parse}. */
    public static List<Option<?>> knownOptions() {
        return ImmutableList.copyOf(Iterables.concat(InputOptions.all(), OutputOptions.all(), RunOptions.all()));
    }

    /** Adds options. */
    public Request with(Options more) {
        return new Request(input, options.with(more), folder, algorithm, listener);
    }

    /**
     * Gives an option a value, written as on the command line.
     *
     * @throws org.graphcake.io.InputException if the text does not suit the option
     */
    public Request with(Option<?> option, String text) {
        return with(Options.NONE.with(option, text));
    }

    /** Turns a switch on. */
    public Request with(Option<Boolean> option) {
        return with(Options.NONE.with(option));
    }

    public Request with(Listener newListener) {
        return new Request(input, options, folder, algorithm, newListener);
    }

    /** Looks for all relative paths in this folder. The commands that are shown keep them as they were given. */
    public Request in(Path newFolder) {
        return new Request(input, options, newFolder, algorithm, listener);
    }

    /** Runs this algorithm, which need not be registered, in place of the one that the options name. */
    public Request using(Algorithm newAlgorithm) {
        return new Request(input, options, folder, newAlgorithm, listener);
    }

    /** Returns the {@code cake divide} command that gives the same plan, quoted for a POSIX shell. */
    public String command() {
        return "cake divide " + String.join(" ", Lists.transform(words(options), Message::shellWord));
    }

    /**
     * Returns what checking the result, or planning again from it, must repeat. The plan's own file holds its agents and
     * locks, how it was found no longer matters, and neither the threads nor the outputs' names may change a result's bytes.
     */
    List<String> repeatedWords() {
        List<Option<?>> dropped = new ArrayList<>(List.of(InputOptions.LOCK, InputOptions.THREADS, RunOptions.REQUIRE));
        for (Option<?> option : options.given()) {
            boolean isOutput = OutputOptions.all().contains(option)
                    && !options.only(List.of(option)).files().isEmpty();
            if (isOutput || List.of(Option.Section.PREVIOUS, Option.Section.RUN).contains(option.section())) {
                dropped.add(option);
            }
        }
        return words(options.without(dropped));
    }

    private List<String> words(Options chosen) {
        return Lists.asList(input.toString(), chosen.words().toArray(String[]::new));
    }

    Path input() {
        return resolve(input);
    }

    Path resolve(Path file) {
        return folder.resolve(file);
    }

    /** Returns the options, with their files in the folder. */
    Options options() {
        return options.mapFiles(folder::resolve);
    }

    Algorithm algorithm() {
        String name = options.get(RunOptions.ALGORITHM).orElse("auto");
        return algorithm != null ? algorithm : Algorithms.load().named(name);
    }

    Listener listener() {
        return listener;
    }
}
