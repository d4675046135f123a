package org.graphcake.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanHistoryTest extends AppFixture {
    private static final String TWO = "'agents': ['2'], 'whole-edges': []";

    /** Returns a plan in which the four streets have these owners. */
    private static String owned(String owners) {
        StringBuilder features = new StringBuilder();
        for (int edge = 1; edge <= owners.length(); edge++) {
            features.append(edge == 1 ? "" : ",")
                    .append("{'type': 'Feature', 'geometry': null, 'properties': {'agent': '%c', 'piece': 'edge %d'}}"
                            .formatted(owners.charAt(edge - 1), edge));
        }
        return "{'type': 'FeatureCollection', 'features': [" + features + "]}";
    }

    private int edit(int plan, int replaces, String owners) throws Exception {
        return ask("POST", TOWN + "/plans/" + plan + "/edits?replaces=" + replaces, owned(owners))
                .json()
                .asInt();
    }

    private String tone(int plan) throws Exception {
        return ask("POST", TOWN + "/plans/" + plan + "/check", "")
                .json()
                .at("/verdict/tone")
                .asText();
    }

    private List<String> history() throws Exception {
        return get(TOWN).json().get("plans").findValuesAsText("kind");
    }

    private JsonNode exactly(int plan) throws Exception {
        return get(TOWN + "/plans/" + plan + "/download?kind=%22PLAN%22").json();
    }

    @Test
    void aNetworkIsDescribedByItsOwnColumnsAndValues() throws Exception {
        JsonNode network = get(TOWN + "/network?job=" + escaped(job("files/streets.csv", "")))
                .json();
        assertThat(network.get("edges").asInt()).isEqualTo(4);
        assertThat(network.get("columns").toString())
                .contains("{\"name\":\"class\",\"isNumber\":false,\"values\":[{\"value\":\"main\",\"count\":2},");
    }

    @Test
    void aBadFileIsRefusedWithItsPlaceAndWithoutOurPaths() throws Exception {
        upload("bad.csv", "from,to,length\na,b,1\nb,c,oops\n").json();
        Answer answer = get(TOWN + "/network?job=" + escaped(job("files/bad.csv", "")));
        answer.isRefused(422, "\"bad.csv, line 3", "oops");
        assertThat(answer.text()).doesNotContain(projects.toString());
    }

    @Test
    void aFailureNamesItsOption() throws Exception {
        startRun("files/streets.csv", "'tolerance': ['two']").isRefused(422, "\"options\":[\"tolerance\"");
        startRun("files/streets.csv", TWO + ", 'value': ['shops']").json();
        assertThat(awaitRun().at("/failure/options/0").asText()).isEqualTo("value");
        assertThat(history()).isEmpty();
    }

    @Test
    void eachEditIsJudgedAndTakesThePlaceOfTheLast() throws Exception {
        int plan = divide(TWO);
        int apart = edit(plan, 0, "1221");
        assertThat(tone(apart)).isEqualTo("BAD");
        int uneven = edit(plan, apart, "1112");
        assertThat(tone(uneven)).isEqualTo("MIXED");
        assertThat(exactly(uneven).at("/report/ratio").asText()).isEqualTo("3");
        assertThat(history()).containsExactly("DIVIDED", "EDITED");
        assertThat(projects.resolve("town/plans/" + apart)).doesNotExist();
    }

    @Test
    void anEditThatAnotherPlanCameFromIsKept() throws Exception {
        int plan = divide(TWO);
        int uneven = edit(plan, 0, "1112");
        ask("POST", TOWN + "/plans/" + uneven + "/even-out", "").json();
        assertThat(exactly(awaitRun().get("plan").asInt()).at("/shares/0/edges").toString())
                .isEqualTo("[\"1\",\"2\"]");
        edit(plan, uneven, "1222");
        edit(plan, plan, "2221");
        assertThat(history()).containsExactly("DIVIDED", "EDITED", "EVENED", "EDITED", "EDITED");
    }

    @Test
    void anEditThatWasNotJudgedYetSurvivesARestart() throws Exception {
        int uneven = edit(divide(TWO), 0, "1112");
        restart();
        assertThat(exactly(uneven).at("/shares/1/edges").toString()).isEqualTo("[\"4\"]");
    }

    private void startLongRun() throws Exception {
        StringBuilder grid = new StringBuilder("from,to,length\n");
        for (int at = 0; at < 900; at++) {
            grid.append("%d,%d,%d\n%d,%d,3\n".formatted(at, at + 1, 1 + at % 7, at, at + 30));
        }
        upload("grid.csv", grid.toString()).json();
        startRun("files/grid.csv", "'agents': ['7'], 'effort': ['1000']").json();
    }

    @Test
    void aCancelledRunLeavesNoPlanAndNoFailure() throws Exception {
        startLongRun();
        startRun("files/streets.csv", TWO).isRefused(409, "making a plan already");
        ask("DELETE", TOWN + "/run", "").json();
        assertThat(awaitRun().get("failure").isNull()).isTrue();
        assertThat(history()).isEmpty();
        assertThat(divide(TWO)).isEqualTo(1);
    }

    @Test
    void aStoppedRunKeepsAVerifiedPlanAndSaysThatItMayNotRepeat() throws Exception {
        startLongRun();
        ask("POST", TOWN + "/run/finish", "").json();
        int plan = awaitRun().get("plan").asInt();
        assertThat(tone(plan)).isNotEqualTo("BAD");
        assertThat(get(TOWN).json().at("/plans/0/wasStopped").asBoolean()).isTrue();
    }
}
