package org.graphcake.routes.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphcake.model.Instance;
import org.graphcake.routes.Networks;
import org.junit.jupiter.api.Test;

class BalanceTest {
    private static final Instance TOWN = Networks.town(4, 4, 1);

    @Test
    void withoutAToleranceOnlyARouteThatIsFarTooShortDrawsWork() {
        Balance balance = new Balance(new RoadNetwork(TOWN));
        balance.rescale(new long[] {500, 950, 1250, 1300}, 3);
        assertThat(balance.needOfWork(0, 500)).isGreaterThan(1);
        assertThat(balance.needOfWork(1, 950)).isZero();
    }

    @Test
    void routesAreComparedPerUnitOfWeight() {
        Balance balance = new Balance(new RoadNetwork(TOWN.with(TOWN.plan().withWeights(1, 1, 2, 4))));
        assertThat(balance.overMean(new long[] {50, 150, 200, 400})).containsExactly(0.5, 1.5, 1, 1);
    }
}
