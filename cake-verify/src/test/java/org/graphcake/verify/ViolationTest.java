package org.graphcake.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.verify.Samples.number;
import static org.graphcake.verify.Samples.share;
import static org.graphcake.verify.Samples.star;

import java.math.BigInteger;
import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Allocation.Entry;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.junit.jupiter.api.Test;

class ViolationTest {
    private static final Instance STAR = star(2);
    private static final Allocation TWO_PIECES = Allocation.of(share(1, "1/2", "1", 0), share(1, "0", "1/2", 2));

    private static Violation only(Kind kind, Instance instance, Allocation allocation) {
        Report report = Verifier.verify(instance, allocation);
        assertThat(report.isValid()).isFalse();
        assertThat(report.passed()).isFalse();
        assertThat(report.violations()).extracting(Violation::kind).containsExactly(kind);
        return report.violations().get(0);
    }

    @Test
    void namesAStretchWithoutAnOwner() {
        Violation gap = only(Kind.GAP, STAR, Allocation.of(share(1, "0", "1/2", 0), Share.ofEdges(2)));
        assertThat(gap.message()).isEqualTo("edge 'b' from 1/2 to 1 has no owner");
        assertThat(gap.place()).contains(new Segment(1, number("1/2"), Rational.ONE));
    }

    @Test
    void findsAForgottenEdgeAndAForgottenStart() {
        assertThat(only(Kind.GAP, STAR, Allocation.of(Share.ofEdges(0), Share.ofEdges(1)))
                        .place())
                .contains(Segment.whole(2));
        assertThat(only(Kind.GAP, STAR, Allocation.of(Share.ofEdges(1, 2), share(0, "1/3", "1")))
                        .message())
                .isEqualTo("edge 'a' from 0 to 1/3 has no owner");
    }

    @Test
    void findsAGapAndAnOverlapOfTenToTheMinus25EvenInDoubles() {
        String beyond = "0.5000000000000000000000001";
        Allocation gap = Allocation.of(share(1, "0", "0.5", 0, 2), share(1, beyond, "1"));
        Allocation overlap = Allocation.of(share(1, "0", beyond, 0, 2), share(1, "0.5", "1"));
        Segment sliver = new Segment(1, number("0.5"), number(beyond));
        assertThat(only(Kind.GAP, STAR, gap).place()).contains(sliver);
        assertThat(only(Kind.OVERLAP, STAR, overlap).place()).contains(sliver);
        assertThat(Verifier.verify(STAR, gap, List.of(), Verifier.DOUBLE_TOLERANCE)
                        .isValid())
                .isFalse();
    }

    @Test
    void describesAGapBetweenHugeCutPointsBriefly() {
        Rational sliver = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(2000));
        Share outer =
                Share.builder().add(1, number("1/2").add(sliver), Rational.ONE).build();
        assertThat(only(Kind.GAP, STAR, Allocation.of(share(1, "0", "1/2", 0, 2), outer))
                        .message())
                .isEqualTo("edge 'b' from about 0.5 for about 1E-2000 of its length has no owner");
    }

    @Test
    void findsEveryFormOfOverlap() {
        assertThat(only(Kind.OVERLAP, STAR, Allocation.of(Share.ofEdges(0, 1), Share.ofEdges(1, 2)))
                        .message())
                .isEqualTo("edge 'b' is held by both agent '1' and agent '2'");
        only(Kind.OVERLAP, STAR, Allocation.of(Share.ofEdges(0, 1, 2), share(1, "1/4", "1/2")));
        assertThat(only(Kind.OVERLAP, STAR, Allocation.of(Share.ofEdges(0, 1, 1), Share.ofEdges(2)))
                        .message())
                .isEqualTo("edge 'b' is held twice by agent '1'");
        only(Kind.OVERLAP, STAR, Allocation.of(share(1, "1/4", "1/2", 0, 1), Share.ofEdges(2)));
        Share twice = Share.builder()
                .addAll(share(1, "0", "2/3", 0))
                .addAll(share(1, "1/3", "1"))
                .build();
        assertThat(only(Kind.OVERLAP, STAR, Allocation.of(twice, Share.ofEdges(2)))
                        .place())
                .contains(new Segment(1, number("1/3"), number("2/3")));
    }

    @Test
    void countsWhatIsHeldTwiceOnce() {
        Report report = Verifier.verify(STAR, Allocation.of(share(1, "0", "1/2", 0, 0, 1), Share.ofEdges(2)));
        assertThat(report.worth(0, 0)).isEqualTo(number("2"));
    }

    @Test
    void pointsAtTheSmallestPieceOfADisconnectedShare() {
        Instance instance = star(2);
        Allocation allocation = Allocation.of(share(1, "1/2", "1", 0, 2), share(1, "0", "1/2"));
        Violation violation = only(Kind.DISCONNECTED, instance, allocation);
        assertThat(violation.agent()).hasValue(0);
        assertThat(violation.place()).contains(new Segment(1, number("1/2"), Rational.ONE));
    }

    @Test
    void onlyABoundOnPiecesAllowsThem() {
        assertThat(Verifier.verify(STAR, TWO_PIECES, List.of(Guarantee.pieces(2)))
                        .passed())
                .isTrue();
        assertThat(Verifier.verify(STAR, TWO_PIECES, List.of(Guarantee.ratio(number("9"))))
                        .isValid())
                .isFalse();
        Report both = Verifier.verify(STAR, TWO_PIECES, List.of(Guarantee.pieces(2), Guarantee.pieces(1)));
        assertThat(both.isValid()).isTrue();
        assertThat(both.passed()).isFalse();
    }

    @Test
    void objectsToTheWrongAgentsAndEdges() {
        Share all = Share.ofEdges(0, 1, 2);
        only(Kind.MISSING_SHARE, STAR, Allocation.of(all));
        only(Kind.MISSING_SHARE, STAR, new Allocation(List.of(new Entry(1, all))));
        only(Kind.UNKNOWN_AGENT, STAR, Allocation.of(all, Share.EMPTY, Share.EMPTY));
        only(Kind.UNKNOWN_AGENT, star(1), new Allocation(List.of(new Entry(-1, all), new Entry(0, all))));
        Allocation twice = new Allocation(List.of(new Entry(0, Share.ofEdges(0)), new Entry(0, Share.ofEdges(1, 2))));
        only(Kind.DUPLICATE_SHARE, star(1), twice);
        only(Kind.UNKNOWN_EDGE, STAR, Allocation.of(all, Share.ofEdges(Integer.MAX_VALUE)));
        only(Kind.UNKNOWN_EDGE, STAR, Allocation.of(all, share(3, "0", "1/2")));
    }

    @Test
    void anEmptyShareIsLegalOnlyWithoutAPlan() {
        Allocation greedy = Allocation.of(Share.ofEdges(0, 1, 2), Share.EMPTY);
        assertThat(Verifier.verify(STAR, greedy).isValid()).isTrue();
        only(Kind.EMPTY_SHARE, STAR.with(Plan.NONE.withChores()), greedy);
    }

    @Test
    void aShareMustReachItsDepot() {
        int hub = STAR.graph().findVertex("hub").orElseThrow();
        Instance yard = STAR.with(Plan.NONE.withDepot(0, hub).withDepot(1, hub));
        assertThat(Verifier.verify(yard, Allocation.of(Share.ofEdges(0, 2), Share.ofEdges(1)))
                        .isValid())
                .isTrue();
        Allocation shortOfIt = Allocation.of(share(1, "0", "1e-25", 0, 2), share(1, "1e-25", "1"));
        assertThat(only(Kind.MISSED_DEPOT, yard, shortOfIt).message())
                .isEqualTo("the share of agent '2' does not reach its depot, vertex 'hub'");
    }

    @Test
    void wholeEdgesForbidACutInsideOne() {
        Allocation cut = Allocation.of(share(1, "0", "1/2", 0, 2), share(1, "1/2", "1"));
        assertThat(Verifier.verify(STAR, cut).isValid()).isTrue();
        assertThat(Verifier.verify(STAR.with(Plan.NONE.withWholeEdges()), cut).violations())
                .extracting(Violation::kind)
                .containsExactly(Kind.CUT_INSIDE_EDGE, Kind.CUT_INSIDE_EDGE);
    }

    @Test
    void listsAFewOfEachKindAndCountsAll() {
        Instance path =
                Generator.of(Shape.PATH).edges(1000).agents(1).generate(1).with(Plan.NONE.withDepot(0, 1000));
        Report report = Verifier.verify(path, Allocation.of(Share.ofEdges(0)));
        assertThat(report.violationCount()).isEqualTo(1000);
        assertThat(report.violations())
                .hasSize(Report.LISTED_PER_KIND + 1)
                .anyMatch(v -> v.kind() == Kind.MISSED_DEPOT);
        assertThat(report.toString()).contains("979 more violations");
    }
}
