package org.graphcake.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShareTest {
    private static final Rational THIRD = Rational.of(1, 3);
    private static final Rational HALF = Rational.of(1, 2);

    @Test
    void anyPointLiesInTheShare() {
        Rational half = Rational.of(1, 2);
        assertThat(Share.ofEdges(7, 3).anyPoint()).isEqualTo(new Point(3, Rational.ZERO));
        assertThat(Share.builder().add(2, half, Rational.ONE).build().anyPoint())
                .isEqualTo(new Point(2, half));
        assertThatIllegalStateException().isThrownBy(Share.EMPTY::anyPoint);
    }

    @Test
    void segmentsThatMeetAreFusedEvenIntoWholeEdges() {
        Share share = Share.builder()
                .addEdge(7)
                .add(2, Rational.ONE, HALF)
                .add(4, THIRD, HALF)
                .add(2, Rational.ZERO, HALF)
                .add(4, Rational.ZERO, THIRD)
                .add(5, HALF, HALF)
                .build();
        assertThat(share.edges()).containsExactly(2, 7);
        assertThat(share.segments()).containsExactly(new Segment(4, Rational.ZERO, HALF));
        assertThat(Share.builder().addAll(share).build()).isEqualTo(share).hasSameHashCodeAs(share);
    }

    @Test
    void whatIsHeldTwiceStaysForTheVerifierToSee() {
        Share share = Share.builder()
                .addEdge(1)
                .addEdge(1)
                .add(0, Rational.ZERO, HALF)
                .add(0, THIRD, Rational.ONE)
                .build();
        assertThat(share.edges()).containsExactly(1, 1);
        assertThat(share.segments()).hasSize(2);
    }

    @Test
    void segmentsAndPointsStayOnTheirEdge() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Segment(0, HALF, HALF));
        assertThatIllegalArgumentException().isThrownBy(() -> new Segment(0, HALF, Rational.of(2)));
        assertThatIllegalArgumentException().isThrownBy(() -> new Segment(-1, THIRD, HALF));
        assertThatIllegalArgumentException().isThrownBy(() -> new Point(0, HALF.negate()));
    }

    @Test
    void anAllocationFindsSharesInAnyOrder() {
        Allocation allocation = new Allocation(
                List.of(new Allocation.Entry(2, Share.ofEdges(0)), new Allocation.Entry(0, Share.ofEdges(1))));
        assertThat(IntStream.range(0, 3).mapToObj(allocation::share))
                .containsExactly(Share.ofEdges(1), Share.EMPTY, Share.ofEdges(0));
    }
}
