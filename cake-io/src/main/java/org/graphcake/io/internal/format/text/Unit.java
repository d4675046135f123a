package org.graphcake.io.internal.format.text;

import com.google.common.collect.ImmutableList;
import java.util.Locale;
import java.util.Optional;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** The units of length and time, for options, files and reports alike. */
public enum Unit {
    M(false, 1_000_000, "metre metres meter meters"),
    KM(false, 1_000_000_000, "kms kilometre kilometres kilometer kilometers"),
    MI(false, 1_609_344_000, "mile miles mileage"),
    FT(false, 304_800, "foot feet"),
    YD(false, 914_400, "yds yard yards"),
    CM(false, 10_000, "centimetre centimetres centimeter centimeters"),
    H(true, 3_600_000_000L, "hr hrs hour hours"),
    MIN(true, 60_000_000, "mins minute minutes"),
    S(true, 1_000_000, "sec second seconds");

    public final String symbol = name().toLowerCase(Locale.ROOT);
    public final boolean isTime;

    /** In millionths of a metre or of a second. */
    private final long size;

    private final ImmutableList<String> words;

    Unit(boolean isTime, long size, String words) {
        this.isTime = isTime;
        this.size = size;
        this.words = ImmutableList.copyOf(words.split(" ", -1));
    }

    /** Returns the unit that a symbol or a word in lower case stands for. */
    public static @Nullable Unit of(String word) {
        for (Unit unit : values()) {
            if (unit.symbol.equals(word) || unit.words.contains(word)) {
                return unit;
            }
        }
        return null;
    }

    /** Returns how many of the second unit make one of the first, if both are lengths or both are times. */
    public static Optional<Rational> factor(String from, String to) {
        Unit given = of(from);
        Unit wanted = of(to);
        return given == null || wanted == null || given.isTime != wanted.isTime
                ? Optional.empty()
                : Optional.of(Rational.of(given.size, wanted.size));
    }
}
