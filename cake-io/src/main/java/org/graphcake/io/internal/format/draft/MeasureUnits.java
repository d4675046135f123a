package org.graphcake.io.internal.format.draft;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The units that a header or a cell gives with a number. */
public final class MeasureUnits {
    private static final List<String> LENGTH_WORDS =
            List.of(("length distance len dist edgelength segmentlength seglength"
                            + " pipelength shapelength shapestlength shapeleng l\u00e4nge laenge longueur longitud lengte lunghezza comprimento")
                    .split(" "));

    private static final Pattern UNIT = Pattern.compile("(?<=\\d)\\p{Z}*+([\\p{L}%\\p{Sc}]++)\\.?$");

    /** A cell's number as written, and its unit, which may be empty. */
    public record Amount(String number, String unit) {}

    private MeasureUnits() {}

    /**
     * Returns how well a header suits a column of lengths, the lower the better; or -1 if it is no such header. It may
     * be "length", "Length (km)", "distance_in_miles", "km_length" or "Miles".
     */
    public static int lengthRank(String header) {
        String key = Wording.key(header);
        String unbracketed = Wording.key(withoutBrackets(header));
        for (int at = 0; at < LENGTH_WORDS.size(); at++) {
            String word = LENGTH_WORDS.get(at);
            if (key.equals(word) || beside(word, key) != null || unbracketed.equals(word)) {
                return 3 * at + (key.equals(word) ? 0 : beside(word, key) != null ? 1 : 2);
            }
        }
        return alone(key) != null ? 3 * LENGTH_WORDS.size() : -1;
    }

    /** Returns the unit that the header of a column of lengths names, or an empty text. */
    public static String inHeader(String header) {
        String key = Wording.key(header);
        Unit unit = alone(key);
        for (int at = 0; unit == null && at < LENGTH_WORDS.size(); at++) {
            unit = beside(LENGTH_WORDS.get(at), key);
        }
        return unit == null ? "" : unit.symbol;
    }

    /** Returns by its symbol the metres in a unit of length, or in each of the usual ones if it is not known. */
    public static Map<String, Double> metresIn(String unit) {
        return Maps.toMap(
                length(unit) != null ? List.of(unit) : List.of("m", "km", "mi", "ft"),
                symbol -> Unit.factor(symbol, "m").orElseThrow().doubleValue());
    }

    private static @Nullable Unit length(String word) {
        Unit unit = Unit.of(word);
        return unit == null || unit.isTime ? null : unit;
    }

    private static String withoutBrackets(String header) {
        int open = Math.max(header.lastIndexOf('('), header.lastIndexOf('['));
        return open > 0 && (header.endsWith(")") || header.endsWith("]")) ? header.substring(0, open) : header;
    }

    /** A bare "m" or "yard" is too often something else. */
    private static @Nullable Unit alone(String key) {
        return List.of("m", "cm", "yard", "foot", "mile", "meter").contains(key) ? null : length(key);
    }

    private static @Nullable Unit beside(String word, String key) {
        if (key.startsWith(word)) {
            return length(key.substring(word.length() + (key.startsWith("in", word.length()) ? 2 : 0)));
        }
        return key.endsWith(word) ? length(key.substring(0, key.length() - word.length())) : null;
    }

    /** Parts "12 km", "40%" or "$5" into the number and the unit. Any other text is left as the number. */
    public static Amount split(String cell) {
        String text = cell.strip();
        if (text.length() > 1 && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL) {
            return new Amount(text.substring(1).strip(), text.substring(0, 1));
        }
        Matcher end = text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1)) ? null : UNIT.matcher(text);
        if (end == null || !end.find()) {
            return new Amount(text, "");
        }
        Unit unit = length(end.group(1).toLowerCase(Locale.ROOT));
        // A lone letter hard against its number, as in 12O or 3e, is likelier a slip than a unit.
        return unit == null && end.group().matches("\\p{L}\\.?")
                ? new Amount(text, "")
                : new Amount(text.substring(0, end.start()), unit == null ? end.group(1) : unit.symbol);
    }

    /** Returns the amount in another unit, exactly, or throws an IllegalArgumentException with cause and remedy. */
    public static Rational convert(Rational amount, String from, String to) {
        if (from.equalsIgnoreCase(to)) {
            return amount;
        }
        return amount.multiply(Unit.factor(from, to)
                .filter(any -> length(from) != null)
                .orElseThrow(() -> new IllegalArgumentException("this number is in " + Wording.quoted(from)
                        + ", and the column in " + Wording.quoted(to) + "; write all its numbers in one unit")));
    }
}
