package com.example.library;

import java.util.Optional;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.Problem;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.End;
import org.graphcake.query.Oracle;

/** Answers queries from a formula that no stored valuation can hold: up to x, a road is worth x³. */
public final class OwnOracle implements Oracle<Double> {
    @Override
    public Arithmetic<Double> arithmetic() {
        return Arithmetic.doubles();
    }

    @Override
    public Double eval(int agent, Segment segment) {
        return upTo(segment.to()) - upTo(segment.from());
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, Double value) {
        if (value > eval(agent, segment)) {
            return Optional.empty();
        }
        double reached = upTo(start.of(segment)) + (start == End.FROM ? value : -value);
        Rational position = value == 0 ? start.of(segment) : Rational.exactly(Math.cbrt(reached));
        return Optional.of(position.max(segment.from()).min(segment.to()));
    }

    private static double upTo(Rational position) {
        return Math.pow(position.doubleValue(), 3);
    }

    public static void main(String[] arguments) {
        Graph road = Graph.builder().edge("road", "farm", "town").build();
        Division division = Divider.using("path-equal-split").divide(Problem.identical(road, 2), new OwnOracle());
        Segment first = division.allocation().share(0).segments().get(0);
        System.out.println("The first share runs from " + first.from().doubleValue() + " to "
                + first.to().doubleValue());
    }
}
