package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Algorithms;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Share;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches here would run very long if they did not stop. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final Generator GRID =
            Generator.of(Shape.GRID).edges(3000).agents(12).values(Values.EVEN);
    private static final Divider ENDLESS =
            Divider.auto().with(Settings.DEFAULT.withEffort(1000).withThreads(2));

    private static void assertStops(Runnable work) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try {
            assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
        } finally {
            Thread.interrupted();
        }
        Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
        left.removeAll(before);
        assertThat(left).isEmpty();
    }

    static Stream<String> algorithms() {
        return Algorithms.load().all().stream().map(Algorithm::name);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void anInterruptEndsEveryAlgorithm(String name) {
        Instance path =
                Generator.of(Shape.PATH).edges(6).agents(2).values(Values.EVEN).generate(1);
        Divider divider =
                Divider.using(name).withTrace(query -> Thread.currentThread().interrupt());
        Instance accepted = divider.whyNot(path).isEmpty() ? path : path.with(Plan.NONE.withWholeEdges());
        assertStops(() -> divider.divide(accepted));
    }

    @Test
    void anInterruptEndsTheSearchAndItsThreads() {
        Thread caller = Thread.currentThread();
        AtomicInteger asked = new AtomicInteger();
        // The condition is asked from inside the trials, so this interrupts the caller while they are running.
        Divider divider = ENDLESS.finishingWhen(() -> {
            if (asked.incrementAndGet() == 20) {
                caller.interrupt();
            }
            return false;
        });
        assertStops(() -> divider.divide(GRID.generate(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.geojson", "village.csv", "star.json"})
    void anInterruptEndsReading(String file) {
        Thread.currentThread().interrupt();
        assertStops(() -> NetworkReader.read(
                Path.of("../examples", file), ReadOptions.builder().agents(2).build()));
    }

    @Test
    void anInterruptEndsVerifying() {
        Instance instance = GRID.generate(1);
        Thread.currentThread().interrupt();
        assertStops(() -> Verifier.verify(instance, Allocation.of(Share.all(instance.graph()))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aSearchThatIsToldToFinishGivesAValidResultWithinItsGuarantee(int patience) {
        Instance instance = GRID.generate(1);
        AtomicInteger asked = new AtomicInteger();
        Division division =
                ENDLESS.finishingWhen(() -> asked.incrementAndGet() > patience).divide(instance);
        assertThat(division.method()).endsWith("finished early");
        assertThat(division.guarantees()).isNotEmpty();
        assertThat(Verifier.verify(instance, division.allocation(), division.guarantees())
                        .passed())
                .isTrue();
    }

    @Test
    void aConditionThatNeverHoldsChangesNothing() {
        Instance instance = GRID.edges(200).agents(4).generate(1);
        assertThat(Divider.auto().finishingWhen(() -> false).divide(instance))
                .isEqualTo(Divider.auto().divide(instance));
    }
}
