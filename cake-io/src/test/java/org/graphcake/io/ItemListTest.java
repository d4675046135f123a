package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.graphcake.io.internal.format.write.PointList;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Route;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Share;
import org.junit.jupiter.api.Test;

/**
 * <pre>
 *                        | 9
 *     1     3     5    Elm St
 *  ----------o-----------+      High St; its east block is drawn backwards
 *     2           4
 * </pre>
 */
class ItemListTest extends ReadingFixture {
    private static final String STREETS = collection(
            feature("LineString", "[10.002,0],[10.002,0.001]", "'name':'Elm St'"),
            feature("LineString", "[10.002,0],[10.001,0]", "'name':'High St'"),
            feature("LineString", "[10,0],[10.001,0]", "'name':'High St'"));
    private static final String DOORS = """
            number,street,lon,lat,note
            9,Elm St,10.0021,0.0005,
            3,High St,10.0008,0.0001,=1+1
            4,High St,10.0015,-0.0001,007
            5,High St,10.0015,0.0001,
            77,Far Rd,10.1,0,
            1,High St,10.0002,0.0001,
            2,High St,10.0002,-0.0001,
            """;

    private Network network(int agents) {
        return read(
                STREETS,
                ReadOptions.builder().agents(agents).planning(Planning.NONE.withPoints("doors", file("doors", DOORS))));
    }

    private static List<String> rows(Network network, Share... shares) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PointList.ofItems(
                        Outcomes.verified(network, Allocation.of(shares)),
                        network.points().get(0))
                .writeCsv(out);
        return out.toString(UTF_8).substring(1).lines().toList();
    }

    /** Returns each door as its number and its agent. */
    private static List<String> doors(List<String> rows) {
        return rows.stream()
                .skip(1)
                .map(row -> row.split(","))
                .map(cells -> cells[0] + ":" + cells[5].charAt(0))
                .toList();
    }

    @Test
    void withoutARouteSheGoesUpOneSideOfAStreetAndDownTheOther() throws IOException {
        assertThat(rows(network(1), Share.ofEdges(0, 1, 2)))
                .containsExactly(
                        "number,source_street,lon,lat,note,agent,street,order,side",
                        "2,High St,10.0002,-0.0001,,1,High St,1,south",
                        "4,High St,10.0015,-0.0001,007,1,High St,2,south",
                        "5,High St,10.0015,0.0001,,1,High St,3,north",
                        "3,High St,10.0008,0.0001,\"'=1+1\",1,High St,4,north",
                        "1,High St,10.0002,0.0001,,1,High St,5,north",
                        "9,Elm St,10.0021,0.0005,,1,Elm St,6,east",
                        "77,Far Rd,10.1,0,,unassigned,,,");
    }

    @Test
    void aCutPartsTheDoorsOfOneBlockAndAStreetWithoutAnOwnerKeepsItsOwn() throws IOException {
        Rational half = Rational.of(1, 2);
        assertThat(doors(rows(
                        network(2),
                        Share.builder().add(2, Rational.ZERO, half).build(),
                        Share.builder().addEdge(1).add(2, half, Rational.ONE).build())))
                .containsExactly("2:1", "1:1", "4:2", "5:2", "3:2", "9:u", "77:u");
    }

    @Test
    void aRouteTakesBothSidesAsItPassesOrEachFromItsOwnKerb() throws IOException {
        for (boolean bothWays : new boolean[] {false, true}) {
            Network network = network(1);
            Instance instance = network.instance();
            Roads roads =
                    Roads.builder(instance.valuation(0)).bothWays(bothWays).build();
            Route route = new Route(List.of(
                    new Step(0, false, true),
                    new Step(1, true, true),
                    new Step(2, false, true),
                    new Step(2, true, bothWays),
                    new Step(1, false, bothWays),
                    new Step(0, true, bothWays)));
            assertThat(doors(rows(
                            network.with(instance.with(roads)),
                            Share.ofEdges(0, 1, 2).withRoute(route))))
                    .isEqualTo(
                            bothWays
                                    ? List.of("5:1", "3:1", "1:1", "2:1", "4:1", "9:1", "77:u")
                                    : List.of("9:1", "4:1", "5:1", "3:1", "1:1", "2:1", "77:u"));
        }
    }
}
