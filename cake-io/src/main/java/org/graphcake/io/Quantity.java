package org.graphcake.io;

import java.util.Locale;
import java.util.Optional;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;

/**
 * The size of a share: a length with its unit, or a plain number in the unit of the values.
 *
 * @param number above 0
 * @param unit {@code m}, {@code km}, {@code mi}, {@code yd}, {@code ft}, or empty
 */
public record Quantity(Rational number, String unit) {
    public Quantity {
        if (number.signum() <= 0) {
            throw new InputException("the size " + number + " is not positive; give one above 0");
        }
        if (!unit.isEmpty() && metres(unit).isEmpty()) {
            throw new InputException("the unit " + Wording.quoted(unit)
                    + " is not known; give m, km, mi, yd or ft, or the number alone, in the unit of the values");
        }
    }

    /** Returns a number in the unit of the values. */
    public static Quantity of(Rational number) {
        return new Quantity(number, "");
    }

    /**
     * Reads {@code 150}, {@code 12km} or {@code 7.5 miles}.
     *
     * @throws InputException if the text is none of those
     */
    public static Quantity parse(String text) {
        String plain = text.strip();
        int end = plain.length();
        while (end > 0 && Character.isLetter(plain.charAt(end - 1))) {
            end--;
        }
        String number = plain.substring(0, end).strip();
        if (number.isEmpty() || number.matches(".*[ ,'].*")) {
            throw new InputException(
                    "write the number with a decimal point and no other marks, as in 2500, 12km or 7.5mi");
        }
        String word = plain.substring(end).toLowerCase(Locale.ROOT);
        String unit = switch (word) {
            case "metre", "metres", "meter", "meters" -> "m";
            case "kilometre", "kilometres", "kilometer", "kilometers" -> "km";
            case "mile", "miles" -> "mi";
            case "yard", "yards" -> "yd";
            case "foot", "feet" -> "ft";
            default -> word;
        };
        try {
            return new Quantity(Rational.parse(number), unit);
        } catch (NumberFormatException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the size, exactly, among values in that unit; nothing if this is a length and they are not known to be. */
    public Optional<Rational> in(String valueUnit) {
        return unit.isEmpty()
                ? Optional.of(number)
                : metres(valueUnit)
                        .map(each -> number.multiply(metres(unit).orElseThrow()).divide(each));
    }

    private static Optional<Rational> metres(String unit) {
        return switch (unit) {
            case "m" -> Optional.of(Rational.ONE);
            case "km" -> Optional.of(Rational.of(1000));
            case "mi" -> Optional.of(Rational.of(1_609_344, 1000));
            case "yd" -> Optional.of(Rational.of(9144, 10_000));
            case "ft" -> Optional.of(Rational.of(3048, 10_000));
            default -> Optional.empty();
        };
    }
}
