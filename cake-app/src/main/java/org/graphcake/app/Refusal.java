package org.graphcake.app;

import org.eclipse.jetty.http.HttpStatus;

/** A request that is not carried out, with the HTTP status and a sentence for the user. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal bad(String message) {
        return new Refusal(HttpStatus.BAD_REQUEST_400, message);
    }

    static Refusal missing(String what) {
        return new Refusal(HttpStatus.NOT_FOUND_404, "There is no " + what + ".");
    }
}
