package org.graphcake.io;

import java.util.StringJoiner;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option. The command line makes a flag and its help from it, the app a field, and a {@link
 * Message} can name it. {@link InputOptions} and {@link OutputOptions} hold those of this module.
 *
 * @param <T> the type of its value
 * @param name its flag without the dashes, and its key in a project file
 * @param syntax how its value is written
 * @param section where the help lists it
 * @param help one or two sentences, with the default
 * @param repetition how often it may be given
 * @param method the Java method that sets it, for messages; empty if it is set only through {@link Options}
 */
public record Option<T>(
        String name, Syntax<T> syntax, Section section, String help, Repetition repetition, String method)
        implements Message.Source {
    /** How often an option may be given. */
    public enum Repetition {
        ONCE,
        /** Its values are pairs, and no two have one key. */
        ONCE_PER_KEY,
        ANY
    }

    /**
     * A heading of the help, by what the user is trying to do.
     *
     * @param heading its text
     * @param place where it stands among the others
     */
    public record Section(String heading, int place) {
        public static final Section COMMON = new Section("Common options", 0);
        public static final Section COMMAND = new Section("Options of this command", 1);
        public static final Section SIZE = new Section("Let the size of a share decide how many there are", 2);
        public static final Section FAIRNESS = new Section("Say what is fair", 3);
        public static final Section ROUTES = new Section("Give each agent a route", 4);
        public static final Section POINTS = new Section("Count homes, hydrants or calls", 5);
        public static final Section CONSTRAINTS = new Section("Constrain the shares", 6);
        public static final Section PREVIOUS = new Section("Start from an earlier plan", 7);
        public static final Section REPORT = new Section("Set up the report, and write more", 8);
        public static final Section SELECTION = new Section("Choose part of the file", 9);
        public static final Section REPAIR = new Section("Mend the network", 10);
        public static final Section FORM = new Section("Say how the file is written, where that is not detected", 11);
        public static final Section RUN = new Section("Choose and tune the algorithm", 12);
        public static final Section INSIGHT = new Section("See what happens", 13);

        /** Written out, since linking a record's own equals and hashCode would slow every short run. */
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Section other && place == other.place && heading.equals(other.heading);
        }

        @Override
        public int hashCode() {
            return place;
        }
    }

    /** Declares an option that may be given once. */
    public static <T> Option<T> of(String name, Syntax<T> syntax, Section section, String help) {
        return new Option<>(name, syntax, section, help, Repetition.ONCE, "");
    }

    /** Lets it be given any number of times. */
    public Option<T> repeating() {
        return new Option<>(name, syntax, section, help, Repetition.ANY, method);
    }

    /** Lets an option whose values are pairs be given once for each key. */
    public Option<T> oncePerKey() {
        return new Option<>(name, syntax, section, help, Repetition.ONCE_PER_KEY, method);
    }

    /** Names the method, such as {@code ReadOptions.snap}, that a Java caller is advised to use. */
    public Option<T> setBy(String newMethod) {
        return new Option<>(name, syntax, section, help, repetition, newMethod);
    }

    public boolean repeats() {
        return repetition != Repetition.ONCE;
    }

    public boolean isSwitch() {
        return syntax.label().isEmpty();
    }

    /**
     * Reads a value.
     *
     * @throws InputException if the text is not one; the message names this option first
     */
    public T parse(String text) {
        try {
            return syntax.parser().apply(text);
        } catch (IllegalArgumentException | InputException e) {
            String shown = Wording.quoted(text);
            throw InputException.of(this, String.valueOf(e.getMessage()).contains(shown) ? "" : " " + shown, ": ", e);
        }
    }

    /** Returns a message that only names this option. */
    @Override
    public Message message() {
        return Message.of(new Message.Mention(name, "", method.isEmpty() ? "the option " + name : method));
    }

    /**
     * Names this option with a value that a message suggests, or with a key and a value. Each is a constant, a number, a
     * character or a string; a word in capitals, such as {@code "FILE"}, stands for the user's own.
     */
    public Message as(Object... values) {
        StringJoiner text = new StringJoiner("=");
        StringJoiner arguments = new StringJoiner(", ", method + "(", ")");
        for (Object value : values) {
            text.add(value instanceof Enum<?> constant ? Syntax.word(constant) : value.toString());
            boolean isText = value instanceof String word && !word.matches("[A-Z]+");
            String plain = value instanceof Character ? "'" + value + "'" : value.toString();
            arguments.add(isText ? Wording.literal(plain) : plain);
        }
        String java =
                method.isEmpty() ? this.message() + " with " + Wording.quoted(text.toString()) : arguments.toString();
        return Message.of(new Message.Mention(name, text.toString(), java));
    }

    /** The commands may each have an option of one name, so the help counts too. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Option<?> other && name.equals(other.name) && help.equals(other.help);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
