package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * <pre>
 *            crescent
 *           .--------.
 *  o--west--o--high--o--east--o
 * </pre>
 */
class PreviousPlanTest extends ReadingFixture {
    private static final String WEST = street("West", "[10,0],[10.001,0]");
    private static final String HIGH = street("High", "[10.001,0],[10.002,0]");
    private static final String CRESCENT = street("Crescent", "[10.001,0],[10.0015,0.0005],[10.002,0]");
    private static final String EAST = street("East", "[10.002,0],[10.003,0]");
    private static final String TOWN = collection(WEST, HIGH, CRESCENT, EAST);

    /** Ann has West, the Crescent and a third of High, and Bob the rest. */
    private static final Allocation PLAN = Allocation.of(
            Share.builder()
                    .addEdge(0)
                    .addEdge(2)
                    .add(1, Rational.ZERO, Rational.of(1, 3))
                    .build(),
            Share.builder().addEdge(3).add(1, Rational.of(1, 3), Rational.ONE).build());

    private static String street(String name, String points) {
        return feature("LineString", points, "'name':'" + name + "'");
    }

    private Path saved(String network, Planning planning, Allocation plan, String name) {
        Network town = read(
                network,
                ReadOptions.builder().defaultAgents(List.of("Ann", "Bob")).planning(planning));
        Outcome.of(town, plan, Verifier.verify(town.instance(), plan)).write(folder.resolve(name));
        return folder.resolve(name);
    }

    private Path saved(String name) {
        return saved(TOWN, Planning.NONE, PLAN, name);
    }

    private Network after(String network, Planning planning) {
        return read(network, ReadOptions.builder().planning(planning));
    }

    private static Planning from(Path plan) {
        return Planning.NONE.withPrevious(plan);
    }

    private static Allocation previous(Network network) {
        return network.instance().plan().previous().orElseThrow();
    }

    private static List<String> agents(Network network) {
        return network.instance().agents().stream().map(Agent::name).toList();
    }

    private Allocation verified(String network, Path plan) {
        return NetworkReader.readWithPlan(file("input", network), plan, ReadOptions.NONE)
                .saved()
                .allocation();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.geojson"})
    void reorderedAndReversedLinesKeepTheirOwnersAndCuts(String name) {
        Path plan = saved(name);
        String reordered = collection(EAST, CRESCENT, street("High", "[10.002,0],[10.001,0]"), WEST);
        Allocation expected = Allocation.of(
                Share.builder()
                        .addEdge(3)
                        .addEdge(1)
                        .add(2, Rational.of(2, 3), Rational.ONE)
                        .build(),
                Share.builder()
                        .addEdge(0)
                        .add(2, Rational.ZERO, Rational.of(2, 3))
                        .build());
        assertThat(verified(reordered, plan)).isEqualTo(expected);
        Network network = after(reordered, from(plan));
        assertThat(previous(network)).isEqualTo(expected);
        assertThat(agents(network)).containsExactly("Ann", "Bob");
        assertThat(network.colour("Ann").orElseThrow())
                .isNotEqualTo(network.colour("Bob").orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.geojson"})
    void parallelStreetsAreToldApart(String name) {
        Path plan = saved(TOWN, Planning.NONE, Allocation.of(Share.ofEdges(0, 2), Share.ofEdges(1, 3)), name);
        assertThat(verified(collection(WEST, CRESCENT, HIGH, EAST), plan))
                .isEqualTo(Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2, 3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.geojson"})
    void aNewStreetSplitsAnOldOneAndAnotherIsGone(String name) {
        Path plan = saved(name);
        String changed = collection(
                street("Close", "[10.0005,0],[10.0005,0.0004]"),
                street("West", "[10,0.00003],[10.0005,0],[10.001,0]"),
                HIGH,
                EAST);
        Network network = after(changed, from(plan));
        assertThat(previous(network).share(0).edges()).containsExactly(1, 2);
        assertThat(previous(network).share(1).edges()).containsExactly(4);
        assertNoted(
                network,
                "matched 4 of the network's 5 edges",
                "1 edge, such as 'Close'",
                "gone or off the network: 1 part");
        assertThatThrownBy(() -> verified(changed, plan))
                .hasMessageContainingAll("matches neither", "Planning.withPrevious");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.geojson"})
    void anEdgeListIsMatchedByItsVerticesWhenRowsShift(String name) {
        Path plan = saved(
                "from,to\na,b\nb,c\nc,d\nd,e\n",
                Planning.NONE,
                Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2, 3)),
                name);
        assertThat(previous(after("from,to\nb,x\nc,b\na,b\nc,d\n", from(plan))))
                .isEqualTo(Allocation.of(Share.ofEdges(1, 2), Share.ofEdges(3)));
    }

    @Test
    void aLineThatWasReshapedInAGisStillVerifies() throws IOException {
        Path plan = saved("plan.geojson");
        String text = Files.readString(plan);
        assertThat(text).contains("10.003");
        assertThat(verified(TOWN, file("plan.geojson", text.replace("10.003", "10.0035"))))
                .isEqualTo(PLAN);
    }

    @Test
    void featuresWithoutGeometryOrVerticesAreHeldToTheirValues() {
        String row = "{'type':'Feature','properties':{'agent':'%s','piece':'edge %d','value':%d},'geometry':null}";
        Path plan = file("plan", collection(row.formatted("A", 1, 5), row.formatted("B", 2, 7)));
        assertThat(verified("from,to,length\na,b,5\nb,c,7\n", plan).share(0).edges())
                .containsExactly(0);
        assertThatThrownBy(() -> verified("from,to,length\nb,c,7\na,b,5\n", plan))
                .hasMessageContainingAll("feature 1", "matches neither");
    }

    @Test
    void idsAloneAreRefusedOnceTheyHaveShifted() {
        // Two paths from one vertex, with their rows interleaved: one more row at the top swaps them.
        String rows = IntStream.range(0, 20)
                .mapToObj(at -> (at < 2 ? "hub" : "v" + (at - 2)) + ",v" + at + "\n")
                .collect(Collectors.joining());
        String share = "{'agent':'%d','edges':[%s]}";
        Path plan = file(
                "plan",
                json("{'format':'cake-allocation/1','algorithm':'auto','shares':["
                        + share.formatted(1, "1,3,5,7,9,11,13,15,17,19") + ","
                        + share.formatted(2, "2,4,6,8,10,12,14,16,18,20") + "]}"));
        assertThat(previous(after("from,to\n" + rows + "v19,new\n", from(plan)))
                        .share(0)
                        .edgeCount())
                .isEqualTo(10);
        assertRefused(
                "from,to\n" + rows.replace("v8,v10\n", "v19,new\nv8,v10\n"),
                ReadOptions.builder().planning(from(plan)),
                "only edge ids",
                "CSV or GeoJSON");
    }

    @Test
    void areasMadeElsewhereGiveTheirNamesAndTheEdgesThatLieMostlyInThem() {
        String box = "[[%1$s,-0.001],[%2$s,-0.001],[%2$s,0.001],[%1$s,0.001],[%1$s,-0.001]]";
        Path zones = file(
                "zones",
                collection(
                        feature("Polygon", box.formatted(10.0012, 10.002), "'code':'Zone 10'"),
                        feature("Polygon", box.formatted(9.999, 10.0012), "'code':'Zone 2'"),
                        feature("Polygon", box.formatted(11, 12), "'code':'Elsewhere'")));
        Network network = after(TOWN, from(zones).withPreviousColumn("code"));
        assertThat(agents(network)).containsExactly("Zone 2", "Zone 10");
        assertThat(previous(network)).isEqualTo(Allocation.of(Share.ofEdges(0), Share.ofEdges(1, 2)));
        assertRefused(TOWN, ReadOptions.builder().planning(from(zones)), "'code'", "Planning.withPreviousColumn");
    }

    @Test
    void aStreetOnABorderGoesToTheSideThatItJoins() {
        // The spur lies just inside the northern zone, but hangs on the southern one's streets.
        String town = collection(
                street("Spur", "[10,0.00002],[10.001,0.00002]"),
                street("South", "[10,0.00002],[10,-0.001],[10.003,-0.001]"),
                street("Link", "[10.003,-0.001],[10.003,0.003]"),
                street("North", "[10.003,0.003],[10,0.003]"));
        String box = "[[9,%1$s],[11,%1$s],[11,%2$s],[9,%2$s],[9,%1$s]]";
        Path zones = file(
                "zones",
                collection(
                        feature("Polygon", box.formatted(0, 1), "'zone':'N'"),
                        feature("Polygon", box.formatted(-1, 0), "'zone':'S'")));
        assertThat(verified(town, zones)).isEqualTo(Allocation.of(Share.ofEdges(2, 3), Share.ofEdges(0, 1)));
    }

    @Test
    void linesMadeElsewhereCoverWhatTheyRunAlongAndNotWhatTheyCross() {
        String town = collection(WEST, HIGH, EAST, street("Stub", "[10.001,0],[10.001,0.0001]"));
        Path routes = file(
                "routes",
                collection(
                        feature("LineString", "[10,0.00005],[10.002,0.00005]", "'route':1"),
                        feature("LineString", "[10.003,0],[10.002,0]", "'route':2.0")));
        Network network = after(town, from(routes));
        assertThat(agents(network)).containsExactly("1", "2");
        assertThat(previous(network)).isEqualTo(Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,crew\nx,A\ny,B\n", "source,target,crew\nb,a,A\nb,c,B\n"})
    void aTableMadeElsewhereGoesByIdsOrEnds(String table) {
        assertThat(previous(after("id,from,to\ny,b,c\nx,a,b\n", from(file("plan", table)))))
                .isEqualTo(Allocation.of(Share.ofEdges(1), Share.ofEdges(0)));
    }

    @Test
    void aPlanOfAnotherPlaceIsRefused() {
        assertRefused(
                TOWN.replace("[10", "[11")
                        .replace("name", "note")
                        .replace(",0]", ",0.0001]")
                        .replace("11.00", "11.01"),
                ReadOptions.builder().planning(from(saved("plan.json"))),
                "hardly matches",
                "another place");
    }

    @Test
    void agentsComeAndGoAndThoseWhoStayKeepTheirNames() {
        Planning planning = from(saved("plan.csv"));
        assertThat(agents(read(TOWN, ReadOptions.builder().agents(3).planning(planning))))
                .containsExactly("Ann", "Bob", "3");
        assertThat(agents(read(TOWN, ReadOptions.builder().agents(1).planning(planning.withLockAgent("Bob")))))
                .containsExactly("Bob");
        Network swapped = after(TOWN, planning.withRemoveAgent("Ann").withAddAgent("Cy"));
        assertThat(agents(swapped)).containsExactly("Bob", "Cy");
        assertThat(swapped.instance().plan().departed()).containsOnlyKeys("Ann").containsValue(PLAN.share(0));
        assertRefused(TOWN, ReadOptions.builder().agent("X", "length").planning(planning), "none of the agents ('X')");
    }

    @ParameterizedTest
    @CsvSource({"%d.0, %d.0", "%d.0, %d", "%d, %d.0", "%d.000, %d.000"})
    void agentsThatASpreadsheetMadeDecimalsKeepTheirNamesAndColours(String agent, String planned) {
        String row = agent + "," + planned + ",edge %d,#00000%d\n";
        Path plan =
                file("plan", "agent,planned,piece,colour\n" + row.formatted(1, 1, 1, 1) + row.formatted(2, 2, 2, 2));
        String path = "from,to\na,b\nb,c\n";
        Network network = after(path, from(plan));
        assertThat(agents(network)).containsExactly("1", "2");
        assertThat(network.colour("2")).contains("#000002");
        ExistingPlan existing = NetworkReader.readWithPlan(file("input", path), plan, ReadOptions.NONE);
        assertThat(agents(existing.network())).containsExactly("1", "2");
        assertThat(existing.saved().edit()).isEmpty();
    }

    @Test
    void anAgentWhoIsCalledADecimalOrAThousandIsNotAgentOne() {
        Path plan = file(
                "plan",
                "agent;planned;piece;colour\n1;1;edge 1;#000001\n\"'2.0\";\"'2.0\";edge 2;#000002\n1.000;1.000;edge 3;#000003\n");
        assertThat(agents(after("from,to\na,b\nb,c\nc,d\n", from(plan)))).containsExactly("1", "2.0", "1.000");
    }

    @Test
    void aCopiedRowCountsOnce() {
        Network network =
                after("id,from,to\nx,a,b\ny,b,c\n", from(file("plan", "agent,piece\nA,edge x\nB,edge x\nB,edge y\n")));
        assertThat(previous(network)).isEqualTo(Allocation.of(Share.ofEdges(0), Share.ofEdges(1)));
        assertNoted(network, "1 edge twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"next.json", "next.csv", "next.geojson"})
    void locksAreCarriedOnUntilTheyAreDropped(String name) {
        Path next = saved(TOWN, from(saved("plan.json")).withLock("west").withLockAgent("Bob"), PLAN, name);
        Plan plan = after(TOWN, from(next)).instance().plan();
        assertThat(List.of(plan.locked(0), plan.locked(1))).containsExactly(Share.ofEdges(0), PLAN.share(1));
        assertThat(List.of(plan.isFixed(0), plan.isFixed(1))).containsExactly(false, true);
        assertThat(after(TOWN, from(next).withUnlock()).instance().plan().locked(1))
                .isEqualTo(Share.EMPTY);
    }

    @Test
    void aFixedShareTakesANewStreetThatOnlyItReaches() {
        String grown = collection(WEST, HIGH, CRESCENT, EAST, street("Close", "[10.003,0],[10.004,0]"));
        Network network = read(
                grown,
                ReadOptions.builder()
                        .wholeEdges(true)
                        .planning(from(saved("plan.csv")).withLockAgent("Bob")));
        assertThat(network.instance().plan().locked(1)).isEqualTo(Share.ofEdges(1, 3, 4));
    }

    @Test
    void aRowHandedOverFromAFixedShareDoesNotFixItsNewHolder() {
        Path plan = file("plan", "agent,planned,piece,locked\nA,A,edge 1,share\nB,A,edge 2,share\nB,B,edge 3,\n");
        Plan read = after("from,to\na,b\nb,c\nc,d\n", from(plan)).instance().plan();
        assertThat(List.of(read.isFixed(0), read.isFixed(1))).containsExactly(true, false);
    }

    @Test
    void aFileCannotExcuseItsOwnPiecesByLockingThem() {
        Path plan = file("plan", "agent,piece,locked\nA,edge 1,share\nB,edge 2,\nA,edge 3,share\n");
        ExistingPlan existing =
                NetworkReader.readWithPlan(file("input", "from,to\na,b\nb,c\nc,d\n"), plan, ReadOptions.NONE);
        assertThat(Verifier.verify(
                                existing.network().instance(), existing.saved().allocation())
                        .isValid())
                .isFalse();
    }

    @Test
    void theWorkListMarksWhatMoved() throws IOException {
        Allocation next = Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2, 3, 4));
        String grown = collection(WEST, HIGH, CRESCENT, EAST, street("Close", "[10.003,0],[10.004,0]"));
        List<String> marks = new ArrayList<>();
        for (String row : Files.readAllLines(saved(grown, from(saved("plan.json")), next, "next.csv"))) {
            List<String> cells = List.of(row.split(",", -1));
            marks.add(cells.get(2) + ":" + String.join(",", cells.subList(cells.size() - 3, cells.size() - 1)));
        }
        assertThat(marks)
                .containsExactly(
                        "street:change,previous",
                        "High:moved,Bob",
                        "West:,",
                        "Close:new,",
                        "Crescent:moved,Ann",
                        "East:,");
    }
}
