package org.graphcake.io.internal.format.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.save;
import static org.graphcake.io.Outcomes.star;
import static org.graphcake.io.Outcomes.verified;
import static org.graphcake.io.Outcomes.written;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.Outcome;
import org.graphcake.io.Outcomes;
import org.graphcake.io.SavedAllocation;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationJsonTest {
    private static final Instance STAR = star("1", "2", "3");
    private static final Path FROZEN = Path.of("src/test/resources/frozen/cake-allocation-1.json");
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Outcome.class.getResourceAsStream("cake-allocation-1.schema.json"));

    @TempDir
    Path folder;

    @Test
    void longRunsOfNumericIdsAmongOthersAreListedOneByOne() throws IOException {
        List<String> ids = IntStream.range(0, 3000)
                .mapToObj(edge -> edge % 700 < 2 ? "e\"" + edge : Long.toString(edge * 333_333_333_333_333L))
                .toList();
        Graph.Builder path = Graph.builder();
        Valuation.Builder lengths = Valuation.builder("length");
        for (int edge = 0; edge < ids.size(); edge++) {
            path.edge(ids.get(edge), "v" + edge, "v" + (edge + 1));
            lengths.set(edge, 1);
        }
        Instance instance = Instance.identical(path.build(), lengths.build(ids.size()), 1);
        Path file = folder.resolve("all.json");
        verified(instance, Allocation.of(Share.all(instance.graph()))).write(file);
        assertThat(new ObjectMapper().readTree(file.toFile()).at("/shares/0/edges"))
                .extracting(JsonNode::textValue)
                .isEqualTo(ids);
    }

    @Test
    void theFrozenSampleOpensAndItsReportIsIgnored() throws IOException {
        Claim claim = new Claim(
                "auto", "recursive-balance", false, List.of(Guarantee.parse("ratio<=2.1"), Guarantee.pieces(1)));
        assertThat(SavedAllocation.read(FROZEN, STAR))
                .isEqualTo(new SavedAllocation(cutAt(Rational.of(1, 3)), claim, Optional.empty()));
        assertThat(claim.tolerance()).isEqualTo(Verifier.DOUBLE_TOLERANCE);
        assertThat(SCHEMA.validate(Files.readString(FROZEN), InputFormat.JSON)).isEmpty();
    }

    @Test
    void aLongCutAndOddNamesComeBackExactly() {
        Instance instance = star(Outcomes.HOSTILE, "\uD83E\uDD67\n", "007");
        Outcome outcome = verified(
                instance, cutAt(Rational.parse("1/" + "7".repeat(5000))), Guarantee.additive(Rational.of(1, 2)));
        outcome.write(folder.resolve("out.json"));
        assertThat(SavedAllocation.read(folder.resolve("out.json"), instance))
                .isEqualTo(new SavedAllocation(outcome.allocation(), outcome.claim(), Optional.empty()));
    }

    @Test
    void writtenFilesFitTheSchemaAndDamagedOnesDoNot() {
        Allocation broken = Allocation.of(Share.ofEdges(0, 1, 9), Share.ofEdges(1), Share.EMPTY, Share.ofEdges(2));
        for (Allocation allocation : List.of(cutAt(Rational.of(1, 3)), broken)) {
            Outcome outcome = verified(STAR, allocation, Guarantee.ratio(Rational.of(2)));
            String text = written(outcome.withQueries(5, 1), folder.resolve("out.json"));
            assertThat(SCHEMA.validate(text, InputFormat.JSON)).isEmpty();
            assertThat(SCHEMA.validate(text.replace("\"agent\"", "\"who\""), InputFormat.JSON))
                    .isNotEmpty();
        }
    }

    @Test
    void theReportGivesExactFigures() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        verified(STAR, cutAt(Rational.of(1, 4)), Guarantee.ratio(Rational.of(3, 2)))
                .writeReport(out);
        JsonNode report = new ObjectMapper().readTree(out.toByteArray());
        assertThat(report.get("valid").asBoolean()).isTrue();
        assertThat(report.get("passed").asBoolean()).isFalse();
        assertThat(report.get("ratio").asText()).isEqualTo("5/3");
        assertThat(report.at("/rounded/ratio").asDouble()).isEqualTo(1.66666666667);
        assertThat(report.at("/agents/2/envies").asText()).isEqualTo("1");
        assertThat(report.get("values")).hasToString("[[\"5/12\",\"1/3\",\"1/4\"]]");
    }

    @Test
    void theReportGrowsLinearlyWithAgentsWhoAreAlike() {
        int count = 5000;
        List<Share> shares = new ArrayList<>(List.of(Share.all(STAR.graph())));
        while (shares.size() < count) {
            shares.add(Share.EMPTY);
        }
        Outcome outcome = verified(Instance.identical(STAR.graph(), STAR.valuation(0), count), Allocation.of(shares));
        assertThat(written(outcome, folder.resolve("out.json"))).hasSizeLessThan(250 * count);
    }

    @Test
    void missingAndDoubledSharesAreLeftToTheVerifier() {
        Allocation allocation = read("{'agent':1,'edges':['a']},{'agent':'1','edges':['b']},"
                + "{'segments':[{'edge':'c','from':0,'to':1.0}],'agent':'2','edges':null}");
        assertThat(Verifier.verify(STAR, allocation).violations())
                .extracting(Violation::kind)
                .containsExactlyInAnyOrder(Violation.Kind.DUPLICATE_SHARE, Violation.Kind.MISSING_SHARE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'agent':'9'}                                                   | no agent '9' (the agents are '1', '2', '3')
            {'agent':'1','edges':['z']}                                     | '/shares/0/edges/0': the network has no edge 'z'
            {'edges':['a']}                                                 | this share has no 'agent'
            {'agent':'1','edges':'a'}                                       | write a list
            {'agent':'1','segments':[{'edge':'a','from':0}]}                | this segment is incomplete
            {'agent':'1','segments':[{'edge':'a','from':1,'to':0}]}         | with 'from' below 'to'
            {'agent':'1','segments':[{'edge':'a','from':0,'to':1e999999}]}  | exponent
            {'agent':'1','segments':[{'edge':'a','from':0,'to':'1/0'}]}     | divides by zero
            """)
    void refusesABadShare(String share, String message) {
        assertThatThrownBy(() -> read(share))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("in.json, line 1", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'format':'cake-instance/1'}             | this is an instance
            {'format':'cake-allocation/2'}           | this release reads 'cake-allocation/1'
            {'format':'cake-allocation/1'}           | there is no 'shares'
            {'shares':[]}                            | there is no 'format'
            {'guarantees':['fair']}                  | 'fair' is not a bound
            {'arithmetic':'float'}                   | write 'exact' or 'double'
            {'format':'cake-allocation/1','shares':[ | cut short
            // mine {'format':'cake-allocation/1'}   | not valid JSON
            <!DOCTYPE html>                          | this is a web page
            shapes\1\0\2.                           | a binary file of no known format
            ``                                       | the file is empty
            """)
    void refusesABadFile(String text, String message) {
        assertThatThrownBy(() -> readFile(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Allocation read(String shares) {
        return readFile("{'format':'cake-allocation/1','shares':[" + shares + "]}");
    }

    private Allocation readFile(String text) {
        return SavedAllocation.read(save(folder.resolve("in.json"), text.replace('\'', '"')), STAR)
                .allocation();
    }
}
