package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Items on vertices, and the objectives other than the ratio. */
class ItemsTest {
    private static final String PATH = " @path.csv --nodes @values.csv --value worth --agents 2 --indivisible vertices";
    private static final String STORED = "../cake-io/src/test/resources/frozen/cake-instance-3-vertices.json";

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("path.csv"), "from,to\n<a>,b\nb,c\n");
        Files.writeString(folder.resolve("values.csv"), "id,worth,x,y\n<a>,2,0,0\nb,1,1,0\nc,1,2,1\n");
        Files.writeString(folder.resolve("star.csv"), Run.STAR);
    }

    private Run cake(String line) {
        return Run.cake(folder, line);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void thePathOfTwoOneAndOneHasNoEnvy() throws IOException {
        assertThat(cake("divide" + PATH + " -o @p.json -o @p.csv -o @p.geojson -o @p.html -o @p.svg")
                        .exits(0)
                        .out())
                .contains("all shares are equal", "3 items on vertices", "mms 1:", "up to one outer item: yes");
        assertThat(read("p.json"))
                .contains("\"vertices\": [\"<a>\"]", "\"ratio\": \"1\"", "\"nash\": \"1/4\"", "\"ef1\": true");
        assertThat(read("p.csv")).contains("vertex,agent,value,x,y").containsPattern("c,[12],1,2,1");
        assertThat(read("p.geojson")).contains("\"vertex\": \"c\"", "[2.0,1.0]");
        assertThat(read("p.html")).contains(read("p.svg"), "&#60;a&#62; (2)").doesNotContain("<a>");
        cake("verify" + PATH + " @p.json --require ratio<=1 --require mms>=1 --require ef1")
                .exits(0);
        assertThat(cake("verify" + PATH + " @p.json --require nash>=1/3")
                        .exits(1)
                        .out())
                .contains("nash >= 1/3 MISSED: it is 0.25");
    }

    @Test
    void aStoredInstanceOpensWholeAndIsWrittenAgainAsItWas() throws IOException {
        assertThat(cake("convert " + STORED).exits(0).out())
                .isEqualTo(Files.readString(Path.of(STORED)))
                .contains("cake-instance/3");
        cake("divide " + STORED + " --objective mms -o @p.json").exits(0);
        assertThat(read("p.json"))
                .contains("\"promises\": [\"mms>=1\"]", "\"mms\": \"7/5\"", "\"maximinShare\": \"3\"");
        Files.writeString(folder.resolve("p.json"), read("p.json").replace("mms>=1", "mms>=2"));
        assertThat(cake("verify " + STORED + " @p.json").exits(1).out()).contains("mms >= 2 MISSED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "<a>"         | "c"       | vertex 'b' has no owner
            "<a>","b"     | "b","c"   | vertex 'b' is held by both
            "<a>","c"     | "b"       | falls into 2 pieces
            """)
    void theVerifierNamesTheVertexAtFault(String first, String second, String fault) throws IOException {
        Files.writeString(
                folder.resolve("p.json"),
                "{\"format\": \"cake-allocation/1\", \"shares\": [{\"agent\": \"1\", \"vertices\": [" + first
                        + "]}, {\"agent\": \"2\", \"vertices\": [" + second + "]}]}");
        assertThat(cake("verify" + PATH + " @p.json -o @p.html").exits(1).out())
                .contains(fault)
                .doesNotContain("No owner");
    }

    @ParameterizedTest
    @CsvSource({
        "mms, '\"mms\": \"1\"'",
        "nash, '\"nash\": \"2/9\"'",
        "utilitarian, '\"utilitarian\": \"1\"'",
        "leximin, '\"leximin\": [\"1/3\",\"2/3\"]'",
        "ef1 --whole-edges, '\"ef1\": true'"
    })
    void theReportHasAMemberForTheObjective(String objective, String member) throws IOException {
        cake("divide @star.csv --agents 2 -o @p.json --objective " + objective).exits(0);
        assertThat(read("p.json")).contains(member);
    }

    @Test
    void aRunThatDidNotAskHasNoMaximinShares() throws IOException {
        cake("divide @star.csv --agents 2 --whole-edges -o @p.json").exits(0);
        assertThat(read("p.json")).doesNotContain("mms");
        assertThat(cake("verify @star.csv @p.json --whole-edges --objective mms --json")
                        .exits(0)
                        .out())
                .contains("\"mms\": \"1\"");
    }

    @Test
    void whatMeansNothingForThemIsRefused() {
        cake("divide" + PATH + " --whole-edges")
                .isRefused("--whole-edges does not apply", "the items are the vertices");
        cake("divide @path.csv --indivisible vertices --agents 2 --routes").isRefused("--routes does not apply");
        cake("divide" + PATH + " -o @p.gpx").isRefused("shares of vertices");
        cake("divide" + PATH + " --algorithm iterative-divide").isRefused("items on vertices");
        cake("divide" + PATH.replace("worth", "size")).isRefused("no column 'size'", "worth");
        cake("divide @star.csv --agents 2 --objective ef1").isRefused("ef1 needs indivisible items");
        cake("divide @star.csv --agents 2 --objective nash --chores").isRefused("nash is not defined for chores");
        cake("divide @star.csv --weights 1,2 --objective mms").isRefused("equal weight");
    }
}
