package org.graphcake.algorithms;

import org.graphcake.model.Message;

/** The request cannot be met as it stands: no such algorithm, or not for this problem. The message gives the remedy. */
public final class NotApplicableException extends IllegalArgumentException implements Message.Source {
    private static final long serialVersionUID = 1;

    private final Message message;

    NotApplicableException(String message) {
        this(Message.of(message));
    }

    /** Takes a message that may name options. */
    public NotApplicableException(Message message) {
        super(message.toString());
        this.message = message;
    }

    /** Returns the message with the options that it concerns as data. */
    @Override
    public Message message() {
        return message;
    }
}
