package org.graphcake.algorithms.search.constraints;

import org.graphcake.model.Message;

/** No allocation meets the plan's constraints, or none was found. The message gives the cause and the remedy. */
public final class UnmetConstraintException extends RuntimeException implements Message.Source {
    private static final long serialVersionUID = 1;

    private final Verdict verdict;
    private final Message message;

    /** Takes the parts of a {@link Message}. */
    public UnmetConstraintException(Verdict verdict, Object... parts) {
        super(Message.of(parts).toString());
        this.message = Message.of(parts);
        this.verdict = verdict;
    }

    @Override
    public Message message() {
        return message;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** How much is known. */
    public enum Verdict {
        /** No allocation exists, and further agents would not change that. */
        IMPOSSIBLE,
        /** No allocation exists for these agents. */
        TOO_FEW_AGENTS,
        /** A heuristic failed, so an allocation may exist. */
        NOT_FOUND
    }
}
