package org.graphcake.io;

import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/**
 * A file or an option that cannot be used. The message is one line for the user, in the form {@code FILE, PLACE: cause;
 * remedy}. Control characters that came from the input are escaped in it, so it is safe to print.
 */
public final class InputException extends RuntimeException implements Message.Source {
    private static final long serialVersionUID = 1;

    private final Message message;

    /** Reports a problem, given as {@code cause; remedy}, that lies in no file. */
    public InputException(String problem) {
        this(Message.of(problem), null);
    }

    /** Reports a problem with a file as a whole. */
    public InputException(String file, String problem) {
        this(file, "", problem, null);
    }

    /** Reports a problem at a place, such as {@code line 7} or {@code feature 12}, which may be empty. */
    public InputException(String file, String place, String problem, @Nullable Throwable cause) {
        this(Message.of(located(file, place), problem), cause);
    }

    private InputException(Message message, @Nullable Throwable cause) {
        super(Wording.printable(message.toString()), cause);
        this.message = message.mapText(Wording::printable);
    }

    /** Reports a problem that lies in no file, from parts as {@link Message#of} takes them. */
    public static InputException of(Object... problem) {
        return new InputException(Message.of(problem), null);
    }

    /** Does the same for a problem in a file, at a place that may be empty. */
    public static InputException in(String file, String place, Object... problem) {
        return of(located(file, place), Message.of(problem));
    }

    private static String located(String file, String place) {
        return file + (place.isEmpty() ? "" : ", " + place) + ": ";
    }

    /** Returns the message with the options that it concerns as data. */
    @Override
    public Message message() {
        return message;
    }
}
