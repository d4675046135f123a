package org.graphcake.io;

import java.util.Locale;
import java.util.Optional;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;

/**
 * The size of a share: a length or a time with its unit, or a plain number in the unit of the values.
 *
 * @param number above 0
 * @param unit {@code m}, {@code km}, {@code mi}, {@code yd}, {@code ft}, {@code h}, {@code min}, {@code s}, or empty
 */
public record Quantity(Rational number, String unit) {
    public Quantity {
        if (number.signum() <= 0) {
            throw new InputException("the size " + number + " is not positive; give one above 0");
        }
        if (!unit.isEmpty() && metres(unit).isEmpty() && seconds(unit).isEmpty()) {
            throw new InputException(
                    "the unit " + Wording.quoted(unit)
                            + " is not known; give m, km, mi, yd, ft, h, min or s, or the number alone, in the unit of the values");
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
            case "hr", "hrs", "hour", "hours" -> "h";
            case "mins", "minute", "minutes" -> "min";
            case "sec", "second", "seconds" -> "s";
            default -> word;
        };
        try {
            return new Quantity(Rational.parse(number), unit);
        } catch (NumberFormatException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the size, exactly, among values in that unit; nothing if this has a unit and they have none of its kind. */
    public Optional<Rational> in(String valueUnit) {
        return unit.isEmpty()
                ? Optional.of(number)
                : factor(metres(unit), metres(valueUnit))
                        .or(() -> factor(seconds(unit), seconds(valueUnit)))
                        .map(number::multiply);
    }

    /** Returns whether it is a time. */
    public boolean isTime() {
        return seconds(unit).isPresent();
    }

    private static Optional<Rational> factor(Optional<Rational> from, Optional<Rational> to) {
        return from.flatMap(size -> to.map(size::divide));
    }

    private static Optional<Rational> seconds(String unit) {
        return switch (unit) {
            case "s" -> Optional.of(Rational.ONE);
            case "min" -> Optional.of(Rational.of(60));
            case "h" -> Optional.of(Rational.of(3600));
            default -> Optional.empty();
        };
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
