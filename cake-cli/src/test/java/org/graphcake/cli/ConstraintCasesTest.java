package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphcake.algorithms.Divider;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small inputs on which several planning options meet, each with its least ratio. */
class ConstraintCasesTest {
    private static final Path CASES = Path.of("src/test/resources/constraints");

    private static Report divide(Instance instance) {
        Report report =
                Verifier.verify(instance, Divider.auto().divide(instance).allocation());
        assertThat(report.violations()).isEmpty();
        return report;
    }

    private static Instance read(Path file, ReadOptions.Builder options) throws IOException {
        return NetworkReader.read(file, options.build()).instance();
    }

    @ParameterizedTest
    @CsvSource({
        "cap-balance, 7",
        "cap-differing, 238",
        "previous-differing, 1",
        "previous-lock, 1",
        "balance-cuts, 35/31",
        "fixed-in-pieces, 8/7"
    })
    void reachesTheLeastWorstRatio(String name, String ratio) throws IOException {
        assertThat(divide(read(CASES.resolve(name + ".json"), ReadOptions.builder()))
                        .worstRatio())
                .isEqualTo(Figure.of(Rational.parse(ratio)));
    }

    @Test
    void aFixedShareInPiecesLeavesNoLowerBound() throws IOException {
        assertThat(divide(read(CASES.resolve("fixed-in-pieces.json"), ReadOptions.builder()))
                        .lowerBound())
                .isEmpty();
    }

    @Test
    void aBlockIsSplitWhereThatIsFairer() throws IOException {
        Instance fork = read(
                CASES.resolve("fork.geojson"), ReadOptions.builder().agents(3).value("homes"));
        assertThat(divide(fork.with(Plan.NONE.withWholeEdges().withTolerance(Rational.of(1, 20))))
                        .ratio())
                .isEqualTo(Figure.of(Rational.of(4)));
    }

    @Test
    void aLockedShareOverTheCapIsRefused() {
        Run.cake(
                        Path.of("src/test/resources/replanning").toAbsolutePath(),
                        "divide @six.csv --previous @six-plan.csv --lock-agent B --max-share 1.5")
                .isRefused("agent 'B' alone exceeds the cap");
    }

    @Test
    void wholeBlocksAreNotBoughtWithFairness() throws IOException {
        Path extract = Path.of(System.getenv().getOrDefault("CAKE_DATA", ""), "osm", "liechtenstein.osm.pbf");
        assumeTrue(Files.exists(extract));
        assertThat(divide(read(extract, ReadOptions.builder().agents(40)).with(Plan.NONE.withWholeEdges()))
                        .ratio()
                        .doubleValue())
                .isLessThan(1.02);
    }
}
