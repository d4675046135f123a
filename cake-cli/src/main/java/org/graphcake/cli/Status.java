package org.graphcake.cli;

/** How a command ended. Later ones are graver. */
enum Status {
    DONE(0, "done"),
    REJECTED(1, "the allocation is invalid, or misses a guarantee or requirement"),
    BAD_INPUT(2, "bad usage or input, or an algorithm that does not apply"),
    FAULT(3, "a fault in the program or a plugin"),
    INTERRUPTED(130, "stopped by Ctrl-C; a long search has then written its best plan so far");

    private final int code;
    final String meaning;

    Status(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    int code() {
        return code;
    }

    Status orGraver(Status other) {
        return code >= other.code ? this : other;
    }
}
