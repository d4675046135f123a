package org.graphcake.io.internal.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import org.graphcake.io.Network;
import org.graphcake.io.Outcomes;
import org.graphcake.io.Phrases;
import org.graphcake.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    private static final Network NETWORK = Network.of(Outcomes.star("Ann"));

    @ParameterizedTest
    @CsvSource({"0, 0.00%", "1e-9, <0.01%", "1/3, 33.33%", "0.99999, >99.99%", "1, 100.00%"})
    void onlyNoneAndAllLookLikeNoneAndAll(String fraction, String shown) {
        assertThat(Amounts.percentInColumn(Rational.parse(fraction))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|m|0 m|0 ft",
                "3e-390||3E-390|3E-390",
                "3e390||3E+390|3E+390",
                "0.3048|km|304.8 m|0.19 mi",
                "100|yd|91.44 m|300 ft",
                "1609344|m|1,609.3 km|1,000 mi",
                "7200|s|2 h 00 min|2 h 00 min"
            })
    void amountsKeepTheirSizeInEitherUnit(String value, String unit, String metric, String imperial) {
        String known = Strings.nullToEmpty(unit);
        assertThat(new Amounts(NETWORK, false).of(Rational.parse(value), known)).isEqualTo(metric);
        assertThat(new Amounts(NETWORK, true).of(Rational.parse(value), known)).isEqualTo(imperial);
    }

    @ParameterizedTest
    @CsvSource({"2.1, 2.1", "1/3, 1/3", "1.00001, 1.00001", "1e-9, 1e-9", "1000000000001/3000000000000, about 0.3333"})
    void aBoundIsExactOrSaysItIsNot(String value, String shown) {
        assertThat(Phrases.exact(Rational.parse(value))).isEqualTo(shown);
    }
}
