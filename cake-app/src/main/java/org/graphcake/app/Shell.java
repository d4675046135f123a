package org.graphcake.app;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a command so that it can be pasted. */
enum Shell {
    POSIX,
    /** The Command Prompt. */
    WINDOWS;

    static Shell here() {
        return System.getProperty("os.name", "").startsWith("Windows") ? WINDOWS : POSIX;
    }

    String line(List<String> words) {
        return words.stream().map(this::quoted).collect(Collectors.joining(" "));
    }

    private String quoted(String word) {
        if (word.matches("[\\w.,/=:%+-]+")) {
            return word;
        }
        return this == POSIX ? "'" + word.replace("'", "'\\''") + "'" : '"' + word.replace("\"", "\"\"") + '"';
    }
}
