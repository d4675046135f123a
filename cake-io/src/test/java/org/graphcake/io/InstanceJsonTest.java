package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.io.ReadOptions.Islands;
import org.graphcake.io.ReadOptions.Ways;
import org.graphcake.model.Agent;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceJsonTest extends ReadingFixture {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(resource("cake-instance-1.schema.json"));

    /** Never edit this file: every later release must read it. */
    private static final String FROZEN = resource("/frozen/cake-instance-1.json");

    private static final String EDGES = "'edges':[{'id':'a','from':'x','to':'y'}]";

    private static String resource(String name) {
        try (InputStream in = InstanceWriter.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void readsTheFrozenSample() {
        Network network = read(FROZEN);
        Instance instance = network.instance();
        Valuation shops = instance.valuation(1);
        assertThat(ends(network.edges()))
                .containsExactly("hub-north", "hub-east", "hub-hub", "east-north", "east-farm");
        assertThat(instance.valuation(0).value(2)).isEqualTo(Rational.of(1, 10));
        assertThat(shops.total()).isEqualTo(Rational.of(65, 6));
        assertThat(shops.density(2).pieces().get(0).start()).isEqualTo(Rational.of(20));
        assertThat(shops.density(3).pieces().get(1).start()).isEqualTo(Rational.of(4));
        assertThat(instance.plan().options())
                .containsExactly(PlanOption.WEIGHTS, PlanOption.DEPOTS, PlanOption.WHOLE_EDGES, PlanOption.CHORES);
        assertThat(instance.plan().weight(0)).isEqualTo(Rational.of(2));
        assertThat(instance.plan().depot(0)).isEqualTo(instance.graph().findVertex("north"));
        assertThat(network.edges().attributes(0))
                .containsExactly(entry("lanes", new BigDecimal(2)), entry("lit", true), entry("zip", "007"));
        assertThat(network.edges().isLink(4)).isTrue();
        assertThat(network.unit(0)).contains("m");
        assertThat(network.unit(1)).isEmpty();
        assertThat(network.leftOut().name(0)).contains("Far Lane");
        assertThat(network.leftOutValuation(0).total()).isEqualTo(Rational.of(5000));
        assertThat(written(network)).isEqualTo(FROZEN);
    }

    @Test
    void schemaAcceptsWhatIsWrittenAndRejectsDamage() {
        assertThat(SCHEMA.validate(FROZEN, InputFormat.JSON)).isEmpty();
        assertThat(SCHEMA.validate(FROZEN.replace("756", "-756"), InputFormat.JSON))
                .isNotEmpty();
        assertThat(SCHEMA.validate(FROZEN.replace("\"weight\"", "\"wieght\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void aConvertedMapComesBackWhole() {
        Network map = read(
                collection(
                        feature("LineString", "[8,47],[8.01,47],[8.02,47]", "'name':'A','tags':[1],'n':1.50"),
                        feature("LineString", "[8.01,47],[8.01,47.01]", "'osm_id':5"),
                        feature("LineString", "[9,47],[9,47.001]", "")),
                options().depot("2", "8.02,47"));
        String converted = written(map);
        assertThat(SCHEMA.validate(converted, InputFormat.JSON)).isEmpty();
        Network again = read(converted);
        assertThat(written(again)).isEqualTo(converted);
        assertThat(again.notes()).isNotEmpty().isEqualTo(map.notes());
        assertThat(again.edges().attributes(1)).hasSize(3).isEqualTo(map.edges().attributes(1));
        assertThat(again.leftOut().line(0)).containsExactly(9, 47, 9, 47.001);
        assertThat(again.credit()).isPresent();
        assertRefused(converted, options().value("n"), "no valuation 'n'");
    }

    @Test
    void convertingKeepsTheScaleOfValues() {
        Network source = read("from,to,length\na,b,1.50\nb,c,2.00\nx,y,0.001\n");
        assertThat(read(written(source)).instance().valuation(0).scale())
                .isEqualTo(source.instance().valuation(0).scale())
                .isEqualTo(2);
    }

    @Property(tries = 150, seed = "1")
    void anyInstanceComesBackTheSame(@ForAll long seed) throws IOException {
        Instance instance = randomInstance(new Random(seed));
        String text = written(Network.of(instance));
        assertThat(SCHEMA.validate(text, InputFormat.JSON)).isEmpty();
        Path file = Files.writeString(Files.createTempFile("instance", ".json"), text);
        Instance again = NetworkReader.read(file, ReadOptions.NONE).instance();
        Files.delete(file);
        for (int edge = 0; edge < instance.graph().edgeCount(); edge++) {
            assertThat(again.graph().from(edge)).isEqualTo(instance.graph().from(edge));
            assertThat(again.graph().to(edge)).isEqualTo(instance.graph().to(edge));
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                assertThat(again.valuation(agent).density(edge))
                        .isEqualTo(instance.valuation(agent).density(edge));
            }
        }
    }

    private static Instance randomInstance(Random random) {
        Graph.Builder builder = Graph.builder();
        int vertices = 2 + random.nextInt(5);
        IntStream.range(0, vertices).forEach(vertex -> builder.vertex("v\"" + vertex));
        for (int vertex = 1; vertex < vertices; vertex++) {
            builder.edge(random.nextInt(vertex), vertex).edge(random.nextInt(vertices), random.nextInt(vertices));
        }
        Graph graph = builder.build();
        List<Agent> agents = new ArrayList<>();
        for (int agent = 0; agent < 3; agent++) {
            Valuation.Builder values = Valuation.builder("one name");
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                List<Rational> numbers = Stream.generate(
                                () -> Rational.of(1 + random.nextInt(4), 1 + random.nextInt(8)))
                        .limit(3)
                        .toList();
                List<Rational> breaks = List.of(Rational.of(1 + random.nextInt(5), 6));
                values.set(
                        edge,
                        switch (random.nextInt(4)) {
                            case 0 -> Density.even(numbers.get(0));
                            case 1 -> Density.steps(numbers);
                            case 2 -> Density.steps(breaks, numbers.subList(0, 2));
                            default -> Density.linear(breaks, numbers);
                        });
            }
            agents.add(new Agent("agent " + agent, values.build(graph.edgeCount())));
        }
        return Instance.of(graph, agents);
    }

    @Test
    void takesMembersInAnyOrder() {
        Network network = read(json(
                "{'leftOut':{'valuations':{'v':{'z':9}},'edges':[{'id':'z','from':'p','to':'q'}]},'valuations':{'v':{'a':2}},"
                        + EDGES + ",'vertices':[{'id':'x','x':0,'y':0},{'id':'y','x':1,'y':2}]}"));
        assertThat(values(network)).containsExactly(2.0);
        assertThat(network.leftOutValuation(0).total()).isEqualTo(Rational.of(9));
        assertThat(network.edges().line(0)).containsExactly(0, 0, 1, 2);
    }

    @Test
    void optionsOverrideTheFile() {
        Network three = read(FROZEN, options().agents(3).value("shops"));
        assertThat(three.instance().agents())
                .extracting(agent -> agent.name() + agent.valuation().name())
                .containsExactly("1shops", "2shops", "3shops");
        assertNoted(three, "replace the file's agents");
        assertNoted(three, "when converted: one island");
        Plan plan = read(
                        FROZEN,
                        options().weights(List.of(Rational.ONE, Rational.of(3))).depot("B", "hub"))
                .instance()
                .plan();
        assertThat(List.of(plan.weight(0), plan.weight(1))).containsExactly(Rational.ONE, Rational.of(3));
        assertThat(List.of(plan.depot(0).orElseThrow(), plan.depot(1).orElseThrow()))
                .containsExactly(1, 0);
        assertThat(read(FROZEN, options().value("length")).instance().hasIdenticalValuations())
                .isTrue();
        assertThat(ends(read(FROZEN, options().islands(Islands.JOIN)).edges())).endsWith("x-y", "east-x");
        assertThat(ends(read(FROZEN, options().where("lanes", List.of("2")).agents(1))
                        .edges()))
                .containsExactly("hub-north");
    }

    @Test
    void refusesOptionsThatWouldDoNothing() {
        for (ReadOptions.Builder options : List.of(
                options().snap(1),
                options().ways(Ways.RAIL),
                options().to("x"),
                options().layer("x"),
                options().crs("4326"),
                options().nodes(folder))) {
            assertRefused(FROZEN, options, "does not apply");
        }
    }

    @Test
    void notesUnknownMembers() {
        assertNoted(read(json("{" + EDGES + ",'chore':true}")), "unknown member 'chore'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'valuations':{'v':{'a':-1}}                             | at '/valuations/v/a': the value -1 is negative
    'valuations':{'v':{'a':NaN}}                            | 'NaN' is not a number
    'valuations':{'v':{'a':1e999999999}}                    | exponent
    'valuations':{'v':{'a':'1/0'}}                          | divides by zero
    'valuations':{'v':{'a':true}}                           | write a number
    'valuations':{'v':{'a':[]}}                             | 0 values
    'valuations':{'v':{'a':{'breaks':[2],'values':[1,1]}}}  | out of place
    'valuations':{'v':{'a':{'breaks':[]}}}                  | either 'values' or 'densities'
    'valuations':{'v':{'b':1}}                              | no edge 'b'
    'valuations':{'v':{'a':1,'a':2}}                        | 'a' stands twice
    'valuations':{'v':{}}                                   | values nothing
    'valuations':{'v':{'a':1},'w':{'a':1}}                  | choose one of 'v', 'w' with ReadOptions.value
    'agents':[{'name':'A','valuation':'w'}]                 | the valuation 'w', which is not there
    'agents':[{'name':'A'}]                                 | lacks 'valuation'
    'leftOut':{'edges':[{'id':'a','from':'p','to':'q'}]}    | 'a' stands twice
    'format':'cake-instance/9'                              | later release
    'edges':[]                                              | 'edges' stands twice
    'chores':true} {                                        | more follows
    'chores' true                                           | not valid JSON
    """)
    void refusesBadInput(String member, String message) {
        assertRefused(json("{" + EDGES + "," + member + "}"), options(), message);
    }

    @Test
    void refusesPastTheLimits() {
        assertRefused(json("{" + EDGES + ",'x':" + "[".repeat(100_000)), options(), "100 levels");
        assertRefused(json("{" + EDGES + ",'valuations':{'v':{'a':" + "1".repeat(200_000) + "}}}"), options(), "limit");
    }

    @Test
    void refusesAFileCutAnywhere() {
        for (int length = 1; length < FROZEN.length() - 1; length += 7) {
            assertRefused(FROZEN.substring(0, length), options(), "input");
        }
    }
}
