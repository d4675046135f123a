package org.graphcake.algorithms.envyfree;

import java.math.BigDecimal;
import java.math.MathContext;

/** A floating-point number. Exact fractions would do too, but are far slower on long numbers. The two kinds do not mix. */
sealed interface Real extends Comparable<Real> {
    Real plus(Real other);

    Real times(Real other);

    Real over(Real other);

    Real negate();

    int signum();

    default Real minus(Real other) {
        return plus(other.negate());
    }

    @Override
    default int compareTo(Real other) {
        return minus(other).signum();
    }

    record Binary(double value) implements Real {
        @Override
        public Real plus(Real other) {
            return new Binary(value + ((Binary) other).value);
        }

        @Override
        public Real times(Real other) {
            return new Binary(value * ((Binary) other).value);
        }

        @Override
        public Real over(Real other) {
            return new Binary(value / ((Binary) other).value);
        }

        @Override
        public Real negate() {
            return new Binary(-value);
        }

        @Override
        public int signum() {
            return (int) Math.signum(value);
        }
    }

    /** A zero is never added or multiplied, since its scale would grow without bound. */
    record Decimal(BigDecimal value, MathContext digits) implements Real {
        @Override
        public Real plus(Real other) {
            if (signum() == 0 || other.signum() == 0) {
                return signum() == 0 ? other : this;
            }
            return new Decimal(value.add(((Decimal) other).value, digits), digits);
        }

        @Override
        public Real times(Real other) {
            boolean isZero = signum() == 0 || other.signum() == 0;
            return new Decimal(isZero ? BigDecimal.ZERO : value.multiply(((Decimal) other).value, digits), digits);
        }

        @Override
        public Real over(Real other) {
            // BigDecimal's own rounded division strips an exact quotient's zeros one at a time.
            BigDecimal by = ((Decimal) other).value;
            int scale = digits.getPrecision() + (by.precision() - by.scale()) - (value.precision() - value.scale());
            return signum() == 0 ? this : new Decimal(value.divide(by, scale, digits.getRoundingMode()), digits);
        }

        @Override
        public Real negate() {
            return new Decimal(value.negate(), digits);
        }

        @Override
        public int signum() {
            return value.signum();
        }
    }
}
