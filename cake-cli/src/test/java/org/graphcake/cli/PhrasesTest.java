package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphcake.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
    @ParameterizedTest
    @CsvSource({"0, 0.00%", "1e-9, <0.01%", "1/3, 33.33%", "0.99999, >99.99%", "1, 100.00%"})
    void onlyNoneAndAllLookLikeNoneAndAll(String fraction, String shown) {
        assertThat(Phrases.percent(Rational.parse(fraction))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0 m", "1e-9|1E-9 m", "1/3|0.333 m", "1234567.891|1,234,567.89 m", "1e300|1.00E+300 m"})
    void amountsKeepTheirSize(String value, String shown) {
        assertThat(Phrases.amount(Rational.parse(value), "m")).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"2.1, 2.1", "1/3, 1/3", "1.00001, 1.00001", "1e-9, 1e-9", "1000000000001/3000000000000, about 0.3333"})
    void aBoundIsExactOrSaysItIsNot(String value, String shown) {
        assertThat(Phrases.exact(Rational.parse(value))).isEqualTo(shown);
    }
}
