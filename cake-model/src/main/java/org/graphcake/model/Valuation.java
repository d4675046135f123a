package org.graphcake.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What each stretch of each edge is worth to somebody, in the input's own units. It is data only: algorithms see it
 * through an oracle, normalised, and the verifier integrates it for itself.
 */
public final class Valuation {
    private static final int MAX_BITS = Limits.VALUE_DIGITS * 10 / 3;

    private static final int HASHED_EDGES = 8;

    private final String name;
    private final RationalColumn totals;
    private final UnevenEdges uneven;
    private final Rational total;

    private Valuation(Builder builder) {
        name = builder.name;
        totals = builder.totals;
        uneven = builder.uneven;
        total = totals.isScaled() ? Rational.of(totals.scaledSum(), totals.scale()) : sum();
    }

    private Rational sum() {
        RationalSum sum = new RationalSum();
        for (int edge = 0; edge < totals.size(); edge++) {
            sum.add(totals.get(edge));
            checkDigits(name, sum.denominatorBits());
        }
        return sum.total();
    }

    private static void checkDigits(String name, int bits) {
        if (bits > MAX_BITS) {
            throw new IllegalArgumentException("the values of '" + name + "' need more than " + Limits.VALUE_DIGITS
                    + " digits over a common denominator; round them to decimals");
        }
    }

    /** Starts a valuation. Its name, such as {@code length}, appears in messages and files. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Returns the valuation that spreads these values evenly over edges 0, 1, 2 and so on. */
    public static Valuation of(String name, long... values) {
        Builder builder = builder(name);
        for (int edge = 0; edge < values.length; edge++) {
            builder.set(edge, values[edge], 1);
        }
        return builder.build(values.length);
    }

    /** Does the same for doubles, each read as by {@link Rational#of(double)}. */
    public static Valuation of(String name, double... values) {
        return of(name, Arrays.stream(values).boxed().toList());
    }

    /** Does the same for numbers of any class, such as {@link BigDecimal}. */
    public static Valuation of(String name, List<? extends Number> values) {
        Builder builder = builder(name);
        int edge = 0;
        for (Number value : values) {
            builder.set(edge++, NumberText.read(value));
        }
        return builder.build(edge);
    }

    public String name() {
        return name;
    }

    public int edgeCount() {
        return totals.size();
    }

    /** Returns what the whole cake is worth. */
    public Rational total() {
        return total;
    }

    /** Returns what the whole edge is worth. */
    public Rational value(int edge) {
        return totals.get(Objects.checkIndex(edge, edgeCount()));
    }

    /** Returns whether the edge's value is spread evenly along it. */
    public boolean isEven(int edge) {
        return !uneven.contains(edge);
    }

    /** Returns how the value is spread along the edge. */
    public Density density(int edge) {
        return isEven(edge) ? Density.even(value(edge)) : uneven.get(edge);
    }

    /** Returns whether some density slopes, so that cuts can be irrational. */
    public boolean isSloped() {
        return uneven.isAnySloped();
    }

    /**
     * Returns whether edge values are available as {@link #scaledValue} over {@link #scale}. If so, the scaled values of
     * all edges add up to less than 2^62, so no sum of distinct edges overflows.
     */
    public boolean isScaled() {
        return totals.isScaled();
    }

    /** Returns the common denominator of a valuation that {@link #isScaled}. */
    public long scale() {
        checkScaled();
        return totals.scale();
    }

    /** Returns the edge's value times {@link #scale}. */
    public long scaledValue(int edge) {
        checkScaled();
        return totals.scaled(edge);
    }

    private void checkScaled() {
        checkState(totals.isScaled(), "these values do not fit scaled longs; use value(edge)");
    }

    void checkValues(int count, String items) {
        checkArgument(edgeCount() == count, "'%s' values %s %s, but the graph has %s", name, edgeCount(), items, count);
    }

    /** Returns whether the two are equal after normalising. Neither may be worthless. */
    boolean isProportionalTo(Valuation other) {
        Rational factor = other.total.divide(total);
        for (int edge = 0; edge < edgeCount(); edge++) {
            boolean same = (isEven(edge) && other.isEven(edge))
                    ? value(edge).multiply(factor).equals(other.value(edge))
                    : density(edge).times(factor).equals(other.density(edge));
            if (!same) {
                return false;
            }
        }
        return true;
    }

    /** Valuations are equal if they have the same name, and the same values before normalising. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object == this
                || (object instanceof Valuation other
                        && name.equals(other.name)
                        && edgeCount() == other.edgeCount()
                        && total.equals(other.total)
                        && (total.signum() == 0 || isProportionalTo(other)));
    }

    /** Looks at the first edges only, since a valuation is often a key and may have millions. */
    @Override
    public int hashCode() {
        int hash = 31 * name.hashCode() + total.hashCode();
        for (int edge = 0; edge < Math.min(HASHED_EDGES, edgeCount()); edge++) {
            hash = 31 * hash + value(edge).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return "Valuation[" + name + ", total " + total + "]";
    }

    /** Builds one valuation. An edge left unset is worth 0; a negative value is an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final String name;
        private final RationalColumn totals = new RationalColumn();
        private final UnevenEdges uneven = new UnevenEdges();
        private boolean built;

        private Builder(String name) {
            this.name = Agent.checkName(name);
        }

        /** Spreads a value evenly over the edge. */
        public Builder set(int edge, Rational value) {
            Density.checkNotNegative(value);
            checkSize(value);
            prepare(edge);
            totals.set(edge, value);
            return this;
        }

        /** Spreads a whole number evenly over the edge. */
        public Builder set(int edge, long value) {
            return set(edge, value, 1);
        }

        /** Spreads a value evenly over the edge, reading it as {@link Rational#of(double)} does. */
        public Builder set(int edge, double value) {
            return set(edge, Rational.of(value));
        }

        /** Spreads a decimal evenly over the edge. */
        public Builder set(int edge, BigDecimal value) {
            return set(edge, Rational.of(value));
        }

        /** Spreads a fraction evenly over the edge without making an object: 12.5 is 125 over 10. */
        public Builder set(int edge, long numerator, long denominator) {
            if (numerator < 0 || denominator <= 0) {
                return set(edge, Rational.of(numerator, denominator));
            }
            prepare(edge);
            totals.set(edge, numerator, denominator);
            return this;
        }

        /** Spreads value along the edge as the density says. */
        public Builder set(int edge, Density density) {
            RationalSum sum = new RationalSum();
            for (Density.Piece piece : density.pieces()) {
                checkSize(piece.to());
                checkSize(piece.start());
                checkSize(piece.end());
                sum.add(piece.value());
                checkDigits(name, sum.denominatorBits());
            }
            set(edge, sum.total());
            if (density.pieces().size() > 1 || density.isSloped()) {
                uneven.set(edge, density);
            }
            return this;
        }

        /** Returns the valuation of a graph with so many edges. The builder cannot be used again. */
        public Valuation build(int edgeCount) {
            checkOpen();
            if (totals.size() > edgeCount) {
                throw new IllegalArgumentException("'" + name + "' values edge " + (totals.size() - 1)
                        + ", but edges are numbered from 0 to " + (edgeCount - 1));
            }
            built = true;
            totals.finish(edgeCount);
            return new Valuation(this);
        }

        private void checkSize(Rational value) {
            if (!value.isSmall()) {
                checkDigits(name, value.numerator().max(value.denominator()).bitLength());
            }
        }

        private void prepare(int edge) {
            checkOpen();
            uneven.clear(Objects.checkIndex(edge, Limits.EDGES));
        }

        private void checkOpen() {
            checkState(!built, "this builder has built its valuation; start a new one");
        }
    }
}
