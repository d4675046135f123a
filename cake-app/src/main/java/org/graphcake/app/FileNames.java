package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Decides which names from a request may become part of a path. The rules are Windows', so that projects can travel. */
final class FileNames {
    private static final int MOST_BYTES = 200;

    /** Separators, drives and streams; a start that hides a file or climbs; an end that Windows drops; its devices. */
    private static final Pattern UNSAFE = Pattern.compile(
            "[\\p{Cc}/\\\\:*?\"<>|]|^[. ]|[. ]$|^(?:con|prn|aux|nul|com\\d|lpt\\d) *(?:\\.|$)",
            Pattern.CASE_INSENSITIVE);

    private FileNames() {}

    static boolean isPlain(String name) {
        try {
            return !Path.of(name).toString().isEmpty()
                    && name.getBytes(UTF_8).length <= MOST_BYTES
                    && !UNSAFE.matcher(name).find();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    static String checked(String name) {
        if (!isPlain(name)) {
            throw Refusal.bad("'" + name + "' cannot name a file here; use letters, digits, spaces and hyphens.");
        }
        return name;
    }
}
