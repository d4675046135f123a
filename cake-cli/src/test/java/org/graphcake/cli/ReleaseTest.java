package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.io.InstanceWriter;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Planning;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.SavedAllocation;
import org.graphcake.model.Allocation;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Each release wrote the files in its folder, and took the flags listed there. Never edit them. */
class ReleaseTest {
    private static final Path FIRST = Path.of("src/test/resources/release-1.0");
    private static final Path SECOND = Path.of("src/test/resources/release-1.1");

    private static Network instance(Path release) {
        return NetworkReader.read(release.resolve("instance.json"), ReadOptions.NONE);
    }

    @Test
    void instancesOpenWithNothingLost() throws IOException {
        assertThat(instance(FIRST).instance().plan().options())
                .containsExactlyInAnyOrder(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.CHORES);
        assertThat(instance(SECOND).instance().plan().options())
                .containsExactlyInAnyOrder(
                        PlanOption.WHOLE_EDGES,
                        PlanOption.BALANCE,
                        PlanOption.CAP,
                        PlanOption.PREVIOUS,
                        PlanOption.LOCKS);
        for (Path release : List.of(FIRST, SECOND)) {
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            InstanceWriter.write(instance(release), written);
            assertThat(written.toString(StandardCharsets.UTF_8))
                    .isEqualTo(Files.readString(release.resolve("instance.json")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocation.json", "allocation.csv", "allocation.geojson"})
    void anAllocationOpensWithEveryCutExact(String file) {
        Rational onChurchWalk = Rational.parse("726370952597/1600000000000");
        Rational onMillLane = Rational.parse("439780172532561541/484027200000000000");
        Share north = Share.builder()
                .addEdge(0)
                .addEdge(5)
                .add(3, onChurchWalk, Rational.ONE)
                .build();
        Share south = Share.builder()
                .addEdge(2)
                .add(1, onMillLane, Rational.ONE)
                .add(3, Rational.ZERO, onChurchWalk)
                .build();
        Share west =
                Share.builder().addEdge(4).add(1, Rational.ZERO, onMillLane).build();
        SavedAllocation saved =
                SavedAllocation.read(FIRST.resolve(file), instance(FIRST).instance());
        assertThat(saved.allocation()).isEqualTo(Allocation.of(north, south, west));
        assertThat(saved.edit()).isEmpty();
        Run.cake(FIRST, "verify @instance.json @" + file + " --require ratio<=1")
                .exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"allocation.json", "allocation.csv", "allocation.geojson"})
    void aPlanOpensWithItsLocksAndColours(String file) {
        SavedAllocation saved =
                SavedAllocation.read(SECOND.resolve(file), instance(SECOND).instance());
        assertThat(saved.allocation()).isEqualTo(Allocation.of(edges(1), edges(0, 4), edges(2, 3, 5)));
        assertThat(saved.edit()).isEmpty();
        Run.cake(SECOND, "verify @instance.json @" + file).exits(0);

        // The first release's instance has the same streets, and no locks of its own.
        Planning previous = Planning.NONE.withPrevious(SECOND.resolve(file));
        Network next = NetworkReader.read(
                FIRST.resolve("instance.json"),
                ReadOptions.builder().agents(3).planning(previous).build());
        Plan plan = next.instance().plan();
        assertThat(List.of(plan.isFixed(0), plan.isFixed(1))).containsExactly(true, false);
        assertThat(plan.locked(1)).isEqualTo(edges(4));
        assertThat(next.colour("3")).contains("#119c6b");
    }

    private static Share edges(int... edges) {
        Share.Builder share = Share.builder();
        IntStream.of(edges).forEach(share::addEdge);
        return share.build();
    }

    static Stream<String> commands() throws IOException {
        return Stream.concat(
                Files.readAllLines(FIRST.resolve("flags.txt")).stream(),
                Files.readAllLines(SECOND.resolve("flags.txt")).stream());
    }

    /** A line is a command and its flags. One that takes a value ends in "=", followed by its choices if it has any. */
    @ParameterizedTest
    @MethodSource("commands")
    void commandsTakeTheirFlags(String line) {
        List<String> words = List.of(line.split(" "));
        CommandLine command = Parser.everything().getSubcommands().get(words.get(0));
        assertThat(command).isNotNull();
        for (String word : words.subList(1, words.size())) {
            String[] parts = word.split("[=|]");
            OptionSpec option = command.getCommandSpec().findOption(parts[0]);
            assertThat(option).as(word).isNotNull();
            if (word.startsWith("--")) {
                assertThat(option.arity().min()).as(word).isEqualTo(word.contains("=") ? 1 : 0);
            }
            for (int at = 1; at < parts.length; at++) {
                assertThat(option.completionCandidates()).as(word).contains(parts[at]);
            }
        }
    }
}
