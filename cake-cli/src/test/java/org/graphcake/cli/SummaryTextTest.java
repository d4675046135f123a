package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The summary as a planner reads it. */
class SummaryTextTest {
    private static final String STREETS = """
            id,from,to,length_m,name
            e1,a,b,1609.344,Ash St
            e2,b,c,1609.344,Birch St
            e3,c,d,3218.688,Cedar St
            e4,d,e,804.672,Dock Rd
            e5,d,f,804.672,
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeStreets() throws IOException {
        Files.writeString(folder.resolve("streets.csv"), STREETS);
    }

    private String summary(String line, int status) {
        return Run.cake(folder, line).exits(status).out();
    }

    @Test
    void leadsWithWhatWasAskedForInHerUnits() {
        assertThat(summary("divide @streets.csv --max-share 3mi --whole-edges --units mi --title Sweeping", 0))
                .startsWith("""
                        Sweeping

                        Agents     2 are the fewest found; the arithmetic minimum is 2
                        Cap        3 mi; the largest share is 3 mi
                        """)
                .contains("2.00 mi", "3.00 mi")
                .doesNotContainPattern("\\d k?m\\b");
    }

    @Test
    void queriesAndAdditiveEnvyAreForResearchersAndForThoseWhoAsk() {
        assertThat(summary("divide @streets.csv --agents 2", 0)).contains("Queries", "additive");
        for (String planning : new String[] {"North,South", "2 --whole-edges", "2 --tolerance 2%", "2 --units mi"}) {
            assertThat(summary("divide @streets.csv --agents " + planning, 0)).doesNotContain("Queries", "additive");
        }
        assertThat(summary("divide @streets.csv --agents North,South --whole-edges -v", 0))
                .contains("Queries", "additive", "North", "South");
    }

    @Test
    void thereIsNoFullCoverWhileAnIslandIsLeftOut() throws IOException {
        Files.writeString(folder.resolve("streets.csv"), STREETS + "e6,x,y,2000,Islet Way\n");
        assertThat(summary("divide @streets.csv --agents 2 -o @plan.json", 0))
                .contains("1 edge not connected to the rest, worth 2 km")
                .doesNotContain("full cover");
        assertThat(folder.resolve("plan.json")).content().doesNotContain("full cover");
    }

    @Test
    void notesAreInHerUnitsToo() throws IOException {
        Files.writeString(folder.resolve("streets.csv"), STREETS + "e6,x,y,30.48,Islet Way\n");
        assertThat(Run.cake(folder, "divide @streets.csv --agents 2 --units mi")
                        .exits(0)
                        .err())
                .contains("100 ft of 5.02 mi");
    }

    @Test
    void theStoredFindingsDoNotDependOnHowTheInstanceWasMade() throws IOException {
        String options = " --agents North,South --where name=*";
        summary("divide @streets.csv -o @direct.json" + options, 0);
        summary("convert @streets.csv -o @instance.json" + options, 0);
        summary("divide @instance.json -o @converted.json", 0);
        assertThat(folder.resolve("converted.json")).hasSameTextualContentAs(folder.resolve("direct.json"));
    }

    @Test
    void anAuditNamesStreetsAndTheJsonKeepsTheIds() throws IOException {
        Files.writeString(folder.resolve("zones.json"), """
                {"format": "cake-allocation/1",
                 "shares": [{"agent": "1", "edges": ["e1", "e3", "e4"]}, {"agent": "2", "edges": []}]}""");
        String audit = "verify @streets.csv @zones.json --agents 2 --max-share 3mi --units mi";
        assertThat(summary(audit, 1))
                .contains("1.5 mi (30%) on 2 edges", "Birch St 1 mi; 1 without a name")
                .contains("the smallest holds Ash St (dead end to Birch St)", "Agent 1 is 0.5 mi above the cap of 3 mi")
                .doesNotContain("edge '", "more;");
        assertThat(summary(audit + " --json", 1)).contains("edge 'e2' has no owner", "\"additive\"");
    }
}
