package org.graphcake.io.internal.format.text;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import org.graphcake.model.Rational;

/** Puts users' text and numbers into messages, the same way in every locale. */
public final class Wording {
    private static final int SHOWN_CHARACTERS = 60;
    private static final int SHOWN_ITEMS = 40;

    private static final int FEET_IN_A_MILE = 5280;
    private static final char FIRST_COMBINING = 0x300;

    private Wording() {}

    /** Escapes whatever a terminal would act on rather than show. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isControl(c)) {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Also the marks that break a line or override the direction of the text. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Returns the text with each accented letter as one character, however the file spelled it. */
    public static String composed(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Returns the text in quotes, cut short if it is long. */
    public static String quoted(CharSequence text) {
        return "'" + (text.length() > SHOWN_CHARACTERS ? text.subSequence(0, SHOWN_CHARACTERS) + "..." : text) + "'";
    }

    /** Writes text as Java source does, for advice that names a method and its argument. */
    public static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Lists names in quotes, up to a number that a person will read. */
    public static String listed(Collection<String> names) {
        String shown = String.join(", ", Iterables.transform(Iterables.limit(names, SHOWN_ITEMS), Wording::quoted));
        return names.isEmpty()
                ? "none"
                : shown + (names.size() > SHOWN_ITEMS ? " and " + (names.size() - SHOWN_ITEMS) + " more" : "");
    }

    /** Returns "1 edge" or "1,204 edges". */
    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the note on a column with gaps: "'kw' has no value in 2 of 9 rows; a missing value counts as 0". */
    public static String missingValues(String column, long missing, long all, String noun, int countsAs) {
        return quoted(column) + " has no value in " + grouped(missing) + " of " + counted(all, noun)
                + "; a missing value counts as " + countsAs;
    }

    /** Returns an amount for reading, with its unit if it has one; many metres become kilometres, and seconds a duration. */
    public static String amount(double value, String unit) {
        if (unit.equals("s")) {
            return duration(value);
        }
        if (unit.equals("m") && value >= 1000) {
            return amount(value / 1000, "km");
        }
        long scale = value >= 100 ? 10 : value >= 1 ? 100 : 10_000;
        long rounded = Math.round(value * (double) scale);
        String fraction = CharMatcher.is('0')
                .trimTrailingFrom(Long.toString(scale + rounded % scale).substring(1));
        String number = value >= 1e15 || (rounded == 0 && value > 0)
                ? Float.toString((float) value)
                : grouped(rounded / scale) + (fraction.isEmpty() ? "" : "." + fraction);
        return unit.isEmpty() ? number : number + " " + unit;
    }

    /** Does the same, but gives any length in feet, or from a thousand feet on in miles. */
    public static String imperial(double value, String unit) {
        double mile = Unit.factor("mi", unit).map(Rational::doubleValue).orElse(0.0);
        if (mile == 0) {
            return amount(value, unit);
        }
        double feet = value / mile * FEET_IN_A_MILE;
        return feet < 1000 ? amount(feet, "ft") : amount(Math.rint(value / mile * 100) / 100, "mi");
    }

    /** Returns "45 s", "12 min" or "3 h 05 min". */
    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 100) {
            return amount(seconds < 10 ? seconds : Math.rint(seconds), "") + " s";
        }
        return minutes < 60
                ? minutes + " min"
                : grouped(minutes / 60) + (minutes % 60 < 10 ? " h 0" : " h ") + minutes % 60 + " min";
    }

    /** Reduces a name to its letters and digits in lower case, so that "From Node" matches "from_node". */
    public static String key(String written) {
        String name = composed(written);
        StringBuilder key = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at++) {
            if (Character.isLetterOrDigit(name.charAt(at))) {
                key.append(name.charAt(at));
            }
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
