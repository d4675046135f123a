package org.graphcake.algorithms.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Allocation;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.EdgeValues;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/** The search's way to the oracle: it asks one agent for each taste, and about each whole edge only once. */
final class Appraiser<N> {
    final Arithmetic<N> math;
    private final Oracle<N> oracle;
    private final Team team;
    private final List<EdgeValues<N>> edges = new ArrayList<>();

    Appraiser(Oracle<N> oracle, Team team, int edgeCount) {
        this.math = oracle.arithmetic();
        this.oracle = oracle;
        this.team = team;
        for (int speaker : team.speaker) {
            edges.add(oracle.evalEdges(speaker, edgeCount));
        }
    }

    EdgeValues<N> edges(int taste) {
        return edges.get(taste);
    }

    N value(int taste, Segment segment) {
        return segment.isWhole() ? edges(taste).value(segment.edge()) : oracle.eval(team.speaker[taste], segment);
    }

    Rational rational(int taste, Segment segment) {
        return math.toRational(value(taste, segment));
    }

    double approximate(int taste, Segment segment) {
        return math.toDouble(value(taste, segment));
    }

    Optional<Rational> cut(int taste, Segment segment, End start, N value) {
        return oracle.cut(team.speaker[taste], segment, start, value);
    }

    /** Returns the first position with half of the segment's value before it. */
    Rational halfway(int taste, Segment segment) {
        return cut(taste, segment, End.FROM, math.divide(value(taste, segment), math.of(2, 1)))
                .orElse(segment.to());
    }

    /** Returns what each share is worth to each taste, indexed by taste and then by share. */
    Rational[][] matrix(Allocation allocation) {
        Rational[][] matrix = new Rational[team.tasteCount][team.size];
        for (int agent = 0; agent < team.size; agent++) {
            Share share = allocation.share(agent);
            int[] whole = share.edges();
            for (int taste = 0; taste < team.tasteCount; taste++) {
                N sum = edges(taste).sum(whole, 0, whole.length);
                for (Segment segment : share.segments()) {
                    sum = math.add(sum, value(taste, segment));
                }
                matrix[taste][agent] = math.toRational(sum);
            }
        }
        return matrix;
    }

    Fairness judge(Allocation allocation) {
        return new Fairness(team, matrix(allocation), math.isExact());
    }
}
