package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.graphcake.io.ReadOptions.Islands;
import org.graphcake.model.Instance;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that act on a network whatever its format. */
class ShapingTest extends ReadingFixture {
    private static final String ISLANDS = "from,to,length,cost\nx,y,1,50\ny,z,1,50\na,b,9,1\n";
    private static final String TOWN = lines("[8,47],[8.1,47]", "[8.1,47],[8.1,47.01]", "[8.05,47.005],[8.051,47.005]");

    private static ReadOptions.Builder planar() {
        return options().crs("planar");
    }

    @Test
    void dividesTheLongestComponentAndKeepsTheRest() {
        Network network = read(ISLANDS, options().value("cost"));
        assertThat(ends(network.edges())).containsExactly("a-b");
        assertThat(network.instance().graph().edgeId(0)).isEqualTo("3");
        assertThat(ends(network.leftOut())).containsExactly("x-y", "y-z");
        assertThat(network.leftOutValuation(1).total()).isEqualTo(Rational.of(100));
        assertNoted(network, "left out 1 island with 2 edges, 2 of 11");
        assertRefused(ISLANDS, options().islands(Islands.REFUSE), "2 parts");
    }

    @Test
    void refusesToLeaveOutMoreThanHalfUnlessTold() {
        String text = lines("[0,0],[4,0]", "[5,0],[8,0]", "[9,0],[12,0]");
        assertRefused(
                text,
                planar(),
                "3 parts",
                "ReadOptions.snap",
                "ReadOptions.islands(JOIN)",
                "ReadOptions.islands(LARGEST)");
        assertThat(values(read(text, planar().islands(Islands.LARGEST)))).containsExactly(4.0);
    }

    @Test
    void joinsIslandsByTheShortestLinks() {
        Network network = read(
                lines("[0,0],[4,0]", "[20,0],[23,0]", "[5,0],[8,0]", "[25,0],[26,0]"), planar().islands(Islands.JOIN));
        assertThat(values(network)).containsExactly(4.0, 3.0, 3.0, 1.0, 0.0, 0.0, 0.0);
        assertThat(IntStream.range(0, 7)
                        .filter(network.edges()::isLink)
                        .mapToObj(network.edges()::line)
                        .map(line -> Math.abs(line[2] - line[0])))
                .containsExactly(1.0, 2.0, 12.0);
        assertThat(values(read(ISLANDS, options().islands(Islands.JOIN)))).containsExactly(1.0, 1.0, 9.0, 0.0);
    }

    @Test
    void snapsEndsToEndsAndToTheMiddleOfLines() {
        String text = lines("[0,0],[10,0]", "[10.5,0],[20,0]", "[4,0.5],[4,9]", "[4,-0.5],[4,-9]");
        Network network = read(text, planar().snap(0.6));
        assertThat(ends(network.edges())).containsExactly("1-5", "5-2", "2-4", "5-6", "5-8");
        assertThat(values(network)).containsExactly(4.0, 6.0, 9.5, 8.5, 8.5);
        assertRefused(text, planar().snap(0.4), "a larger ReadOptions.snap");
        assertRefused(ISLANDS, options().snap(1), "no coordinates");
    }

    @Test
    void snapsInMetres() {
        // At 60 degrees north, the gap of 0.0001 degrees east is 5.58 m.
        String text = lines("[0,60],[0.01,60]", "[0.0101,60],[0.015,60]");
        assertThat(ends(read(text, options().snap(5.5)).leftOut())).hasSize(1);
        assertThat(ends(read(text, options().snap(5.7)).leftOut())).isEmpty();
    }

    @Test
    void snappingClosesARingButSparesShortStubs() {
        String text = lines("[0,0],[9,0]", "[9,0],[9,9],[0,0.5]", "[9,0],[9.3,0]");
        assertThat(ends(read(text, planar().snap(1)).edges())).containsExactly("1-2", "2-1", "2-4");
    }

    @Test
    void mergesTwinsButNotParallelEdges() {
        String text = "from,to,length\na,b,5\nb,a,5\na,b,5\nb,c,1\nc,b,7\n";
        assertThat(values(read(text))).hasSize(5);
        assertNoted(read(text), "1 pair", "ReadOptions.mergeReverse");
        assertThat(ends(read(text, options().mergeReverse(true)).edges())).containsExactly("a-b", "a-b", "b-c", "c-b");
        assertThat(values(read(lines("[0,0],[1,1],[2,0]", "[2,0],[1,-1],[0,0]"), planar().mergeReverse(true))))
                .hasSize(2);
    }

    @Test
    void givesEachAgentHerColumn() {
        Instance instance = read(
                        "from,to,length,cost\na,b,2,3\n",
                        options().agent("Ann", "cost").agent("Bo", "length").chores(true))
                .instance();
        assertThat(instance.agents())
                .extracting(agent -> agent.name() + agent.valuation().total())
                .containsExactly("Ann3", "Bo2");
        assertThat(instance.plan().options()).containsExactly(PlanOption.CHORES);
    }

    @Test
    void choosesTheNumberOfAgents() {
        Network network = read(ISLANDS, options().shareSize(Rational.parse("2.5")));
        assertThat(network.instance().agentCount()).isEqualTo(4);
        assertNoted(network, "4 agents", "about 2.25");
        assertThat(read(ISLANDS, options().shareSize(Rational.of(99)))
                        .instance()
                        .agentCount())
                .isOne();
        assertRefused(ISLANDS, options().shareSize(Rational.parse("1e-9")), "larger size");
        assertRefused(ISLANDS, ReadOptions.builder(), "ReadOptions.agents");
        assertThat(read(ISLANDS, ReadOptions.builder().weights(List.of(Rational.ONE, Rational.ONE, Rational.of(2))))
                        .instance()
                        .agentCount())
                .isEqualTo(3);
    }

    @Test
    void refusesPlansThatDoNotFit() {
        assertRefused(ISLANDS, options().agents(2).weights(List.of(Rational.ONE)), "1 weights for 2 agents");
        assertRefused(ISLANDS, options().wholeEdges(true), "whole edges", "1 edge");
        assertThatThrownBy(() -> options().agents(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> options().agents(2).shareSize(Rational.ONE).build())
                .hasMessageContaining("only one");
        assertThatThrownBy(() -> options().depot("1", "a").depot("1", "b")).hasMessageContaining("twice");
    }

    @Test
    void findsDepots() {
        Network network = read(TOWN, options().depot("1", "3").depot("2", "8.06, 46.999"));
        assertThat(network.instance().plan().depot(0)).hasValue(2);
        assertThat(network.instance().plan().depot(1)).hasValue(1);
        assertNoted(network, "agent '2' is vertex '2'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    1 | 9,47         | from the network
    1 | 47,8         | longitude first
    1 | 500000,99999 | not on the Earth
    1 | 8.05,47.005  | on an island
    1 | 4            | on an island
    1 | yard         | no junction
    7 | 1            | choose from '1', '2'
    """)
    void refusesDepots(String agent, String place, String message) {
        assertRefused(TOWN, options().depot(agent, place), message);
    }
}
