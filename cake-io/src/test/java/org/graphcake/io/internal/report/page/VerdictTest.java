package org.graphcake.io.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.io.Outcomes.cutAt;
import static org.graphcake.io.Outcomes.star;
import static org.graphcake.io.Outcomes.verified;

import java.util.List;
import org.graphcake.io.Claim;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private static final Instance STAR = star("Ann", "Bo", "3");
    private static final Allocation UNEVEN = cutAt(Rational.of(1, 5));
    private static final Guarantee TWICE = Guarantee.ratio(Rational.of(2));
    private static final String UNBOUNDED = "carry no worst-case bound";

    @Test
    void namesTheWorstEnvyAndTheGuarantee() {
        assertThat(words(verified(STAR, UNEVEN, TWICE)))
                .contains("mixedThe largest share is 50% above the smallest")
                .contains("Ann has the most (length 1.2), and Agent 3 the least (0.8).")
                .contains("Guaranteed in advance: nobody values another share at more than 2 times her own. It held.")
                .doesNotContain(UNBOUNDED);
    }

    @Test
    void isAmberOnlyBeyondTheTolerance() {
        Plan tolerant = Plan.NONE.withTolerance(Rational.of(1, 50));
        Rational atTheLimit = Rational.of(1, 101);
        assertThat(words(verified(STAR.with(tolerant), cutAt(atTheLimit))))
                .startsWith("goodThe largest share is 2% above the smallest")
                .contains("within the tolerance of 2%");
        assertThat(words(verified(STAR.with(tolerant), cutAt(atTheLimit.add(Rational.parse("1e-20"))))))
                .startsWith("mixed")
                .contains("outside the tolerance of 2%");
    }

    @Test
    void theHeadlineNamesTheWorstMeasure() {
        Plan plan = Plan.NONE.withBalance(Valuation.of("homes", 10, 11, 10)).withCap(Rational.of(3, 2));
        Allocation even = Allocation.of(Share.ofEdges(0), Share.ofEdges(1), Share.ofEdges(2));
        assertThat(words(verified(STAR.with(plan), even)))
                .startsWith("mixedThe largest share is 10% above the smallest in homes")
                .contains("The cap is 1.5, and the largest share has 1.");
    }

    @Test
    void saysWhenTheNetworkForcesTheGap() {
        assertThat(words(verified(star("Ann", "Bo"), Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2)))))
                .startsWith("nearThe largest share is 2 times the smallest")
                .contains("can do better than a ratio of 2; this one has 2.");
        assertThat(words(verified(STAR, UNEVEN))).doesNotContain("can do better");
    }

    @Test
    void comparesWithThePreviousPlan() {
        Outcome outcome = verified(STAR.with(Plan.NONE.withPrevious(UNEVEN)), cutAt(Rational.of(1, 101)));
        assertThat(new Verdict(outcome, false).beforeAndAfter())
                .containsExactly("The gap in length was 50%, and is now 2%.");
    }

    @Test
    void aRequirementThatHeldIsNoGuarantee() {
        assertThat(words(verified(STAR, UNEVEN, TWICE).with(Claim.NONE))).contains("Required: ", UNBOUNDED);
    }

    @Test
    void aTinyEnvyIsNotRoundedAway() {
        assertThat(words(verified(STAR, cutAt(Rational.parse("1e-25")))))
                .contains("nearThe largest share is 2E-23% above");
    }

    @Test
    void choresTurnTheEnvyRound() {
        Instance instance = Instance.of(
                STAR.graph(),
                List.of(
                        new Agent("Ann", Valuation.of("hills", 1, 1, 1)),
                        new Agent("Bo", Valuation.of("snow", 1, 1, 4))));
        Allocation halves = Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(2));
        assertThat(words(verified(instance, halves))).contains("goodNobody envies anybody");
        assertThat(words(verified(instance.with(Plan.NONE.withChores()), halves)))
                .contains(
                        "At worst, an agent puts her cost 2 times another's",
                        "finds that her share costs 2 times as much as",
                        UNBOUNDED);
    }

    @Test
    void weightsAreComparedPerUnit() {
        Plan plan = Plan.NONE.withWeights(List.of(Rational.of(6), Rational.of(5), Rational.of(4)));
        assertThat(words(verified(STAR.with(plan), UNEVEN)))
                .contains("The shares match their weights exactly", "than her own, per unit of weight");
    }

    @Test
    void aMissedBoundAndAnInvalidAllocationAreBad() {
        Outcome missed = verified(STAR, cutAt(Rational.of(1, 2)), TWICE);
        Outcome invalid = verified(star("Ann", "Bo"), Allocation.of(Share.ofEdges(0), Share.ofEdges(1)));
        assertThat(words(missed))
                .contains("bad", "The largest share is 3 times the smallest.", "It was missed: the figure is 3.");
        assertThat(words(invalid)).contains("bad", "not valid", "has no owner").doesNotContain("has one owner");
    }

    @Test
    void amountsBeyondADoubleKeepTheirSize() {
        assertThat(new Amounts(Network.of(STAR), false).of(Rational.parse("3e390"), STAR.valuation(0)))
                .isEqualTo("3E+390");
        assertThat(new Amounts(Network.of(STAR), false).of(Rational.parse("3e-390"), STAR.valuation(0)))
                .isEqualTo("3E-390");
    }

    private static String words(Outcome outcome) {
        Verdict verdict = new Verdict(outcome, false);
        Headline headline = new Headline(outcome);
        return headline.tone() + headline.text() + verdict.violations() + verdict.paragraphs();
    }
}
