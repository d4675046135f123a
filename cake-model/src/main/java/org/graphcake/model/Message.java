package org.graphcake.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An error or a note for a person. The options that it names are held as data, so that each front end can spell them in
 * its own way: as a flag, a Java method or the label of a field. {@link #toString} spells them as Java. Immutable.
 *
 * <pre>{@code
 * Message advice = Message.of("raise ", InputOptions.MAX_SHARE, ", or split that edge");
 * advice.spelled(Message.Mention::flag); // raise --max-share, or split that edge
 * }</pre>
 */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1;

    /** Something that stands for a message when it is a part of another, such as an option or an exception. */
    public interface Source {
        Message message();
    }

    /**
     * An option, as a message names it.
     *
     * @param option its name, which is its flag without the dashes
     * @param value the value that is suggested, as text; often empty
     * @param java the method that sets it, with any suggested arguments
     */
    public record Mention(String option, String value, String java) implements Serializable {
        /** Returns the flag and its value, ready to be pasted into a shell. */
        public String flag() {
            return "--" + option + (value.isEmpty() ? "" : " " + shellWord(value));
        }
    }

    /** Strings and mentions; no two strings are adjacent. */
    private final ImmutableList<Serializable> parts;

    private Message(List<Serializable> parts) {
        this.parts = ImmutableList.copyOf(parts);
    }

    /** Joins mentions, messages and their {@link Source}s. An exception gives its message, and anything else its text. */
    public static Message of(Object... parts) {
        List<Serializable> joined = new ArrayList<>();
        for (Object part : parts) {
            add(part instanceof Source source ? source.message() : part, joined);
        }
        return new Message(joined);
    }

    private static void add(Object part, List<Serializable> joined) {
        int last = joined.size() - 1;
        if (part instanceof Message message) {
            for (Serializable inner : message.parts) {
                add(inner, joined);
            }
        } else if (part instanceof Mention mention) {
            joined.add(mention);
        } else {
            String text = String.valueOf(part instanceof Throwable thrown ? thrown.getMessage() : part);
            joined.add(last >= 0 && joined.get(last) instanceof String ? joined.remove(last) + text : text);
        }
    }

    /** Quotes a word, if need be, for a command that the user may paste into a POSIX shell. */
    public static String shellWord(String word) {
        return word.matches("[\\w./:=,+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Returns the options that it names, in order. A form can show it beside the first. */
    public List<Mention> mentions() {
        return ImmutableList.copyOf(Iterables.filter(parts, Mention.class));
    }

    /** Returns the text, with each option in the given spelling. */
    public String spelled(Function<Mention, String> spelling) {
        StringBuilder text = new StringBuilder();
        for (Serializable part : parts) {
            text.append(part instanceof Mention mention ? spelling.apply(mention) : part);
        }
        return text.toString();
    }

    /** Returns a copy in which each mention is replaced by any part that {@link #of} takes. */
    public Message replacing(Function<Mention, Object> replacement) {
        return of(parts.stream()
                .map(part -> part instanceof Mention mention ? replacement.apply(mention) : part)
                .toArray());
    }

    /** Returns a copy in which all text is changed, that of the suggested values too. */
    public Message mapText(UnaryOperator<String> change) {
        List<Serializable> changed = new ArrayList<>();
        for (Serializable part : parts) {
            changed.add(
                    part instanceof Mention mention
                            ? new Mention(mention.option, change.apply(mention.value), change.apply(mention.java))
                            : change.apply(part.toString()));
        }
        return new Message(changed);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Message other && parts.equals(other.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return spelled(Mention::java);
    }
}
