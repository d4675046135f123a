package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.model.Allocation;
import org.graphcake.model.Share;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest extends ReadingFixture {
    private static final String ROWS =
            "from;to;width;built;length\na;b;2,5;2019-05-01;1\nb;c;10;2021/01/02 08:00;2\nc;d;;;4\nd;e;9,75;2020-12-31;8\n";

    private static ReadOptions.Builder where(String... conditions) {
        ReadOptions.Builder options = options().islands(ReadOptions.Islands.JOIN);
        Stream.of(conditions).map(Condition::parse).forEach(options::where);
        return options;
    }

    @Test
    void leavesOutWhatIsNamed() {
        assertThat(names(read(sample("where.geojson"), where("class!=motorway"))))
                .containsExactly("Ash St", "Birch St");
        assertThat(names(read(sample("where.geojson"), where("lanes >= 2", "lanes<4"))))
                .containsExactly("Birch St", "Ring Road");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width>9.75        | 2
            width>=9.75       | 10
            width<10          | 9
            width<=10         | 11
            width==2.5        | 1
            width!=10,2.5     | 12
            width<>10         | 13
            width!=           | 11
            width=            | 4
            width=*           | 11
            width!=*          | 4
            tunnel!=*         | 15
            built<=2020-12-31 | 9
            built>2020-12-31  | 2
            """)
    void comparesNumbersAndDates(String condition, double total) {
        assertThat(total(read(ROWS, where(condition)))).isEqualTo(total);
    }

    @Test
    void saysWhatItCouldNotCompare() {
        assertNoted(read(ROWS, where("width>0")), "no number in 1 feature", "line 4");
        assertNoted(read(ROWS, where("width!=11")), "finds no '11'");
        assertRefused(ROWS, where("width>wide"), "'wide'", "give a number");
        assertRefused(ROWS, where("width~=10"), "no operator");
        assertRefused(sample("where.geojson"), where("class>1"), "compare text with");
        assertThatThrownBy(() -> Condition.parse("width>1,5")).hasMessageContaining("give one");
        assertThatThrownBy(() -> Condition.parse("width")).hasMessageContaining("KEY>=X");
    }

    @Test
    void reachesIntoNestedProperties() {
        Path file = sample("nested-names.geojson");
        assertThat(names(read(file, options()))).containsExactly("Ash St", "Birch St");
        assertThat(names(read(file, where("names.primary=Birch St").nameColumn("names.primary"))))
                .containsExactly("Birch St");
        Network deep = read(
                collection(feature("LineString", "[0,0],[0,1]", "'tags':{'name':'Elm','count':{'homes':7}}")),
                options().value("tags.count.homes"));
        assertThat(names(deep)).containsExactly("Elm");
        assertThat(total(deep)).isEqualTo(7);
    }

    private String workList(Network network) throws IOException {
        Share.Builder all = Share.builder();
        IntStream.range(0, network.instance().graph().edgeCount()).forEach(all::addEdge);
        Allocation allocation =
                Allocation.of(List.of(all.build(), Share.builder().build()));
        Outcome.of(network, allocation, Verifier.verify(network.instance(), allocation))
                .write(folder.resolve("list.csv"));
        return Files.readString(folder.resolve("list.csv"));
    }

    @Test
    void namesCrossingsByTheStreetsThatItRemoved() throws IOException {
        Network main = read(sample("filtered-crossroads.geojson"), where("priority=1"));
        assertThat(workList(read(written(main))))
                .isEqualTo(workList(main))
                .contains("Main St,First Ave,Second Ave")
                .doesNotContain("dead end");
        assertThat(workList(read(
                        "from,to,name,kind\n1,2,Main,road\n2,3,Main,road\n2,4,Towpath,path\n3,5,,path\n",
                        where("kind=road"))))
                .contains("Main,dead end,Towpath,", "Main,Towpath,,");
    }

    @Test
    void aListInACellEqualsEachOfItsItems() {
        String rows = "u,v,osmid,highway,length\n1,2,11,residential,1\n"
                + "2,3,\"[12, 13]\",\"['residential', 'living street']\",2\n3,4,14,track,4\n";
        assertThat(total(read(rows, where("highway=residential")))).isEqualTo(3);
        assertThat(total(read(rows, where("highway!=living street")))).isEqualTo(5);
        assertThat(total(read(rows, where("osmid=13,14")))).isEqualTo(6);
    }

    @Test
    void aStarThatIsInTheDataIsNoWildcard() {
        assertThat(total(read("from,to,mark,length\na,b,*,1\nb,c,x,2\n", where("mark=*"))))
                .isEqualTo(1);
    }

    @Test
    void theStreetsThatAConditionRemovesAreKeptForTheBackground() {
        Network network = read(sample("where.geojson"), where("class!=motorway"));
        assertThat(network.edges().otherLines())
                .isNotEmpty()
                .noneMatch(line -> Arrays.equals(line, network.edges().line(0)));
        assertThat(read(sample("where.geojson"), where()).edges().otherLines()).isEmpty();
    }
}
