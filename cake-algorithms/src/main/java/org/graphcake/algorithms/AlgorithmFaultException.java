package org.graphcake.algorithms;

import org.jspecify.annotations.Nullable;

/** An algorithm threw, or returned null. The message names it, and where it was loaded from. */
public final class AlgorithmFaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    AlgorithmFaultException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
