package org.graphcake.io;

import java.nio.file.Path;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.read.Formats;
import org.graphcake.io.internal.format.text.InputFile;

/** Checks a download from Overpass, which sends its errors and time-outs inside answers that look whole. */
public final class OverpassAnswer {
    private OverpassAnswer() {}

    /**
     * Goes through an answer in XML or JSON, and keeps nothing. {@link NetworkReader} makes the same check as it reads.
     *
     * @throws InputException with the server's own words, if the answer is an error or was cut short
     */
    public static void check(Path file) {
        Formats.checkOverpass(new Reading(InputFile.of(file), ReadOptions.NONE));
    }
}
