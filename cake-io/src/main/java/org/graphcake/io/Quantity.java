package org.graphcake.io;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Optional;
import org.graphcake.io.internal.format.text.Unit;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;

/**
 * The size of a share: a length or a time with its unit, or a plain number in the unit of the values.
 *
 * @param number above 0
 * @param unit {@code m}, {@code km}, {@code cm}, {@code mi}, {@code yd}, {@code ft}, {@code h}, {@code min}, {@code s}, or empty
 */
public record Quantity(Rational number, String unit) {

    public Quantity {
        if (number.signum() <= 0) {
            throw new InputException("the size " + number + " is not positive; give one above 0");
        }
        Unit known = Unit.of(unit);
        if (!unit.isEmpty() && (known == null || !known.symbol.equals(unit))) {
            throw new InputException(
                    "the unit " + Wording.quoted(unit)
                            + " is not known; give m, km, cm, mi, yd, ft, h, min or s, or the number alone, in the unit of the values");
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
        Unit known = Unit.of(word);
        try {
            return new Quantity(Rational.parse(number), known == null ? word : known.symbol);
        } catch (NumberFormatException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the size, exactly, among values in that unit; nothing if this has a unit and they have none of its kind. */
    public Optional<Rational> in(String valueUnit) {
        return unit.isEmpty()
                ? Optional.of(number)
                : Unit.factor(unit, valueUnit).map(number::multiply);
    }

    /** Returns whether it is a time. */
    public boolean isTime() {
        return Unit.factor(unit, "s").isPresent();
    }
}
