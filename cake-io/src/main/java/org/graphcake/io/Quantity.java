package org.graphcake.io;

import com.google.common.base.CharMatcher;
import java.util.List;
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
    /** A unit's size is in seconds or in metres. The first of its spellings is its symbol. */
    private record Unit(boolean isTime, Rational size, List<String> spellings) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(false, Rational.ONE, List.of("m", "metre", "metres", "meter", "meters")),
            new Unit(false, Rational.of(1000), List.of("km", "kilometre", "kilometres", "kilometer", "kilometers")),
            new Unit(false, Rational.of(1_609_344, 1000), List.of("mi", "mile", "miles")),
            new Unit(false, Rational.of(9144, 10_000), List.of("yd", "yard", "yards")),
            new Unit(false, Rational.of(3048, 10_000), List.of("ft", "foot", "feet")),
            new Unit(true, Rational.of(3600), List.of("h", "hr", "hrs", "hour", "hours")),
            new Unit(true, Rational.of(60), List.of("min", "mins", "minute", "minutes")),
            new Unit(true, Rational.ONE, List.of("s", "sec", "second", "seconds")));

    public Quantity {
        if (number.signum() <= 0) {
            throw new InputException("the size " + number + " is not positive; give one above 0");
        }
        if (!unit.isEmpty() && withSymbol(unit).isEmpty()) {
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
        int end = CharMatcher.forPredicate(Character::isLetter).negate().lastIndexIn(plain) + 1;
        String number = plain.substring(0, end).strip();
        if (number.isEmpty() || number.matches(".*[ ,'].*")) {
            throw new InputException(
                    "write the number with a decimal point and no other marks, as in 2500, 12km or 7.5mi");
        }
        String word = plain.substring(end).toLowerCase(Locale.ROOT);
        String symbol = word;
        for (Unit known : UNITS) {
            symbol = known.spellings.contains(word) ? known.spellings.get(0) : symbol;
        }
        try {
            return new Quantity(Rational.parse(number), symbol);
        } catch (NumberFormatException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the size, exactly, among values in that unit; nothing if this has a unit and they have none of its kind. */
    public Optional<Rational> in(String valueUnit) {
        Unit own = withSymbol(unit).orElse(null);
        return own == null
                ? Optional.of(number)
                : withSymbol(valueUnit)
                        .filter(other -> other.isTime == own.isTime)
                        .map(other -> number.multiply(own.size).divide(other.size));
    }

    /** Returns whether it is a time. */
    public boolean isTime() {
        return withSymbol(unit).filter(Unit::isTime).isPresent();
    }

    private static Optional<Unit> withSymbol(String symbol) {
        return UNITS.stream()
                .filter(known -> known.spellings.get(0).equals(symbol))
                .findFirst();
    }
}
