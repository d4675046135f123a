package org.graphcake.io.internal.format.text;

import org.graphcake.model.Message;

/** A fault in a file's content, found by code that does not know the file or the place. Its caller adds those. */
public final class ContentException extends IllegalArgumentException implements Message.Source {
    private static final long serialVersionUID = 1;

    private final Message message;

    /** Takes the parts of a {@link Message}. */
    public ContentException(Object... problem) {
        super(Message.of(problem).toString());
        message = Message.of(problem);
    }

    @Override
    public Message message() {
        return message;
    }
}
