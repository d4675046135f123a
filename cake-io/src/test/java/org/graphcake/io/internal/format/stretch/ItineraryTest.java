package org.graphcake.io.internal.format.stretch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Allocation;
import org.graphcake.model.Route;
import org.graphcake.model.Share;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ItineraryTest {
    /**
     * High St runs east and forks at its end. Mill Lane leaves it to the north, and Elm St to the south.
     *
     * <pre>
     *         |3       /5
     *   --1---+---2---+
     *         |4       \6
     * </pre>
     */
    private static final String STREETS = """
            name,length (m),wkt
            High St,111,"LINESTRING (0 0, 0.001 0)"
            High St,111,"LINESTRING (0.001 0, 0.002 0)"
            Mill Lane,332,"LINESTRING (0.001 0, 0.001 0.003)"
            Elm St,111,"LINESTRING (0.001 -0.001, 0.001 0)"
            High St,116,"LINESTRING (0.002 0, 0.003 0.0003)"
            High St,116,"LINESTRING (0.002 0, 0.003 -0.0003)"
            """;

    @TempDir
    Path folder;

    /** A step is its edge's id, negative against the drawn direction. An edge is served when it is first driven. */
    private List<Leg> legs(String streets, int... ids) throws IOException {
        Network network = NetworkReader.read(
                Files.writeString(folder.resolve("streets.csv"), streets),
                ReadOptions.builder()
                        .agents(1)
                        .with(Options.NONE.with(InputOptions.ROUTES))
                        .build());
        boolean[] served = new boolean[ids.length];
        List<Route.Step> steps = new ArrayList<>();
        for (int id : ids) {
            int edge = Math.abs(id) - 1;
            steps.add(new Route.Step(edge, id > 0, !served[edge]));
            served[edge] = true;
        }
        Allocation plan = Allocation.of(
                Share.ofEdges(IntStream.range(0, network.instance().graph().edgeCount())
                                .toArray())
                        .withRoute(new Route(steps)));
        Outcome outcome = Outcome.of(network, plan, Verifier.verify(network.instance(), plan));
        assertThat(outcome.report().violations()).isEmpty();
        return Itinerary.of(outcome, 0).legs();
    }

    @Test
    void countsTheExitsOfARoundabout() throws IOException {
        String streets = """
                name,highway,junction,wkt
                West St,primary,,"LINESTRING (-0.002 0, -0.0002 0)"
                ,primary,roundabout,"LINESTRING (-0.0002 0, 0 -0.0002)"
                ,primary,roundabout,"LINESTRING (0 -0.0002, 0.0002 0)"
                ,primary,roundabout,"LINESTRING (0.0002 0, 0 0.0002, -0.0002 0)"
                South St,primary,,"LINESTRING (0 -0.0002, 0 -0.002)"
                East St,primary,,"LINESTRING (0.0002 0, 0.002 0)"
                """;
        assertThat(legs(streets, 1, 2, 3, 6, -6, 4, 2, 5, -5, 3, 4, -1).stream().map(Leg::direction))
                .containsSubsequence(
                        "take the second exit into East St",
                        "take the second exit into South St",
                        "take the second exit into West St")
                .noneMatch(direction -> direction.contains("to stay on"));
    }

    @Test
    void tellsTwoBranchesOnOneSideApart() throws IOException {
        String streets = """
                name,wkt
                High St,"LINESTRING (0 0, 0.001 0)"
                Elm St,"LINESTRING (0.001 0, 0.0014 0.001)"
                Elm St,"LINESTRING (0.001 0, 0.0006 0.001)"
                """;
        assertThat(legs(streets, 1, 2, -2, 3, -3, -1).get(1).direction()).isEqualTo("bear left into Elm St");
        assertThat(legs(streets, 1, 3, -3, 2, -2, -1).get(1).direction()).isEqualTo("sharp left into Elm St");
    }

    @Test
    void countsJunctionsWhereTheLastHasNoName() throws IOException {
        assertThat(legs(STREETS, 1, 2, 5, -5, 6, -6, -2, 3, -3, -4, 4, -1)
                        .get(0)
                        .instruction())
                .endsWith("serve 223 m to the second junction");
    }

    @Test
    void tellsEachTurnAndWhereEachLegEnds() throws IOException {
        List<Leg> legs = legs(STREETS, 1, 3, -3, -4, 4, 2, 5, -5, 6, -6, -2, -1);
        assertThat(legs.stream().map(Leg::instruction))
                .containsExactly(
                        "start on High St at the dead end, heading east, serve 111 m to Elm St / Mill Lane",
                        "left into Mill Lane, serve 332 m to the dead end",
                        "turn back along Mill Lane, travel 332 m to Elm St / High St",
                        "straight into Elm St, serve 111 m to the dead end",
                        "turn back along Elm St, travel 111 m to High St / Mill Lane",
                        "right into High St, serve 111 m to the next junction",
                        "bear left to stay on High St, serve 116 m to the dead end",
                        "turn back along High St, travel 116 m to the next junction",
                        "sharp left to stay on High St, serve 116 m to the dead end",
                        "turn back along High St, travel 339 m to the dead end");
        assertThat(legs.get(legs.size() - 1).total().doubleValue()).isBetween(1790.0, 1798.0);
    }
}
