package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

class PlanningFormatTest extends ReadingFixture {
    private static String resource(String name) throws IOException {
        try (InputStream in = InstanceWriter.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Never edit this file: every later release must read it. */
    private static String frozen() throws IOException {
        return resource("/frozen/cake-instance-2.json");
    }

    @Test
    void theFrozenSampleOpensWhole() throws IOException {
        Network network = read(frozen(), ReadOptions.builder());
        Plan plan = network.instance().plan();
        assertThat(plan.balances()).containsExactly(Valuation.of("homes", 2, 0, 1));
        assertThat(plan.tolerance()).isEqualTo(Rational.of(1, 50));
        assertThat(plan.cap()).contains(Rational.of(250));
        assertThat(network.seeksFewestAgents()).isTrue();
        assertThat(plan.previous().orElseThrow().share(0))
                .isEqualTo(Share.builder()
                        .addEdge(0)
                        .add(1, Rational.ZERO, Rational.of(1, 3))
                        .build());
        assertThat(plan.departed()).containsOnlyKeys("Cy");
        assertThat(network.colour("Cy")).contains("#00aa00");
        assertThat(plan.locked(0)).isEqualTo(Share.ofEdges(0));
        assertThat(plan.isFixed(1)).isTrue();
        assertThat(network.points().get(0).position(1)).isEqualTo(0.75);
        assertThat(network.notes()).isEmpty();
    }

    @Test
    void itIsWrittenAsItWasReadAndFitsItsSchema() throws IOException {
        Network network = read(frozen(), ReadOptions.builder());
        String text = written(network);
        Network again = read(text, ReadOptions.builder());
        assertThat(again.instance()).isEqualTo(network.instance());
        assertThat(written(again)).isEqualTo(text);
        Schema schema = schema(2);
        assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(frozen(), InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(text.replace("\"fixed\"", "\"fxied\""), InputFormat.JSON))
                .isNotEmpty();
        assertThat(schema.validate(text.replace("\"from\": \"w\"", "\"form\": \"w\""), InputFormat.JSON))
                .isNotEmpty();
    }

    /** Never edit this sample either. Release 1.1 refuses its format, and so cannot divide it as if it had no roads. */
    @Test
    void roadsOpenWholeAndKeepTheThirdVersion() throws IOException {
        String sample = resource("/frozen/cake-instance-3.json");
        Network network = read(sample, ReadOptions.builder());
        Valuation ploughing = network.instance().roads().orElseThrow().service();
        assertThat(ploughing.value(3)).isEqualTo(Rational.of(25, 2));
        assertThat(network.instance().roads())
                .contains(Roads.builder(Valuation.of("driving", 10, 20, 30, 5))
                        .service(ploughing)
                        .timed(true)
                        .bothWays(true)
                        .scattered(true)
                        .uTurns(Roads.UTurns.NEVER)
                        .yard(0)
                        .serve(2, false)
                        .close(1, false)
                        .forbid(List.of(new Roads.Passage(3, true), new Roads.Passage(1, true)))
                        .build());
        assertThat(network.instance().plan().cap()).contains(Rational.of(3600));
        assertThat(network.instance().plan().depot(1)).hasValue(2);

        String text = written(network);
        assertThat(text).contains("cake-instance/3");
        assertThat(read(text, ReadOptions.builder()).instance()).isEqualTo(network.instance());
        assertThat(schema(3).validate(text, InputFormat.JSON)).isEmpty();
        assertThat(schema(3).validate(sample, InputFormat.JSON)).isEmpty();
        assertRefused(sample.replace("bothWays", "bothSides"), ReadOptions.builder(), "no rule 'bothSides'");
    }

    /** Each version's schema refers to the earlier ones by their files' names. */
    private static Schema schema(int version) throws IOException {
        Map<String, String> texts = new HashMap<>();
        for (int each = 1; each <= version; each++) {
            texts.put(
                    "urn:graphcake:instance-" + each,
                    resource("cake-instance-" + each + ".schema.json")
                            .replaceAll("cake-(instance-\\d)\\.schema\\.json", "urn:graphcake:$1"));
        }
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12, schemas(texts))
                .getSchema(texts.get("urn:graphcake:instance-" + version));
    }

    private static Consumer<SchemaRegistry.Builder> schemas(Map<String, String> texts) {
        return builder -> builder.schemas(texts);
    }

    @Test
    void onlyWhatNeedsTheSecondVersionGetsIt() {
        String path = "from,to,length\na,b,1\nb,c,2\n";
        assertThat(written(read(path, options().wholeEdges(true)))).contains("cake-instance/1");
        assertThat(written(read(path, options().planning(Planning.NONE.withTolerance(Rational.of(1, 50))))))
                .contains("cake-instance/2");
        assertThat(written(read(path, options().planning(Planning.NONE.withLock("1", "2")))))
                .contains("cake-instance/2");
    }

    @Test
    void theFirstVersionIgnoresTheseMembersAsItAlwaysDid() throws IOException {
        Network network = read(frozen().replace("instance/2", "instance/1"), ReadOptions.builder());
        assertThat(network.instance().plan().cap()).isEmpty();
        assertNoted(network, "ignored the member 'cap', which needs the format 'cake-instance/2'");
    }

    @Test
    void aLockOnAnUnknownEdgeIsRefused() throws IOException {
        assertRefused(
                frozen().replace("\"fixed\": true, \"edges\": [\"c\"]", "\"edges\": [\"q\"]"),
                ReadOptions.builder(),
                "line",
                "no edge 'q'");
    }
}
