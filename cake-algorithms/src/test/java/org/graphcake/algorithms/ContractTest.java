package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.graphcake.query.Arithmetic;
import org.graphcake.verify.conformance.Conformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every registered algorithm goes through the conformance kit, as a third party's would. */
class ContractTest {
    private static final int RUNS = 100;

    static List<String> names() {
        return Algorithms.load().all().stream().map(Algorithm::name).toList();
    }

    private static Conformance kit(String name, Arithmetic<?> arithmetic) {
        Algorithm algorithm = Algorithms.load().named(name);
        Divider divider = Divider.using(algorithm).with(arithmetic);
        Conformance kit = Conformance.of(instance -> divider.divide(instance).allocation(), divider::guarantees)
                .promising(divider::promises)
                .accepting(instance -> divider.whyNot(instance).isEmpty())
                .options(algorithm.supportedOptions())
                // Optimal can take seconds with six agents, and a busy machine must not fail the test.
                .timeLimit(Duration.ofMinutes(2))
                .runs(RUNS);
        return algorithm.supportsVertices() ? kit.withVertices() : kit;
    }

    @Test
    void everyProviderLoads() {
        assertThat(Algorithms.load().faults()).isEmpty();
        assertThat(names()).contains("auto");
    }

    @ParameterizedTest
    @MethodSource("names")
    void keepsItsPromisesExactly(String name) {
        assertThat(kit(name, Arithmetic.exact()).check().runs()).isEqualTo(RUNS);
    }

    @ParameterizedTest
    @MethodSource("names")
    void keepsItsPromisesInDoubles(String name) {
        assertThat(kit(name, Arithmetic.doubles()).inDoubles().seed(2).check().runs())
                .isEqualTo(RUNS);
    }
}
