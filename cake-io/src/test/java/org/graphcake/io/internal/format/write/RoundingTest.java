package org.graphcake.io.internal.format.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Test
    void theShortcutsRoundAsADivisionDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            long top = random.nextLong() >> random.nextInt(64);
            Rational number =
                    Rational.of(top, (long) Math.pow(round % 2 == 0 ? 10 : 2, random.nextInt(12)) + round % 7 / 6);
            assertThat(new BigDecimal(Rounding.of(number)))
                    .isEqualByComparingTo(number.toBigDecimal(new MathContext(12)));
            assertThat(Rounding.of(number.doubleValue()))
                    .isEqualTo(Rounding.of(Rational.exactly(number.doubleValue())));
        }
        assertThat(Rounding.of(-0.0)).isEqualTo("0");
        assertThat(Rounding.of(-71.1097335)).isEqualTo("-71.1097335");
    }
}
