package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the rules of the road from each kind of file. */
class RoadsTest extends ReadingFixture {
    /** A triangle whose first edge has the rule under test. */
    private static final String TRIANGLE = "from,to,length,OneWay\na,b,100,%s\nb,c,100,\nc,a,100,\n";

    /**
     * Ways 1 to 7, of one edge each.
     *
     * <pre>
     * 4 -3- 5 -4- 6
     * |5    |6    |7
     * 1 -1- 2 -2- 3
     * </pre>
     */
    private static final String LADDER = """
            <osm version="0.6">
            <node id="1" lat="47" lon="9"/><node id="2" lat="47" lon="9.001"/><node id="3" lat="47" lon="9.002"/>
            <node id="4" lat="47.001" lon="9"/><node id="5" lat="47.001" lon="9.001"/><node id="6" lat="47.001" lon="9.002"/>
            <way id="1"><nd ref="1"/><nd ref="2"/>%2$s</way>
            <way id="2"><nd ref="2"/><nd ref="3"/>%1$s</way><way id="3"><nd ref="4"/><nd ref="5"/>%1$s</way>
            <way id="4"><nd ref="5"/><nd ref="6"/>%1$s</way><way id="5"><nd ref="1"/><nd ref="4"/>%1$s</way>
            <way id="6"><nd ref="2"/><nd ref="5"/>%1$s</way><way id="7"><nd ref="3"/><nd ref="6"/>%1$s</way>
            %3$s</osm>
            """;

    private static final String STREET = "highway=residential";
    private static final String TOWN = """
            from,to,length,oneway,homes,name,limit
            a,b,1000,0,60,Mill Lane,20 mph
            b,c,1000,0,0,Elm St,
            c,a,1000,0,5,Oak St,10
            b,x,500,1,9,Trap Road,60
            """;

    /** The flags are written as on the command line, without dashes and with "=" before a value. */
    private static ReadOptions.Builder routes(String... flags) {
        List<Map.Entry<String, String>> texts = Arrays.stream(flags)
                .map(flag -> flag.split("=", 2))
                .map(parts -> Map.entry(parts[0], parts.length == 1 ? "" : parts[1]))
                .toList();
        return ReadOptions.builder()
                .defaultAgents(List.of("1"))
                .with(Options.parse(texts, InputOptions.all()).with(InputOptions.ROUTES));
    }

    private static Roads roads(Network network) {
        return network.instance().roads().orElseThrow();
    }

    /** Returns a sign for each edge: > only as drawn, < only against it, = both ways, x closed. */
    private static String directions(Network network) {
        Roads roads = roads(network);
        return IntStream.range(0, network.instance().graph().edgeCount())
                .map(edge -> (roads.allows(edge, true) ? 1 : 0) + (roads.allows(edge, false) ? 2 : 0))
                .mapToObj(open -> "x><=".substring(open, open + 1))
                .collect(Collectors.joining());
    }

    private static List<String> named(Network network, IntPredicate chosen) {
        List<String> names = names(network);
        return IntStream.range(0, names.size())
                .filter(chosen)
                .mapToObj(names::get)
                .toList();
    }

    private static String tags(String tags) {
        return tags.replaceAll("([^= ]+)=([^ ]+)", "<tag k=\"$1\" v=\"$2\"/>");
    }

    /** Returns each forbidden sequence as the nodes that it passes. */
    private static List<String> forbidden(Network network) {
        Graph graph = network.instance().graph();
        return roads(network).forbidden().stream()
                .map(turn -> turn.stream()
                        .map(step -> graph.vertexId(step.end(graph)))
                        .collect(Collectors.joining(
                                "", graph.vertexId(turn.get(0).start(graph)), "")))
                .sorted()
                .toList();
    }

    private static String restricted(String members, String tags) {
        String relation = "<relation id=\"9\">"
                + members.replaceAll("(\\w+):(\\w+):(\\d)", "<member role=\"$1\" type=\"$2\" ref=\"$3\"/>")
                + tags("type=restriction " + tags) + "</relation>";
        return LADDER.formatted(tags(STREET), tags(STREET), relation);
    }

    @ParameterizedTest
    @CsvSource({"1, >", "Yes, >", "true, >", "FT, >", "-1, <", "reverse, <", "TF, <", "0, =", "no, =", "'', ="})
    void aColumnNamedOneWayNeedsNoFlag(String value, String expected) {
        assertThat(directions(read(TRIANGLE.formatted(value), routes()))).isEqualTo(expected + "==");
    }

    @Test
    void aColumnIsChosenOrIgnoredByFlag() {
        String other = TRIANGLE.replace("OneWay", "Direction").formatted("1");
        assertThat(directions(read(other, routes("one-way=Direction")))).isEqualTo(">==");
        assertNoted(read(other, routes()), "none is", "'Direction'");
        assertThat(directions(read(TRIANGLE.formatted("1"), routes("one-way=none"))))
                .isEqualTo("===");
        assertThat(directions(read(TRIANGLE.formatted("1"), routes("on-foot")))).isEqualTo("===");
    }

    @Test
    void anUnknownValueInAColumnIsAnError() {
        assertRefused(TRIANGLE.formatted("NB"), routes(), "line 2", "'OneWay'", "'NB'");
        assertRefused(TRIANGLE.formatted("T"), routes(), "'T'");
    }

    @Test
    void lettersMeanWhatTheirColumnMakesThemMean() {
        String header = "from,to,length,oneway\n";
        assertThat(directions(read(header + "a,b,1,F\nc,b,1,T\nc,a,1,B\n", routes())))
                .isEqualTo("><=");
        assertThat(directions(read(header + "a,b,1,FT\nb,a,2,\nb,a,3,N\n", routes())))
                .isEqualTo(">=x");
    }

    @ParameterizedTest
    @CsvSource({
        "highway=residential oneway=yes, >",
        "highway=residential oneway=-1, <",
        "highway=residential oneway=alternating, =",
        "highway=residential oneway=reversible, x",
        "highway=residential junction=roundabout, >",
        "highway=residential junction=roundabout oneway=no, =",
        "highway=motorway, >",
        "highway=motorway_link, >",
        "highway=motorway oneway=-1, <",
        "highway=residential oneway=yes oneway:bicycle=no, >",
        "highway=residential oneway=no oneway:motor_vehicle=yes, >"
    })
    void osmTagsHoldForACar(String tags, String expected) {
        assertThat(directions(read(LADDER.formatted(tags(STREET), tags(tags), ""), routes())))
                .isEqualTo(expected + "======");
    }

    @Test
    void anUnknownOsmValueClosesItsStreetAndIsCounted() {
        Network network = read(LADDER.formatted(tags(STREET), tags(STREET + " oneway=yes;no"), ""), routes());
        assertThat(directions(network)).isEqualTo("x======");
        assertNoted(network, "1 edge", "'yes;no'");
    }

    @Test
    void gdalListsTheTagsInOneColumn() {
        String export = """
                from,to,length,highway,other_tags
                a,b,1,primary,"\""lanes""=>""2"",""oneway""=>""-1"\""
                c,b,1,primary,"\""oneway:bicycle""=>""yes"\""
                a,c,1,primary,"\""junction""=>""roundabout"\""
                """;
        assertThat(directions(read(export, routes()))).isEqualTo("<=>");
        assertNoted(read("from,to,length,highway\na,b,1,primary\n", routes()), "only roundabouts and motorways");
    }

    @Test
    void pgRoutingClosesADirectionByANegativeCost() {
        String table = "source,target,length,cost,reverse_cost\n1,2,5,5,-1\n3,2,5,-1,5\n3,1,5,5,5\n";
        assertThat(directions(read(table, routes()))).isEqualTo("><=");
    }

    @Test
    void osmnxListsATwoWayStreetInEachDirection() {
        String edge = "<edge source='%s' target='%s'><data key='o'>7</data><data key='l'>10</data></edge>";
        String graph = "<graphml><key id='o' for='edge' attr.name='osmid'/><key id='l' for='edge' attr.name='length'/>"
                + "<key id='w' for='graph' attr.name='created_with'/><graph edgedefault='directed'>"
                + "<data key='w'>OSMnx 2.0</data><node id='a'/><node id='b'/><node id='c'/>"
                + edge.formatted("a", "b") + edge.formatted("b", "a") + edge.formatted("b", "c")
                + edge.formatted("c", "a") + "</graph></graphml>";
        assertThat(directions(read(graph, routes()))).isEqualTo("=>>");
    }

    @Test
    void oppositeOneWayRowsMergeIntoATwoWayStreet() {
        String rows = "from,to,length,oneway\na,b,10,1\nb,a,10,1\nb,c,20,1\nc,a,30,1\n";
        assertThat(directions(read(rows, routes("merge-reverse")))).isEqualTo("=>>");
    }

    @ParameterizedTest
    @CsvSource({
        "from:way:1 via:node:2 to:way:6, restriction=no_left_turn, 125",
        "from:way:1 via:node:2 to:way:2, restriction=only_straight_on, 121 125",
        "from:way:1 via:node:2 to:way:1, restriction=no_u_turn, 121",
        "from:way:1 via:way:6 to:way:3, restriction=no_u_turn, 1254",
        "from:way:1 via:way:2 via:way:7 to:way:4, restriction=no_u_turn, 12365",
        "from:way:1 via:way:6 to:way:4, restriction=only_right_turn, 121 123 1252 1254",
        "from:way:1 from:way:2 via:node:2 to:way:6, restriction=no_entry, 125 325",
        "from:way:1 via:node:2 to:way:6, restriction:motorcar=no_left_turn, 125",
        "from:way:1 via:node:2 to:way:6, restriction:conditional=no_left_turn@(07:00-09:00), 125",
        "from:way:1 via:node:2 to:way:6, restriction=no_left_turn except=psv;bicycle, 125",
        "from:way:1 via:node:2 to:way:6, restriction=no_left_turn except=psv;motorcar, ''",
        "from:way:1 via:node:2 to:way:6, restriction:bicycle=no_left_turn, ''"
    })
    void turnRestrictionsBecomeForbiddenSequences(String members, String tags, String expected) {
        assertThat(String.join(" ", forbidden(read(restricted(members, tags), routes()))))
                .isEqualTo(expected);
        assertThat(forbidden(read(restricted(members, tags), routes("on-foot"))))
                .isEmpty();
    }

    @Test
    void aRestrictionThatCannotBeFollowedIsCounted() {
        assertNoted(
                read(restricted("from:way:1 via:node:2 to:way:4", "restriction=no_left_turn"), routes()),
                "passed over 1 relation",
                "'9'");
        assertNoted(
                read(restricted("from:way:1 via:node:2 to:way:6", "restriction=give_way"), routes()),
                "passed over 1 relation");
    }

    @Test
    void waysThatDoNotSuitTheCrewsArePointedOut() {
        assertNoted(
                read(LADDER.formatted(tags(STREET), tags("highway=steps"), ""), routes("ways=highways")),
                "1 edge",
                "not meant for cars");
        assertNoted(
                read(LADDER.formatted(tags(STREET), tags("highway=motorway"), ""), routes("on-foot")),
                "1 edge",
                "not meant for walkers");
        assertNoted(read(TOWN, routes("where=homes>0")), "chooses the work and keeps the roads");
    }

    @Test
    void serveChoosesTheWorkAndLeavesTheRestOpen() {
        Network network = read(TOWN, routes("serve=homes>0"));
        assertThat(named(network, roads(network)::isServed)).containsExactly("Mill Lane", "Oak St");
        assertThat(named(network, roads(network)::isStranded)).containsExactly("Trap Road");
        assertThat(directions(network)).isEqualTo("===x");
        assertNoted(network, "left unassigned 1 edge", "'Trap Road'");
    }

    @Test
    void aYardChoosesTheStreetsThatCanBeReachedAndLeft() {
        String twoRings = "from,to,length,oneway\na,b,9,0\nb,c,1,1\nc,d,2,0\n";
        assertThat(directions(read(twoRings, routes()))).isEqualTo("=xx");
        assertThat(directions(read(twoRings, routes("yard=d")))).isEqualTo("xx=");
    }

    @Test
    void timeComesFromSpeedsAndStops() {
        Roads roads = roads(read(TOWN, routes("speed=36", "serve-speed=18", "stop-time=homes=30")));
        assertThat(roads.timed()).isTrue();
        assertThat(roads.travel().value(0)).isEqualTo(Rational.of(100));
        assertThat(roads.service().value(0)).isEqualTo(Rational.of(200 + 60 * 30));
    }

    @Test
    void aColumnOfSpeedsHasItsGapsFilledAndLimitsTheService() {
        Network network = read(TOWN, routes("speed=limit", "serve-speed=18"));
        assertThat(roads(network).travel().value(0)).isEqualTo(Rational.parse("111.847"));
        assertThat(roads(network).travel().value(1)).isEqualTo(Rational.parse("111.847"));
        assertThat(roads(network).service().value(2)).isEqualTo(Rational.of(360));
        assertNoted(network, "no speed for 1 edge");
    }

    @ParameterizedTest
    @CsvSource({"m, 1609.344", "km, 1.609344", "cm, 160934.4", "mi, 1", "yd, 1760", "ft, 5280"})
    void aMileTakesAMinuteInEveryUnitOfLength(String unit, String mile) {
        String ring = "from,to,length (" + unit + ")\na,b," + mile + "\nb,a," + mile + "\n";
        assertThat(roads(read(ring, routes("speed=60mph"))).travel().value(0)).isEqualTo(Rational.of(60));
        assertThat(read(ring, routes("max-share=2mi")).instance().plan().cap())
                .contains(Rational.parse(mile).multiply(Rational.of(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"min", "%"})
    void aSpeedNeedsLengths(String unit) {
        String ring = "from,to,length\na,b,3 " + unit + "\nb,a,4 " + unit + "\n";
        assertRefused(ring, routes("speed=30"), "'length' is in '" + unit + "', which is no length");
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-way", "speed"})
    void anUnknownColumnIsBlamedOnItsOption(String option) {
        InputException error = assertThrows(InputException.class, () -> read(TOWN, routes(option + "=missing")));
        assertThat(error.message().spelled(Message.Mention::flag))
                .contains("--" + option + " names the column 'missing'");
    }

    @Test
    void aCapInHoursIsSeconds() {
        Network network = read(TOWN, routes("speed=4", "max-share=0.5h"));
        assertThat(network.instance().plan().cap()).contains(Rational.of(1800));
        assertThat(network.seeksFewestAgents()).isTrue();
    }

    @Test
    void carplibFilesGiveTheWorkAndTheYard() {
        Network network = read(sample("routes/gritting.dat"), routes());
        assertThat(ends(network.edges())).containsExactly("1-2", "2-3", "3-4", "1-4", "3-5", "1-5");
        assertThat(values(network)).containsExactly(13.0, 17.0, 19.0, 21.0, 30.0, 8.0);
        assertThat(IntStream.range(0, 6).filter(roads(network)::isServed)).containsExactly(0, 1, 2, 3, 4);
        assertThat(roads(network).yard()).hasValue(0);
        assertNoted(network, "capacity", "ignored");
    }

    @Test
    void aDamagedCarplibFileIsRefused() {
        String start = "NOMBRE : x\nARISTAS_REQ : 2\nLISTA_ARISTAS_REQ :\n( 1, 2) coste 3 demanda 1\n";
        assertRefused(start, routes(), "cut short");
        assertRefused(start + "( 2, 3) coste 3 4\n", routes(), "line 5", "one cost");
    }
}
