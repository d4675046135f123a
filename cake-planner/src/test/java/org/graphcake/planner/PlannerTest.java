package org.graphcake.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.io.Finding;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.graphcake.model.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    private static final Path TOWN = Path.of("../examples/town.geojson");

    @TempDir
    Path folder;

    private Request ring() throws IOException {
        Files.writeString(folder.resolve("ring.csv"), "from,to,length_km\na,b,8\nb,c,6\nc,a,6\n");
        return Request.of(Path.of("ring.csv")).in(folder).with(InputOptions.WHOLE_EDGES);
    }

    @Test
    void oneRequestFindsTheFewestAgentsVerifiesAndWrites() throws IOException {
        Request request = ring().with(InputOptions.MAX_SHARE, "10km");
        Result result = Planner.divide(request.with(OutputOptions.OUTPUT, "plan.json"));
        assertThat(result.outcome().summary().findings().get(0))
                .hasToString("Agents: 3 are the fewest found; the arithmetic minimum is 2");
        assertThat(folder.resolve("plan.json")).doesNotExist();
        result.write();
        assertThat(Planner.verify(request, Path.of("plan.json")).passed()).isTrue();
    }

    @Test
    void aRefusalCarriesItsOptionAsDataWhereverItArises() throws IOException {
        Request request = ring();
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Planner.divide(request.with(InputOptions.MAX_SHARE, "7km")))
                .satisfies(whileReading -> assertConcernsTheCap(whileReading.message()));
        assertThatExceptionOfType(NotApplicableException.class)
                .isThrownBy(() -> Planner.divide(
                        request.with(InputOptions.MAX_SHARE, "10km").with(InputOptions.AGENTS, "2")))
                .satisfies(whileSearching -> assertConcernsTheCap(whileSearching.message()));
    }

    @Test
    void aMissedRequirementIsNotBlamedOnTheAlgorithm() throws IOException {
        Result result = Planner.divide(ring().with(InputOptions.AGENTS, "2").with(RunOptions.REQUIRE, "ratio<=1"));
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(result::write)
                .withMessageContaining("misses a bound");
    }

    private static void assertConcernsTheCap(Message message) {
        assertThat(message.mentions()).extracting(Message.Mention::option).contains(InputOptions.MAX_SHARE.name());
    }

    /** At this effort the search would run for many minutes. The limit has passed before it starts. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "agents=12",
                "agents=12 whole-edges= tolerance=0.01%",
                "agents=12 balance=homes",
                "agent=A=length agent=B=homes agent=C=length",
                "max-share=3km whole-edges=",
                "previous=../examples/zones.geojson add-agent=East whole-edges="
            })
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aSearchThatIsCutShortIsVerifiedAndWrittenAndSaysSo(String given) {
        Options options = Options.parse(
                Stream.of(given.split(" "))
                        .map(pair -> pair.split("=", 2))
                        .map(pair -> Map.entry(pair[0], pair[1]))
                        .toList(),
                Request.knownOptions());
        Path plan = folder.resolve("plan.json");
        Result result = Planner.divide(Request.of(TOWN)
                .with(options)
                .with(RunOptions.EFFORT, "1000")
                .with(RunOptions.TIME_LIMIT, "1ms")
                .with(OutputOptions.OUTPUT, plan.toString()));
        result.write();
        assertThat(result.passed()).isTrue();
        assertThat(topics(result)).startsWith("Stopped");
        assertThat(plan).content().contains("cut short");
    }

    @Test
    void aLimitThatIsNotReachedChangesNothing() throws IOException {
        Request request = ring().with(InputOptions.AGENTS, "2");
        Result limited = Planner.divide(request.with(RunOptions.TIME_LIMIT, "1h"));
        assertThat(limited.outcome().allocation())
                .isEqualTo(Planner.divide(request).outcome().allocation());
        assertThat(topics(limited)).doesNotContain("Stopped");
    }

    private static List<String> topics(Result result) {
        return result.outcome().summary().findings().stream()
                .map(Finding::topic)
                .toList();
    }
}
