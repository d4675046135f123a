package org.graphcake.io.internal.format.stretch;

import com.google.common.net.PercentEscaper;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.stored.Stored.Part;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;

/**
 * The text that says exactly which stretch a row or feature is: {@code edge 12}, {@code edge 12 [0 to 1/3]} or {@code
 * island 7}. It starts with a word and is plain ASCII, so no spreadsheet takes it for a number or a date, and no code
 * page changes it.
 */
public final class PieceKey {
    public static final String SAME_INPUT = "give the input, and the input options, that this was divided with";
    static final PercentEscaper ESCAPER = new PercentEscaper("-_.:/#", false);
    private static final Pattern FORM = Pattern.compile(
            "(edge|island) ((?:[^ %]|%[0-9A-F]{2})++)(?: \\[([0-9/]+) to ([0-9/]+)])?", Pattern.CASE_INSENSITIVE);

    private PieceKey() {}

    public static String of(Stretch stretch) {
        Segment segment = stretch.segment();
        return (stretch.owner() == Stretch.LEFT_OUT ? "island " : "edge ")
                + ESCAPER.escape(stretch.edgeId())
                + (segment.isWhole() ? "" : " [" + segment.from() + " to " + segment.to() + "]");
    }

    public static boolean isIsland(String key) {
        return !key.startsWith("edge ") && key.stripLeading().regionMatches(true, 0, "island ", 0, "island ".length());
    }

    /** Reads a key, or throws an IllegalArgumentException with the cause and the remedy. */
    public static Part parse(String key) {
        // Nearly all keys are of a whole edge with a plain id, and are spared the pattern.
        String id = key.startsWith("edge ") ? key.substring("edge ".length()) : "";
        if (!id.isEmpty() && ESCAPER.escape(id).equals(id)) {
            return Part.whole(id);
        }
        Matcher parts = FORM.matcher(key.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("the piece " + Wording.quoted(key)
                    + " is not as it was written; change only the agent column, and add no rows or features");
        }
        Segment stretch = parts.group(3) == null
                ? Segment.whole(0)
                : new Segment(0, Rational.parse(parts.group(3)), Rational.parse(parts.group(4)));
        return new Part(URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8), stretch.from(), stretch.to());
    }
}
