package org.graphcake.io;

import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A file or an option that cannot be used. The message is one line for the user, in the form {@code FILE, PLACE: cause;
 * remedy}. Control characters that came from the input are escaped in it, so it is safe to print.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a problem, given as {@code cause; remedy}, that lies in no file. */
    public InputException(String problem) {
        super(Wording.printable(problem));
    }

    /** Reports a problem with a file as a whole. */
    public InputException(String file, String problem) {
        this(file, "", problem, null);
    }

    /** Reports a problem at a place, such as {@code line 7} or {@code feature 12}, which may be empty. */
    public InputException(String file, String place, String problem, @Nullable Throwable cause) {
        super(Wording.printable(file + (place.isEmpty() ? "" : ", " + place) + ": " + problem), cause);
    }
}
