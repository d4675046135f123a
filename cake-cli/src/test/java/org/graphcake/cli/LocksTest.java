package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Re-plans with locks. six.csv is a path of six equal edges, of which A, B and C held two each, in that order. */
class LocksTest {
    private static final String SIX = "@six.csv --previous @six-plan.csv ";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheCases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/replanning"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    /** Divides, verifies the result under the same options, and returns each agent's pieces. */
    private Map<String, String> shares(String request) throws IOException {
        cake("divide " + request + " -o @next.csv").exits(0);
        cake("verify " + request.replaceFirst(" |$", " @next.csv ")).exits(0);
        List<String> lines = Files.readAllLines(folder.resolve("next.csv"));
        int piece = List.of(lines.get(0).split(",")).indexOf("piece");
        Map<String, String> shares = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> shares.merge(cells[1], cells[piece].substring(5), (some, more) -> some + " " + more));
        return shares;
    }

    @Test
    void aFixedShareGainsNothingThatAnAgentWithoutAPlaceCanTake() throws IOException {
        assertThat(shares("@empty-share.json")).containsEntry("A", "e0").containsValues("e1", "e2");
        assertThat(shares(SIX + "--lock-agent B --remove-agent C --add-agent D"))
                .isEqualTo(Map.of("A", "1 2", "B", "3 4", "D", "5 6"));
    }

    @Test
    void aFixedShareGainsWhatNobodyElseCanReach() throws IOException {
        assertThat(shares(SIX + "--lock-agent B --remove-agent A")).isEqualTo(Map.of("B", "1 2 3 4", "C", "5 6"));
        assertThat(shares("@four.csv --previous @four-plan.json --lock-agent 2 --remove-agent 3"))
                .isEqualTo(Map.of("1", "1 2 [0 to 1/3]", "2", "3 4 2 [1/3 to 1]"));
        assertThat(shares("@islands.csv --value a --islands join --previous @islands-plan.csv --remove-agent 3"))
                .containsOnlyKeys("2");
    }

    @Test
    void aNewAgentIsNotSentToAShortNewStreetBehindAFixedShare() throws IOException {
        Files.writeString(folder.resolve("grown.csv"), Files.readString(folder.resolve("six.csv")) + "3,x,0.1\n");
        assertThat(shares("@grown.csv --previous @six-plan.csv --lock-agent B --add-agent D"))
                .containsEntry("B", "3 4 7");
        Files.writeString(folder.resolve("grown.csv"), Files.readString(folder.resolve("six.csv")) + "3,x,2\n");
        assertThat(shares("@grown.csv --previous @six-plan.csv --lock-agent B --add-agent D"))
                .containsEntry("D", "7");
    }

    @Test
    void verifyingRejectsAFixedShareThatTookWhatAnotherAgentHad() throws IOException {
        Files.writeString(
                folder.resolve("greedy.csv"),
                "agent,piece\nB,edge 1\nB,edge 2\nB,edge 3\nB,edge 4\nA,edge 5\nC,edge 6\n");
        cake("verify @six.csv @greedy.csv").exits(0);
        cake("verify @six.csv @greedy.csv --previous @six-plan.csv --lock-agent B")
                .exits(1);
    }

    @Test
    void locksThatLeaveNothingForAnAgentAreRefused() {
        assertThat(cake("divide " + SIX + "--lock-agent A --lock-agent B --lock-agent C --add-agent D")
                        .exits(2)
                        .err())
                .contains("leave nothing for", "'D'");
    }

    @Test
    void aLockOnPartOfAnEdgeHoldsWhenEdgesStayWhole() throws IOException {
        Files.writeString(
                folder.resolve("part.csv"),
                "agent,piece,locked\nA,edge 1,\nA,edge 2,\nA,edge 3 [0 to 1/5],true\nB,edge 3 [1/5 to 1],\nB,edge 4,\n");
        String request = "@four.csv --previous @part.csv --whole-edges";
        assertThat(shares(request)).containsEntry("A", "3 4");
        assertThat(cake("divide " + request + " --lock 3").exits(0).err())
                .contains("edge '3' is locked whole to 'B', and is not locked to 'A'");
    }

    @Test
    void aStreetThatWasUnlockedByHandMayChangeHands() throws IOException {
        String rows = "agent,planned,piece,locked\nA,A,edge 1,\nB,A,edge 2,%s\nB,B,edge 3,\nB,B,edge 4,\n";
        String verify = "verify @four.csv @edited.csv --lock 2=A";
        Files.writeString(folder.resolve("edited.csv"), rows.formatted("false"));
        assertThat(cake(verify).exits(0).err()).contains("unlocks 1 edge");
        cake(verify + " --lock 3=A").exits(1);
        Files.writeString(folder.resolve("edited.csv"), rows.formatted(""));
        cake(verify).exits(1);
    }

    @Test
    void anAgentWhoHoldsNothingStaysInThePlan() throws IOException {
        Files.writeString(
                folder.resolve("edited.csv"), "agent,piece\nA,edge 1\nA,edge 2\nA,edge 3\nA,edge 4\nB,none\n");
        assertThat(shares("@four.csv --previous @edited.csv")).containsOnlyKeys("A", "B");
    }

    @ParameterizedTest
    @CsvSource({"unassigned,csv", "unassigned,geojson", "Unassigned,csv", "007,csv", "unassigned,json"})
    void anAgentComesBackUnderHerName(String name, String format) throws IOException {
        cake("divide @six.csv --agent " + name + "=length --agent x=length -o @plan." + format)
                .exits(0);
        cake("divide @six.csv --previous @plan." + format + " -o @next.json").exits(0);
        assertThat(Files.readString(folder.resolve("next.json"))).contains("{\"agent\": \"" + name + "\"");
        cake("verify @six.csv @plan." + format).exits(0);
    }
}
