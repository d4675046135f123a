package org.graphcake.algorithms.search.constraints;

/** No allocation meets the plan's constraints, or none was found. The message gives the cause and the remedy. */
public final class UnmetConstraintException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Verdict verdict;

    public UnmetConstraintException(Verdict verdict, String message) {
        super(message);
        this.verdict = verdict;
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
