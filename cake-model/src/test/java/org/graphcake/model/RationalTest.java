package org.graphcake.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    /** Numbers of every length, many of them next to a power of two, where longs give way to big integers. */
    @Provide
    Arbitrary<BigInteger> integers() {
        return Arbitraries.longs().map(seed -> {
            Random random = new Random(seed);
            int bits = List.of(random.nextInt(8), 29 + random.nextInt(5), 60 + random.nextInt(6), random.nextInt(400))
                    .get(random.nextInt(4));
            BigInteger size = random.nextBoolean()
                    ? new BigInteger(bits, random)
                    : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1));
            return random.nextBoolean() ? size : size.negate();
        });
    }

    @Provide
    Arbitrary<Rational> rationals() {
        return Combinators.combine(integers(), integers().filter(bottom -> bottom.signum() != 0))
                .as(Rational::of);
    }

    @Property(tries = 5000, seed = "2")
    void arithmeticAgreesWithSchoolbookFractions(@ForAll("rationals") Rational x, @ForAll("rationals") Rational y) {
        BigInteger left = x.numerator().multiply(y.denominator());
        BigInteger right = y.numerator().multiply(x.denominator());
        BigInteger bottom = x.denominator().multiply(y.denominator());
        assertIs(x.add(y), left.add(right), bottom);
        assertIs(x.subtract(y), left.subtract(right), bottom);
        assertIs(x.multiply(y), x.numerator().multiply(y.numerator()), bottom);
        if (y.signum() != 0) {
            assertIs(x.divide(y), left, right);
        }
        assertThat(Integer.signum(x.compareTo(y))).isEqualTo(left.compareTo(right));
        assertThat(x.add(y).subtract(y)).isEqualTo(x).hasSameHashCodeAs(x);
        assertThat(Rational.parse(x.toString())).isEqualTo(x);
        assertThat(x.doubleValue())
                .isCloseTo(x.toBigDecimal(MathContext.DECIMAL128).doubleValue(), within(4 * Math.ulp(x.doubleValue())));
    }

    @Property(tries = 2000, seed = "3")
    void anyTwoLongsMakeAFraction(@ForAll long top, @ForAll long bottom) {
        Assume.that(bottom != 0);
        assertIs(Rational.of(top, bottom), BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }

    @Property(tries = 2000, seed = "4")
    void aDoubleIsTakenExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value));
        assertThat(Rational.exactly(value).toBigDecimal(MathContext.UNLIMITED))
                .isEqualByComparingTo(new BigDecimal(value));
        assertThat(Rational.exactly(value).doubleValue() + 0.0).isEqualTo(value + 0.0);
    }

    @Property(tries = 300, seed = "5")
    void aRunningSumAgreesWithAddingOneByOne(@ForAll @Size(max = 10) List<@From("rationals") Rational> terms) {
        RationalSum sum = new RationalSum();
        terms.forEach(sum::add);
        assertThat(sum.total()).isEqualTo(terms.stream().reduce(Rational.ZERO, Rational::add));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 1/10",
        "2e-3, 1/500",
        "1E+3, 1000",
        "' 2 / 6 ', 1/3",
        "1/-2, -1/2",
        "0.5/0.25, 2",
        "-0, 0",
        ".5, 1/2"
    })
    void readsNumbersExactly(String text, String expected) {
        assertThat(Rational.parse(text)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaN", "Infinity", "1/0", "1/2/3", "1,5", "1e999999999", "1e-401", "0e99999999999999999999"})
    void refusesWhatIsNoReasonableNumber(String text) {
        assertThatThrownBy(() -> Rational.parse(text))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageStartingWith("'" + text + "' ");
    }

    @Test
    void refusesDivisionByZeroAndWhatIsNotFinite() {
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.ONE.divide(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.exactly(Double.NaN)).isInstanceOf(ArithmeticException.class);
    }

    private static void assertIs(Rational actual, BigInteger top, BigInteger bottom) {
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        assertThat(actual.numerator()).isEqualTo(top.divide(common));
        assertThat(actual.denominator()).isEqualTo(bottom.divide(common));
        assertThat(actual).isEqualTo(Rational.of(top, bottom));
    }
}
