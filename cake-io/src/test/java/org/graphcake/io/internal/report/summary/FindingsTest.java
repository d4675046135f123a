package org.graphcake.io.internal.report.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.star;
import static org.graphcake.io.Outcomes.verified;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graphcake.io.Claim;
import org.graphcake.io.Outcome;
import org.graphcake.io.Summary;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final Instance STAR = star("Ann", "Bo", "3");
    private static final Allocation UNEVEN = cutAt(Rational.of(1, 5));
    private static final Guarantee TWICE = Guarantee.ratio(Rational.of(2));
    private static final String UNBOUNDED = "carry no worst-case bound";

    @Test
    void namesTheWorstEnvyAndTheGuarantee() {
        assertThat(words(verified(STAR, UNEVEN, TWICE)))
                .contains("MIXED The largest share is 50% above the smallest")
                .contains("Ann has the most, 1.2; Agent 3 has the least, 0.8")
                .contains("Guarantee: ratio <= 2 held: nobody values another share at more than 2 times her own")
                .doesNotContain(UNBOUNDED);
    }

    @Test
    void isAmberOnlyBeyondTheTolerance() {
        Plan tolerant = Plan.NONE.withTolerance(Rational.of(1, 50));
        Rational atTheLimit = Rational.of(1, 101);
        assertThat(words(verified(STAR.with(tolerant), cutAt(atTheLimit))))
                .startsWith("GOOD The largest share is 2% above the smallest")
                .contains("within the tolerance of 2%");
        assertThat(words(verified(STAR.with(tolerant), cutAt(atTheLimit.add(Rational.parse("1e-20"))))))
                .startsWith("MIXED")
                .contains("the tolerance of 2% is NOT met");
    }

    @Test
    void theHeadlineNamesTheWorstMeasure() {
        Plan plan = Plan.NONE.withBalance(Valuation.of("homes", 10, 11, 10)).withCap(Rational.of(3, 2));
        Allocation even = Allocation.of(Share.ofEdges(0), Share.ofEdges(1), Share.ofEdges(2));
        assertThat(words(verified(STAR.with(plan), even)))
                .startsWith("MIXED The largest share is 10% above the smallest in homes")
                .contains("Cap: 1.5; the largest share is 1");
    }

    @Test
    void saysWhenTheNetworkForcesTheGap() {
        assertThat(words(verified(star("Ann", "Bo"), Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2)))))
                .startsWith("NEAR The largest share is 2 times the smallest")
                .contains("no division can do better than this one");
        assertThat(words(verified(STAR, UNEVEN))).doesNotContain("can do better");
    }

    @Test
    void comparesWithThePreviousPlan() {
        Outcome outcome = verified(STAR.with(Plan.NONE.withPrevious(UNEVEN)), cutAt(Rational.of(1, 101)));
        assertThat(words(outcome)).contains("Before: the gap in length was 50%, and is now 2%", "from Ann to Agent 3");
    }

    @Test
    void aRequirementThatHeldIsNoGuarantee() {
        assertThat(words(verified(STAR, UNEVEN, TWICE).with(Claim.NONE))).contains("Required: ", UNBOUNDED);
    }

    @Test
    void aTinyEnvyIsNotRoundedAway() {
        assertThat(words(verified(STAR, cutAt(Rational.parse("1e-25")))))
                .contains("NEAR The largest share is 2E-23% above");
    }

    @Test
    void choresTurnTheEnvyRound() {
        Instance instance = Instance.of(
                STAR.graph(),
                List.of(
                        new Agent("Ann", Valuation.of("hills", 1, 1, 1)),
                        new Agent("Bo", Valuation.of("snow", 1, 1, 4))));
        Allocation halves = Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2));
        assertThat(words(verified(instance, halves))).contains("GOOD Nobody envies anybody");
        assertThat(words(verified(instance.with(Plan.NONE.withChores()), halves)))
                .contains("At worst, an agent puts her cost 2 times another's", "2 agents envy; at worst, ", UNBOUNDED);
    }

    @Test
    void weightsAreComparedPerUnit() {
        Plan plan = Plan.NONE.withWeights(List.of(Rational.of(6), Rational.of(5), Rational.of(4)));
        assertThat(words(verified(STAR.with(plan), UNEVEN))).contains("GOOD All shares are equal, per unit of weight");
    }

    @Test
    void aMissedBoundAndAnInvalidAllocationAreBad() {
        Outcome missed = verified(STAR, cutAt(Rational.of(1, 2)), TWICE);
        Outcome invalid = verified(star("Ann", "Bo"), Allocation.of(Share.ofEdges(0), Share.ofEdges(1)));
        assertThat(words(missed))
                .contains("BAD", "the largest share is 3 times the smallest", "ratio <= 2 MISSED: it is 3");
        assertThat(words(invalid)).contains("BAD", "not valid", "has no owner").doesNotContain("full cover");
    }

    @Test
    void agentsWhoTieAreAllNamed() {
        Allocation tied = Allocation.of(Share.ofEdges(0), Share.ofEdges(1), Share.ofEdges(2));
        Valuation length = Valuation.of("length", 2, 2, 1);
        String brigade = "The Volunteer Brigade of the Upper Valley, ";
        Instance instance = Instance.of(
                STAR.graph(),
                List.of(
                        new Agent(brigade + "East", length),
                        new Agent(brigade + "West", length),
                        new Agent("Cy", length)));
        assertThat(words(verified(instance, tied)))
                .contains(brigade + "East and " + brigade + "West have the most, 2; Cy has the least, 1");
    }

    @Test
    void theJsonHoldsTheSameWords() throws IOException {
        Outcome outcome = verified(STAR, UNEVEN, TWICE).cutShort();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        outcome.writeReport(json);
        assertThat(words(outcome)).contains("cut short");
        assertThat(json.toString(StandardCharsets.UTF_8))
                .contains(outcome.summary().findings().stream()
                        .flatMap(finding -> finding.lines().stream())
                        .toList());
    }

    private static String words(Outcome outcome) {
        Summary summary = outcome.summary();
        return summary.tone() + " " + summary.headline() + summary.findings();
    }
}
